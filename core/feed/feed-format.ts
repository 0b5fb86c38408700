// feed.json. Released apps must keep reading all but `community`, or they could never update themselves again.
import path from 'node:path';
import * as v from 'valibot';
import { gameKeysOf } from '../community/games';
import { isAddress } from '../community/locations';
import { ARTWORK_KEYS, Community } from '../community/schema';
import { lenient } from '../parse/json';

export const FEED_FILE = 'feed.json';
export const FILES_FOLDER = 'files';
export const MAX_FEED_BYTES = 1024 * 1024;
export const MAX_VOUCHERS = 50;
/** Raise it when an older app would misread `community`, not for a key that it can do without. */
export const COMMUNITY_FORMAT = 1;

const Sha256 = v.pipe(v.string(), v.regex(/^[\da-f]{64}$/));
const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const Keys = v.array(v.string());

const StoredName = v.pipe(v.string(), v.regex(/^[\da-f]{64}\.\w{1,8}$/));

export const Build = v.object({ keys: Keys, builtAt: Count, url: v.optional(v.string()) });
export type Build = v.InferOutput<typeof Build>;

/** The text and its signature travel together, or a cache could pair them wrongly. */
export const Signed = v.object({ key: v.string(), signature: v.string(), text: v.string() });
export type Signed = v.InferOutput<typeof Signed>;

export const Envelope = v.object({
  ...Signed.entries,
  vouchers: v.optional(v.pipe(v.array(Signed), v.maxLength(MAX_VOUCHERS)), []),
});
export type Envelope = v.InferOutput<typeof Envelope>;

/** One key's word that these keys are the community's. It lets an old installer trust a key that it never listed. */
export const Voucher = v.object({ id: v.string(), serial: Count, keys: Keys });
export type Voucher = v.InferOutput<typeof Voucher>;

export const Installer = v.object({
  /** As `ashgate dist` named it, which says whose it is, its version and its system. */
  name: v.string(),
  hash: Sha256,
  size: Count,
  electron: v.optional(v.string()),
  /** The address and keys that it starts with. */
  build: v.optional(Build),
});
export type Installer = v.InferOutput<typeof Installer>;

export const Feed = v.object({
  ...Voucher.entries,
  url: v.string(),
  /** One that this version cannot read is passed over. */
  installers: v.pipe(
    v.array(lenient(Installer)),
    v.transform((list) => list.filter((installer) => installer !== undefined)),
  ),
  /** The sizes of the pictures and pack manifests, by name. */
  files: v.fallback(v.record(StoredName, Count), {}),
  communityFormat: v.number(),
  community: v.unknown(),
  // The rest is for the operator's command, on whichever computer it runs next. Launchers pass it over.
  /** The stored feeds of the releases before, newest first. */
  earlier: lenient(v.array(v.object({ name: StoredName, isUndone: v.optional(v.boolean()) }))),
  droppedKeys: lenient(Keys),
  /** What the installers that were built trust. */
  builds: lenient(v.array(Build)),
  /** The packs for other launchers, as the download page offers them. */
  exports: lenient(v.array(v.object({ game: v.string(), name: StoredName }))),
});
export type Feed = v.InferOutput<typeof Feed>;

export const fileUrl = (url: string, name: string): string => `${url}/${FILES_FOLDER}/${name}`;

export const storedName = ({ hash, name }: Installer): string => hash + path.extname(name);

/** The feed's community, whose pictures and packs can only be its own files or addresses. Nothing if it is too new to read. */
export function communityIn(feed: Feed): Community | undefined {
  const { success, output: community } = v.safeParse(Community, feed.community);
  if (!success || feed.communityFormat > COMMUNITY_FORMAT || community.id !== feed.id) return undefined;
  const packs = gameKeysOf(community).flatMap(([, { pack }]) => (pack && !isAddress(pack) ? pack : []));
  const names = [...ARTWORK_KEYS.flatMap((key) => community[key] ?? []), ...packs];
  return names.every((name) => Object.hasOwn(feed.files, name)) ? community : undefined;
}
