import path from 'node:path';
import type { PackChanges } from '../../shared/view';
import type { Difference } from './difference';
import { stemOf } from './options';
import { isMod } from './paths';

const MAX_NAMES = 200;

const listed = (...lists: string[][]): string[] => [...new Set(lists.flat())].slice(0, MAX_NAMES);

/** An update in a player's terms. A mod whose jar has a new name is updated, not removed and added. */
export function describeChanges(
  { writes, outdated }: Difference,
  edition: string | undefined,
  backups: string[],
): PackChanges {
  const [written, gone] = [writes, outdated].map((files) => files.map((file) => file.path)) as [string[], string[]];
  const stems = (files: string[]): Set<string> => new Set(files.filter(isMod).map(stemOf));
  const [newStems, oldStems] = [stems(written), stems(gone)];
  const mods = (files: string[], isWanted: (stem: string) => boolean): string[] =>
    listed(files.filter((file) => isMod(file) && isWanted(stemOf(file))).map((file) => path.posix.basename(file)));
  return {
    edition,
    added: mods(written, (stem) => !oldStems.has(stem)),
    updated: mods(written, (stem) => oldStems.has(stem)),
    removed: mods(gone, (stem) => !newStems.has(stem)),
    otherFiles: new Set([...written, ...gone].filter((file) => !isMod(file))).size,
    backups: listed(backups),
  };
}

export const NO_CHANGES: PackChanges = { added: [], updated: [], removed: [], otherFiles: 0, backups: [] };

/** For an update that took two attempts. */
export function mergeChanges(first: PackChanges, second: PackChanges): PackChanges {
  const updated = listed(first.updated, second.updated).filter((name) => !first.added.includes(name));
  return {
    edition: second.edition ?? first.edition,
    added: listed(first.added, second.added).filter((name) => !updated.includes(name)),
    updated,
    removed: listed(first.removed, second.removed),
    otherFiles: Math.max(first.otherFiles, second.otherFiles),
    backups: listed(first.backups, second.backups),
  };
}

export const hasChanges = ({ added, updated, removed, backups, otherFiles }: PackChanges): boolean =>
  [added, updated, removed, backups].flat().length + otherFiles > 0;
