import { type JSX, useEffect, useRef, useState } from 'react';
import { drawFigure, FRAME, type Outfit, START_ANGLE } from './draw';
import type { Model } from './model';

const PICTURE_SCALE = 16;
const DEGREES_PER_KEY: Record<string, number | undefined> = {
  ArrowLeft: -15,
  ArrowDown: -15,
  ArrowRight: 15,
  ArrowUp: 15,
};

interface Props extends Partial<Outfit> {
  label: string;
  isFromBehind?: boolean;
}

/** A picture at first. WebGL costs tens of megabytes, so the 3D model takes over when the player reaches for it. */
export function Character({ skin, cape, slim = false, label, isFromBehind = false }: Props): JSX.Element {
  const picture = useRef<HTMLCanvasElement>(null);
  const stage = useRef<HTMLCanvasElement>(null);
  const [wants3d, setWants3d] = useState(false);
  const [model, setModel] = useState<Model>();
  const [turned, setDegrees] = useState(0);
  const degrees = (turned + (isFromBehind ? 180 : 0)) % 360;
  if (isFromBehind && !wants3d) setWants3d(true);
  const turn = (by: number): void => setDegrees((current) => (((current + by) % 360) + 360) % 360);

  useEffect(() => {
    if (picture.current && skin) drawFigure(picture.current, { skin, cape, slim });
  }, [skin, cape, slim]);

  useEffect(() => {
    const canvas = stage.current;
    if (!wants3d || !canvas) return;
    const created = import('./model').then(({ createModel }) => createModel(canvas)).catch(() => undefined);
    void created.then(setModel);
    canvas.addEventListener('webglcontextlost', () => setModel(undefined));
    return () => void created.then((made) => made?.dispose());
  }, [wants3d]);

  useEffect(() => {
    if (!model || !skin) return;
    const draw = (): void => model.draw({ skin, cape, slim }, START_ANGLE + (degrees * Math.PI) / 180);
    draw();
    window.addEventListener('resize', draw);
    return () => window.removeEventListener('resize', draw);
  }, [model, skin, cape, slim, degrees]);

  return (
    <div
      className="character"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={360}
      aria-valuenow={Math.round(degrees)}
      onFocus={() => setWants3d(true)}
      onPointerMove={(event) => {
        // A pointer that only rests here when the window opens is reaching for nothing.
        if (event.movementX || event.movementY) setWants3d(true);
        if (event.currentTarget.hasPointerCapture(event.pointerId)) turn(event.movementX * 0.8);
      }}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onKeyDown={(event) => turn(DEGREES_PER_KEY[event.key] ?? 0)}
    >
      <canvas
        ref={picture}
        className="picture"
        hidden={Boolean(model)}
        width={FRAME.width * PICTURE_SCALE}
        height={FRAME.height * PICTURE_SCALE}
      />
      <canvas ref={stage} className="model" hidden={!model} />
    </div>
  );
}
