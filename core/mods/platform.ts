// What a loader reads, and what it provides by itself.
import type { LoaderChoice } from '../../shared/loaders';
import { compareVersions } from '../../shared/versions';
import type { Mod, Side } from './facts';

export interface Platform {
  game: string;
  loader: LoaderChoice;
  side: Side;
  /** Where it is not the one that the game comes with. */
  java?: number;
}

/** A version that fits every range. */
export const UNKNOWN = '${unknown}';

/** Forge and NeoForge also pass as these neighbours, by game version. */
const NEIGHBOURS: Record<string, { game?: string[]; loader?: string[] } | undefined> = {
  '1.16.4': { game: ['1.16.3'], loader: ['34.1.42'] },
  '1.16.5': { game: ['1.16.3', '1.16.4'], loader: ['34.1.42', '35.1.37'] },
  '1.19.2': { game: ['1.19.1'], loader: ['42.0.9'] },
  '1.20.1': { loader: ['47.1.79'] },
  '1.21.1': { game: ['1.21'], loader: ['21.0.166'] },
  '1.21.8': { game: ['1.21.7'], loader: ['21.7.26-beta'] },
};

const isBefore = (game: string, version: string): boolean => compareVersions(game, version) < 0;

export const javaOfGame = (game: string): number =>
  isBefore(game, '1.17')
    ? 8
    : isBefore(game, '1.18')
      ? 16
      : isBefore(game, '1.20.5')
        ? 17
        : isBefore(game, '26')
          ? 21
          : 25;

export const javaOf = ({ game, java = 0 }: Platform): number => Math.max(java, javaOfGame(game));

/** Best first. */
export function formatsOf({ game, loader }: Platform): Mod['format'][] {
  if (loader.id === 'fabric') return ['fabric'];
  if (loader.id === 'quilt') return ['quilt', 'fabric'];
  if (isBefore(game, '1.13')) return ['legacy'];
  return loader.id === 'forge' || isBefore(game, '1.20.5') ? ['forge'] : ['neoforge'];
}

/** By id, the versions that it answers to. */
export function builtInsOf(platform: Platform): Record<string, string[]> {
  const { game, loader } = platform;
  const isRelease = /^\d+(\.\d+)+$/.test(game);
  const common = { minecraft: [isRelease ? game : UNKNOWN], java: [isRelease ? String(javaOf(platform)) : UNKNOWN] };
  const bundled = { mixinextras: [UNKNOWN], com_github_llamalad7_mixinextras: [UNKNOWN] };
  if (loader.id === 'fabric') return { ...common, ...bundled, fabricloader: [loader.version] };
  if (loader.id === 'quilt') return { ...common, ...bundled, quilt_loader: [loader.version], fabricloader: [UNKNOWN] };
  const neighbours = NEIGHBOURS[game];
  const versions = [loader.version, ...(neighbours?.loader ?? [])];
  return {
    ...common,
    ...Object.fromEntries(['fml', 'javafml', 'mcp', 'mixinextras'].map((id) => [id, [UNKNOWN]])),
    ...(loader.id === 'neoforge' && game === '1.20.1' && { forge: versions }),
    minecraft: [...common.minecraft, ...(neighbours?.game ?? [])],
    [loader.id]: versions,
  };
}
