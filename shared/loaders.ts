/** The mod loaders: each one's key in community.json, and its name. */
export const LOADER_NAMES = { fabric: 'Fabric' };
export type LoaderId = keyof typeof LOADER_NAMES;
export const LOADER_IDS = Object.keys(LOADER_NAMES) as LoaderId[];

export interface LoaderChoice {
  id: LoaderId;
  version: string;
}

/** Every loader that a game's keys name. */
export function loadersIn(keys: Partial<Record<LoaderId, string>> = {}): LoaderChoice[] {
  return LOADER_IDS.flatMap((id) => (keys[id] ? [{ id, version: keys[id] }] : []));
}
