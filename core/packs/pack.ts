// The one model that every pack format is read into.
import * as v from 'valibot';
import { Failed } from '../../shared/failure';
import { LOADER_IDS, type LoaderChoice, loadersIn } from '../../shared/loaders';
import type { Game } from '../community/games';
import { VERSION_NUMBER } from '../community/schema';
import { sizeOf } from '../disk/copy-tree';
import { MAX_FILE_BYTES } from '../download/transfer';

export const MAX_PACK_FILES = 100_000;
export const MAX_PACK_BYTES = 20 * 1024 ** 3;

export const Hash = v.pipe(
  v.string(),
  v.trim(),
  v.toLowerCase(),
  v.regex(/^([\da-f]{8}|[\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/),
);
export const VersionNumber = v.pipe(v.string(), v.trim(), v.regex(VERSION_NUMBER));
export const Loader = v.object({ id: v.picklist(LOADER_IDS), version: VersionNumber });

const Option = v.object({
  /** What it is known by, surest first. A player's choice holds as long as one of these stays. */
  keys: v.array(v.string()),
  name: v.string(),
  description: v.optional(v.string()),
  isDefault: v.boolean(),
});

export const PackFile = v.object({
  /** From the game's folder, with `/`. */
  path: v.string(),
  hash: v.string(),
  size: v.optional(v.number()),
  /** Its bytes are at one of these addresses, or under the name `entry` among the pack's own files. */
  urls: v.optional(v.array(v.string())),
  entry: v.optional(v.string()),
  option: v.optional(Option),
  /** What a mod's jar says of itself, for those who have not downloaded it. */
  about: v.optional(
    v.object({
      id: v.string(),
      version: v.string(),
      name: v.optional(v.string()),
      description: v.optional(v.string()),
    }),
  ),
  /** Written only where absent, and the player's from then on. */
  preserve: v.optional(v.boolean()),
});
export type PackFile = v.InferOutput<typeof PackFile> & {
  /** What a format knows that only the operator's command needs. It is never published. */
  notes?: { page?: string; forbidsCopies?: boolean; isSideStated?: boolean };
};

export const Pack = v.object({
  name: v.optional(v.string()),
  /** The pack's own version, only ever shown. */
  edition: v.optional(v.string()),
  game: v.optional(VersionNumber),
  loader: v.optional(Loader),
  files: v.array(PackFile),
});
export type Pack = Omit<v.InferOutput<typeof Pack>, 'files'> & { files: PackFile[] };

/** A pack, and where it was read. */
export const FoundPack = v.object({
  pack: Pack,
  /** Changes whenever the pack may have. */
  signature: v.string(),
  /** The folder or zip that holds its own files. A downloaded one is named from the store, which can move. */
  origin: v.optional(v.string()),
});
export type FoundPack = Omit<v.InferOutput<typeof FoundPack>, 'pack'> & { pack: Pack };

export function requireWithinLimits(subject: string, files: { size?: number; name?: string; path?: string }[]): void {
  const large = files.find(({ size = 0 }) => size > MAX_FILE_BYTES);
  if (large) throw new Failed('packTooLarge', { subject: large.path ?? large.name ?? subject });
  if (files.length > MAX_PACK_FILES || sizeOf(files) > MAX_PACK_BYTES) throw new Failed('packTooLarge', { subject });
}

export const titleOf = ({ name, edition }: Pack): string | undefined =>
  name ? [name, edition].filter(Boolean).join(' ') : undefined;

/** What a game runs on. Its own keys win over its pack's. */
export function releaseOf(game: Game, pack: Pack): { version?: string; loader?: LoaderChoice } {
  const release = { version: game.version ?? pack.game, loader: loadersIn(game)[0] ?? pack.loader };
  if (release.loader && !release.version) throw new Failed('packNeedsVersion', { subject: game.name });
  return release;
}
