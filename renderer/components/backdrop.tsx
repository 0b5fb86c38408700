import { type JSX, memo } from 'react';

/** A range of blocky hills across the 208-wide scene. */
function ridge(base: number, height: number, step: number, phase: number): string {
  let path = 'M0 136';
  for (let x = 0; x < 208; x += step) {
    const wave = Math.sin(x / 19 + phase) * 0.6 + Math.sin(x / 7.3 + phase * 2) * 0.3 + Math.sin(x / 3.1) * 0.1;
    path += `V${Math.round((base - wave * height) / 2) * 2}h${step}`;
  }
  return `${path}V136z`;
}

const dots = (count: number, place: (index: number) => [number, number], size: number): string =>
  Array.from({ length: count }, (_, index) => `M${place(index).join(' ')}h${size}v${size}h-${size}z`).join('');

const pine = (x: number, y: number): string => `M${x} ${y}v-3h-4v-3h1v-3h1v-3h1v-3h1v-2h2v2h1v3h1v3h1v3h1v3h-4v3z`;

const STARS = dots(46, (i) => [(i * i * 37 + i * 11) % 208, (i * i * 13 + i * 29) % 56], 0.5);
const EMBERS = dots(14, (i) => [30 + ((i * i * 17 + i * 5) % 68), 30 + ((i * i * 7 + i * 23) % 60)], 0.75);
const PINES = [5, 16, 110, 119, 150, 171, 196].map((x, index) => pine(x, 104 + (index % 2) * 2)).join('');
const OPENING = 'M48 104V48h4v-4h4v-4h16v4h4v4h4v56z';

/** The community's picture, or our own: a gate at dusk that glows in the accent colour. */
export const Backdrop = memo(function Backdrop({ picture }: { picture?: string }): JSX.Element {
  if (picture) return <img className="backdrop" src={picture} alt="" decoding="async" />;
  return (
    <svg className="backdrop scene" viewBox="0 0 208 136" preserveAspectRatio="xMinYMax slice" aria-hidden="true">
      <linearGradient id="glow" x2="0" y2="1">
        <stop className="glow-top" />
        <stop className="glow-bottom" offset="1" />
      </linearGradient>
      <path className="stars" d={STARS} />
      <path className="clouds" d="M8 30h8v-3h14v3h8v3H8zM92 22h6v-3h12v3h10v3H92zM150 38h10v-3h12v3h6v3h-28z" />
      <path className="far" d={ridge(68, 16, 4, 1)} />
      <path className="middle" d={ridge(86, 10, 4, 4)} />
      <path className="near" d={ridge(101, 3, 8, 2) + PINES} />
      <path className="ground" d="M0 112h208v24H0z" />
      <g className="gate">
        <path className="stone" d="M38 104V98h2V44h4v-6h4v-4h6v-3h20v3h6v4h4v6h4v54h2v6z" />
        <path
          className="stone-light"
          d="M40 54h8v6h-8zM80 62h8v6h-8zM40 78h8v6h-8zM80 86h8v6h-8zM44 38h8v6h-8zM76 38h8v6h-8zM60 29h8v11h-8z"
        />
        <path d={OPENING} fill="url(#glow)" />
        <path className="embers" d={`${EMBERS}M62.5 33h3v3h-3z`} />
        <path className="spill" d="M48 104h32v2h4v3h5v3H39v-3h5v-3h4z" />
      </g>
    </svg>
  );
});
