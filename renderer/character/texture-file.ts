import { inferModelType } from 'skinview-utils';
import type { Result } from '../../shared/failure';
import { MAX_TEXTURE_BYTES, textureFault } from '../../shared/png';
import type { TextureKind } from '../../shared/view';
import { bridge } from '../state/bridge';
import { decodeTexture, type Texture } from './textures';

export interface TextureFile {
  kind: TextureKind;
  png: Uint8Array;
  texture: Texture;
  looksSlim: boolean;
}

/** A cape has the size of an old skin, but leaves its lower rows empty. */
async function hasNoLegs(url: string): Promise<boolean> {
  const canvas = await decodeTexture('cape', url);
  const top = (canvas.height * 24) / 32;
  const pixels = canvas.getContext('2d')?.getImageData(0, top, canvas.width, canvas.height - top).data;
  return Boolean(pixels?.every((value, at) => at % 4 !== 3 || value === 0));
}

export async function pngOf(id: string): Promise<Uint8Array> {
  const result = await bridge.getTexture({ id });
  return Uint8Array.from(atob((result.ok && result.value?.split(',')[1]) || ''), (byte) => byte.charCodeAt(0));
}

/** Checks a picked file and decodes it for the preview. Its size is checked before any pixel is decoded. */
export async function readTextureFile(wanted: TextureKind, file: File): Promise<Result<TextureFile>> {
  if (file.size > MAX_TEXTURE_BYTES) return { ok: false, failure: { code: 'imageTooLarge' } };
  const url = URL.createObjectURL(file);
  try {
    const png = new Uint8Array(await file.arrayBuffer());
    const kind = !textureFault('cape', png) && (textureFault('skin', png) ?? (await hasNoLegs(url))) ? 'cape' : wanted;
    const failure = textureFault(kind, png);
    if (failure) return { ok: false, failure };
    const texture = await decodeTexture(kind, url);
    return {
      ok: true,
      value: { kind, png, texture, looksSlim: kind === 'skin' && inferModelType(texture) === 'slim' },
    };
  } catch {
    return { ok: false, failure: { code: 'notPng' } };
  } finally {
    URL.revokeObjectURL(url);
  }
}
