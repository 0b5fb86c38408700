import { loadCapeToCanvas, loadSkinToCanvas } from 'skinview-utils';
import { useEffect, useState } from 'react';
import type { TextureKind } from '../../shared/view';
import defaultSkinUrl from '../assets/default-skin.png?inline';
import { bridge } from '../state/bridge';

/** Always in the modern layout: a legacy 64x32 skin is converted, and a small cape padded. */
export type Texture = HTMLCanvasElement;

const DEFAULT_SKIN = 'default';
const cache = new Map<string, Promise<Texture | undefined>>();

export async function decodeTexture(kind: TextureKind, url: string): Promise<Texture> {
  const image = new Image();
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject, src: url }));
  const canvas = document.createElement('canvas');
  (kind === 'skin' ? loadSkinToCanvas : loadCapeToCanvas)(canvas, image);
  return canvas;
}

async function fetchTexture(kind: TextureKind, id: string): Promise<Texture | undefined> {
  if (id === DEFAULT_SKIN) return decodeTexture(kind, defaultSkinUrl);
  const result = await bridge.getTexture({ id });
  const texture =
    result.ok && result.value ? await decodeTexture(kind, result.value).catch(() => undefined) : undefined;
  if (texture) return texture;
  cache.delete(kind + id);
  return kind === 'skin' ? load(kind, DEFAULT_SKIN) : undefined;
}

function load(kind: TextureKind, id: string): Promise<Texture | undefined> {
  const texture = cache.get(kind + id) ?? fetchTexture(kind, id);
  cache.set(kind + id, texture);
  return texture;
}

/** A skin that is absent or unusable is the default one. */
export function useTexture(kind: TextureKind, id: string | undefined): Texture | undefined {
  const wanted = id ?? (kind === 'skin' ? DEFAULT_SKIN : undefined);
  const [texture, setTexture] = useState<Texture>();
  useEffect(() => {
    let isCurrent = true;
    if (wanted) void load(kind, wanted).then((loaded) => isCurrent && setTexture(loaded));
    return () => void (isCurrent = false);
  }, [kind, wanted]);
  return wanted ? texture : undefined;
}
