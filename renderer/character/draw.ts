// The character without WebGL: each box of the model as a front and a side face, in the pose that the 3D view starts in.
import type { Texture } from './textures';

export interface Outfit {
  skin: Texture;
  cape?: Texture;
  slim: boolean;
}

export const START_ANGLE = 0.45;
/** What the 3D view's camera takes in, in skin pixels. */
export const FRAME = { width: 30, height: 38 };

interface Box {
  /** Its left edge, top and front, in skin pixels from the model's centre. */
  at: [number, number, number];
  size: [number, number, number];
  /** Where its faces start in the texture: the body's own, then the outer layer's. */
  layers: [number, number][];
}

const box = (at: Box['at'], size: Box['size'], ...layers: Box['layers']): Box => ({ at, size, layers });

/** From the farthest to the nearest. */
function bodyBoxes(slim: boolean): Box[] {
  const arm = slim ? 3 : 4;
  return [
    box([4, -8, 2], [arm, 12, 4], [32, 48], [48, 48]),
    box([0, 4, 2], [4, 12, 4], [16, 48], [0, 48]),
    box([-4, 4, 2], [4, 12, 4], [0, 16], [0, 32]),
    box([-4, -8, 2], [8, 12, 4], [16, 16], [16, 32]),
    box([-4 - arm, -8, 2], [arm, 12, 4], [40, 16], [40, 32]),
    box([-4, -16, 4], [8, 8, 8], [0, 0], [32, 0]),
  ];
}

function pixelContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D | null {
  // Kept off the GPU, which a picture this small does not need.
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context?.reset();
  if (context) context.imageSmoothingEnabled = false;
  return context;
}

/** A darker copy, for the sides. A canvas filter would do the same at many times the cost. */
function shaded(texture: Texture): Texture {
  const copy = Object.assign(document.createElement('canvas'), { width: texture.width, height: texture.height });
  const context = pixelContext(copy);
  if (!context) return texture;
  context.drawImage(texture, 0, 0);
  Object.assign(context, { globalCompositeOperation: 'source-atop', fillStyle: 'rgb(0 0 0 / 28%)' });
  context.fillRect(0, 0, copy.width, copy.height);
  return copy;
}

export function drawFigure(canvas: HTMLCanvasElement, { skin, cape, slim }: Outfit): void {
  const context = pixelContext(canvas);
  if (!context) return;
  const scale = canvas.height / FRAME.height;
  const screenX = (x: number, z: number): number =>
    Math.round(canvas.width / 2 + (x * Math.cos(START_ANGLE) + z * Math.sin(START_ANGLE)) * scale);
  const screenY = (y: number): number => Math.round(canvas.height / 2 + y * scale);

  const drawBox = (
    texture: Texture,
    sides: Texture,
    { at: [x, y, z], size: [width, height, depth], layers }: Box,
  ): void => {
    const unit = texture.width / 64;
    for (const [layer, [u, v]] of layers.entries()) {
      const grow = layer * (depth / 16);
      const [top, bottom] = [screenY(y - grow), screenY(y + height + grow)];
      const face = (source: Texture, fromU: number, faceWidth: number, left: number, right: number): void =>
        context.drawImage(
          source,
          fromU * unit,
          (v + depth) * unit,
          faceWidth * unit,
          height * unit,
          left,
          top,
          right - left,
          bottom - top,
        );
      const corner = screenX(x - grow, z + grow);
      face(sides, u, depth, screenX(x - grow, z - depth - grow), corner);
      face(texture, u + depth, width, corner, screenX(x + width + grow, z + grow));
    }
  };
  if (cape) drawBox(cape, shaded(cape), box([-5, -8, -7], [10, 16, 1], [0, 0]));
  const sides = shaded(skin);
  for (const part of bodyBoxes(slim)) drawBox(skin, sides, part);
}

export function drawHead(canvas: HTMLCanvasElement, skin: Texture): void {
  const context = pixelContext(canvas);
  const side = skin.width / 8;
  for (const u of [side, 5 * side]) context?.drawImage(skin, u, side, side, side, 0, 0, canvas.width, canvas.height);
}
