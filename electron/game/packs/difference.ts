// The pack rules: what must change for a game's folder to hold the wanted files.
import fs from 'node:fs';
import { inside, statIfPresent } from '../files/disk';
import type { Downloader } from '../files/downloader';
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
  downloader: Pick<Downloader, 'ledger' | 'signal'>;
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
    (await downloader.ledger.missingAmong([{ file: inside(folder, file), hash, urls: [] }], downloader.signal))
      .length === 0
  );
}

export async function differenceTo(wanted: PackFile[], inspection: Inspection): Promise<Difference> {
  const { folder, record, resetsEdits } = inspection;
  const claims = groupBy(record?.claims ?? [], (claim) => foldPath(claim.path));
  const pending = new Set(record?.pending);
  const kept: Claim[] = [];
  const writes: PackFile[] = [];

  for (const file of wanted) {
    const known = claims.get(foldPath(file.path)) ?? [];
    // Windows and macOS would find a file under its old spelling, which is about to be removed.
    const isRespelled = known.some((claim) => claim.path !== file.path);
    const stats = isRespelled ? undefined : statIfPresent(inside(folder, file.path));
    if (file.preserve) {
      // A world is written whole or not at all: half of ours would spoil the player's of that name.
      const world = /^saves\/[^/]+/.exec(file.path)?.[0];
      const isTaken = stats ?? (world && !pending.has(file.path) && fs.existsSync(inside(folder, world)));
      if (!isTaken) writes.push(file);
      if (stats) claims.delete(foldPath(file.path));
      continue;
    }
    const mayBeEdited = !isMod(file.path) && !resetsEdits && !pending.has(file.path);
    const isUnchanged = known.length > 0 && known.every(({ hash }) => hash === file.hash);
    if (stats?.isFile() && ((mayBeEdited && isUnchanged) || (await holds(inspection, file)))) {
      kept.push({
        path: file.path,
        hash: file.hash,
        isAdopted: known.every(({ isAdopted }) => isAdopted) || undefined,
      });
      claims.delete(foldPath(file.path));
    } else writes.push(file);
  }
  return { kept, writes, outdated: [...claims.values()].flat() };
}
