import type { Failure } from './failure';
import type { TextureKind } from './view';

export const MAX_TEXTURE_BYTES = 4 * 1024 * 1024;
export const MAX_TEXTURE_SIDE = 2048;

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const IHDR = 0x49484452;
const IEND = 0x49454e44;
const CHUNK_OVERHEAD = 12;

/** The size of a PNG that is complete, read without decoding any pixels. */
export function pngSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  if (bytes.length < 33 || SIGNATURE.some((byte, index) => bytes[index] !== byte)) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (view.getUint32(12) !== IHDR) return undefined;
  for (let chunk = 8; chunk + CHUNK_OVERHEAD <= bytes.length; chunk += CHUNK_OVERHEAD + view.getUint32(chunk)) {
    if (view.getUint32(chunk + 4) === IEND) return { width: view.getUint32(16), height: view.getUint32(20) };
  }
  return undefined;
}

const SHAPES: Record<TextureKind, [number, number][]> = {
  skin: [
    [64, 64],
    [64, 32],
  ],
  cape: [
    [64, 32],
    [22, 17],
  ],
};

/** Why this file cannot be a skin or cape, if it cannot. */
export function textureFault(kind: TextureKind, bytes: Uint8Array): Failure | undefined {
  if (bytes.length > MAX_TEXTURE_BYTES) return { code: 'imageTooLarge' };
  const size = pngSize(bytes);
  if (!size) return { code: 'notPng' };
  const { width, height } = size;
  const fits = width > 0 && SHAPES[kind].some(([w, h]) => width % w === 0 && height === (width / w) * h);
  if (!fits) return { code: kind === 'skin' ? 'badSkinSize' : 'badCapeSize', subject: `${width}×${height}` };
  return width > MAX_TEXTURE_SIDE ? { code: 'imageTooLarge' } : undefined;
}
