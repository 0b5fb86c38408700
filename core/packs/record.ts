// What Ashgate installed in one game's folder, which is all that it may touch there. Released versions must keep
// reading it, so only add optional fields.
import path from 'node:path';
import * as v from 'valibot';
import { VERSION_ID } from '../community/schema';
import { lenient, parseJson } from '../parse/json';
import { writeWhole } from '../disk/disk';
import { noteParsed, parseCached } from '../disk/parse-cached';
import { FoundPack, Loader } from './pack';
import { STORE_FOLDER } from './paths';

const Claim = v.object({
  path: v.string(),
  hash: v.string(),
  /** It was there before the pack, so it is never deleted outright. */
  isAdopted: v.optional(v.boolean()),
});
export type Claim = v.InferOutput<typeof Claim>;

const Names = v.array(v.string());

export const Release = v.object({
  version: v.pipe(v.string(), v.regex(VERSION_ID)),
  loader: v.optional(Loader),
  jvmArgs: v.optional(v.array(v.string())),
  /** Where the mods need a newer Java than the game. */
  java: v.optional(v.number()),
});
export type Release = v.InferOutput<typeof Release>;

export const PackRecord = v.object({
  found: FoundPack,
  /** What it was installed to run on. */
  release: Release,
  /** During an update, a path is here with both its old and its new hash. */
  claims: v.array(Claim),
  /** The journal: set while an update is under way, to the paths that may not be written yet. */
  pending: v.optional(Names),
  changes: lenient(
    v.object({
      edition: v.optional(v.string()),
      added: Names,
      updated: Names,
      removed: Names,
      otherFiles: v.number(),
      backups: Names,
    }),
  ),
});
export type PackRecord = v.InferOutput<typeof PackRecord>;

/** What an earlier update left unfinished stays listed, or it would pass for an edit if this one is cut short too. */
export function pendingAfter(record: PackRecord | undefined, writes: string[]): string[] {
  return [...new Set([...(record?.pending ?? []), ...writes])];
}

const fileIn = (gameFolder: string): string => path.join(gameFolder, STORE_FOLDER, 'pack.json');

/** Without a readable record every file counts as the player's, so nothing is lost. */
export function readRecord(gameFolder: string): PackRecord | undefined {
  return parseCached(fileIn(gameFolder), (text) => parseJson(PackRecord, text));
}

export async function writeRecord(gameFolder: string, record: PackRecord): Promise<void> {
  await writeWhole(fileIn(gameFolder), JSON.stringify(record), { flush: true });
  noteParsed(fileIn(gameFolder), record);
}
