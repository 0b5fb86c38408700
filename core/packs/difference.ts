// The pack rules: what must change for a game's folder to hold the wanted files.
import fs from 'node:fs';
import path from 'node:path';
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

/** Lists each folder once, which is many times quicker than asking for each file. */
function fileFinder(root: string): (file: string) => boolean {
  const listings = new Map<string, Set<string>>();
  const list = (folder: string): Set<string> => {
    const place = path.join(root, folder);
    const entries = statIfPresent(place)?.isDirectory() ? fs.readdirSync(place, { withFileTypes: true }) : [];
    return new Set(entries.filter((entry) => entry.isFile()).map(({ name }) => folder + name));
  };
  return (file) => {
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    const listing = listings.get(folder) ?? list(folder);
    listings.set(folder, listing);
    // It may also be a link, or be there in another letter case.
    return listing.has(file) || Boolean(statIfPresent(inside(root, file))?.isFile());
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

  for (const file of wanted) {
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
