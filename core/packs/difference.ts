// The pack rules: what must change for a game's folder to hold the wanted files.
import fs from 'node:fs';
import path from 'node:path';
import { breathe } from '../async/breathe';
import { inside, statIfPresent } from '../disk/disk';
import type { Downloader } from '../download/downloader';
import type { PackFile } from './pack';
import { foldPath, isMod } from './paths';
import type { Claim, PackRecord } from './record';

export interface Difference {
  /** What is right as it is. */
  kept: Claim[];
  writes: PackFile[];
  /** What the record claims at paths that are dropped or written anew. */
  outdated: Claim[];
}

export interface Inspection {
  folder: string;
  record: PackRecord | undefined;
  downloader: Pick<Downloader, 'verified' | 'signal'>;
  /** Also undo the player's edits. */
  resetsEdits?: boolean;
}

export function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export async function holds({ folder, downloader }: Inspection, { path: file, hash }: Claim): Promise<boolean> {
  return (
    (await downloader.verified.missingAmong([{ file: inside(folder, file), hash, urls: [] }], downloader.signal))
      .length === 0
  );
}

/** A folder's time is trusted only once it is this old: some file systems round it to two seconds. */
const SETTLED_MS = 3000;
const MAX_LISTINGS = 20_000;
const listings = new Map<string, { changedAt: number; names: Set<string> }>();

/** A folder that has not changed is not listed again. */
function filesDirectlyIn(place: string): Set<string> {
  const stats = statIfPresent(place);
  if (!stats?.isDirectory()) return new Set();
  const changedAt = Math.max(stats.mtimeMs, stats.ctimeMs);
  const known = listings.get(place);
  if (known?.changedAt === changedAt) return known.names;
  const entries = fs.readdirSync(place, { withFileTypes: true });
  const names = new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => name));
  if (listings.size >= MAX_LISTINGS) listings.clear();
  if (Date.now() - changedAt > SETTLED_MS) listings.set(place, { changedAt, names });
  return names;
}

/** Asks for each folder once, which is many times quicker than asking for each file. */
function fileFinder(root: string): (file: string) => boolean {
  const byFolder = new Map<string, Set<string>>();
  return (file) => {
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    const names = byFolder.get(folder) ?? filesDirectlyIn(root + path.sep + folder);
    byFolder.set(folder, names);
    // It may also be a link, or be there in another letter case.
    return names.has(file.slice(folder.length)) || Boolean(statIfPresent(inside(root, file))?.isFile());
  };
}

/** An update that was cut short can leave empty folders, which are nobody's world. */
function holdsAnything(place: string): boolean {
  const stats = statIfPresent(place);
  return stats?.isDirectory()
    ? fs.readdirSync(place).some((name) => holdsAnything(path.join(place, name)))
    : Boolean(stats);
}

export async function differenceTo(wanted: PackFile[], inspection: Inspection): Promise<Difference> {
  const { folder, record, resetsEdits } = inspection;
  const claims = groupBy(record?.claims ?? [], (claim) => foldPath(claim.path));
  const pending = new Set(record?.pending);
  const hasFile = fileFinder(folder);
  const kept: Claim[] = [];
  const writes: PackFile[] = [];

  for (const [at, file] of wanted.entries()) {
    if (at % 100 === 0) await breathe();
    const place = foldPath(file.path);
    const known = claims.get(place) ?? [];
    // Windows and macOS would find a file under its old spelling, which is about to be removed.
    const isRespelled = known.some((claim) => claim.path !== file.path);
    const isThere = !isRespelled && hasFile(file.path);
    if (file.preserve) {
      // A world is written whole or not at all: half of ours would spoil the player's of that name.
      const world = /^saves\/[^/]+/.exec(file.path)?.[0];
      const isTaken = isThere || (world && !pending.has(file.path) && holdsAnything(inside(folder, world)));
      if (!isTaken) writes.push(file);
      if (isThere) claims.delete(place);
      continue;
    }
    const mayBeEdited = !isMod(file.path) && !resetsEdits && !pending.has(file.path);
    const isUnchanged = known.length > 0 && known.every(({ hash }) => hash === file.hash);
    if (isThere && ((mayBeEdited && isUnchanged) || (await holds(inspection, file)))) {
      kept.push({
        path: file.path,
        hash: file.hash,
        isAdopted: known.every(({ isAdopted }) => isAdopted) || undefined,
      });
      claims.delete(place);
    } else writes.push(file);
  }
  return { kept, writes, outdated: [...claims.values()].flat() };
}
