import { inferModelType } from 'skinview-utils';
import type { Result } from '../../shared/failure';
import { MAX_TEXTURE_BYTES, textureFault } from '../../shared/png';
import type { TextureKind } from '../../shared/view';
import { decodeTexture, type Texture } from './textures';

export interface TextureFile {
  png: Uint8Array;
  texture: Texture;
  looksSlim: boolean;
}

/** Checks a picked file and decodes it for the preview. Its size is checked before any pixel is decoded. */
export async function readTextureFile(kind: TextureKind, file: File): Promise<Result<TextureFile>> {
  if (file.size > MAX_TEXTURE_BYTES) return { ok: false, failure: { code: 'imageTooLarge' } };
  const url = URL.createObjectURL(file);
  try {
    const png = new Uint8Array(await file.arrayBuffer());
    const failure = textureFault(kind, png);
    if (failure) return { ok: false, failure };
    const texture = await decodeTexture(kind, url);
    return { ok: true, value: { png, texture, looksSlim: kind === 'skin' && inferModelType(texture) === 'slim' } };
  } catch {
    return { ok: false, failure: { code: 'notPng' } };
  } finally {
    URL.revokeObjectURL(url);
  }
}
