/** The mod loaders: each one's key in community.json, and its name. */
export const LOADER_NAMES = { fabric: 'Fabric', quilt: 'Quilt', forge: 'Forge', neoforge: 'NeoForge' };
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

/** Such as "Minecraft 1.21.1 · NeoForge 21.1.248". The same in every language. */
export function describeRelease(version: string, loader?: LoaderChoice): string {
  return `Minecraft ${version}${loader ? ` · ${LOADER_NAMES[loader.id]} ${loader.version}` : ''}`;
}
