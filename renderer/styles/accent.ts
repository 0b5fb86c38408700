// Colours derived from the community's accent, so that text stays readable on any of them.

type Rgb = number[];

export const DEFAULT_ACCENT = '#ff8a3d';
/** The surfaces in tokens.css that are closest to accent-coloured text. */
export const SURFACES = { light: '#efe9e0', dark: '#2a2638' };
const MIN_CONTRAST = 4.6;

const toRgb = (hex: string): Rgb => [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
const toHex = (rgb: Rgb): string => `#${rgb.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;

function luminance(hex: string): number {
  const [red = 0, green = 0, blue = 0] = toRgb(hex)
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio. */
export function contrast(a: string, b: string): number {
  const [first, second] = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(first, second) / Math.min(first, second);
}

export function textOn(background: string): string {
  return contrast(background, '#000000') > contrast(background, '#ffffff') ? '#000000' : '#ffffff';
}

/** The colour, moved towards black or white just far enough to be read on `background`. */
export function readableOn(background: string, color: string): string {
  const [extreme = 0] = toRgb(textOn(background));
  for (let share = 0; share < 1; share += 0.05) {
    const mixed = toHex(toRgb(color).map((part) => part + (extreme - part) * share));
    if (contrast(mixed, background) >= MIN_CONTRAST) return mixed;
  }
  return textOn(background);
}

export function accentProperties(accent = DEFAULT_ACCENT): Record<string, string> {
  return {
    '--accent': accent,
    '--on-accent': textOn(accent),
    '--accent-text': `light-dark(${readableOn(SURFACES.light, accent)}, ${readableOn(SURFACES.dark, accent)})`,
  };
}
