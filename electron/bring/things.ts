// What can be copied from another launcher's game folder. That is only read, and nothing here is written over.
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { copyFiles, filesIn, sizeOf } from '../../core/disk/copy-tree';
import { renamePatiently, requireSpace } from '../../core/disk/disk';
import { STORE_FOLDER } from '../../core/packs/paths';
import type { Brought, Thing } from '../../shared/view';

/** Each is brought whole or not at all. A `*` stands for every name. */
const PLACES: Record<Exclude<Thing, 'settings'>, string[]> = {
  worlds: ['saves/*'],
  resourcePacks: ['resourcepacks/*'],
  waypoints: ['xaero/minimap/*', 'XaeroWaypoints/*', 'journeymap/data/*/*/waypoints', 'voxelmap/*.points'],
};

function matching(root: string, [part, ...rest]: string[], at = ''): string[] {
  if (part === undefined) return [at];
  let names: string[];
  try {
    names = fs.readdirSync(path.join(root, at));
  } catch {
    return [];
  }
  const isMatch = (name: string): boolean =>
    part.startsWith('*') ? name.endsWith(part.slice(1)) && !name.startsWith('.') : name === part;
  return names.filter(isMatch).flatMap((name) => matching(root, rest, path.join(at, name)));
}

export const itemsIn = (source: string, thing: keyof typeof PLACES): string[] =>
  PLACES[thing]
    .flatMap((place) => matching(source, place.split('/')))
    .filter((item) => thing !== 'worlds' || fs.existsSync(path.join(source, item, 'level.dat')));

export async function copyItems(
  items: string[],
  source: string,
  folder: string,
  signal: AbortSignal,
): Promise<Brought> {
  const absent = items.filter((item) => !fs.existsSync(path.join(folder, item)));
  const arriving = path.join(folder, STORE_FOLDER, 'bringing');
  const clear = (): Promise<void> => fsp.rm(arriving, { recursive: true, force: true });
  let copied = 0;
  for (const item of absent) {
    const [from, to] = [path.join(source, item), path.join(folder, item)];
    // A running game holds its world's lock, which is no part of the world.
    const files = (await filesIn(from)).filter(({ name }) => name !== 'session.lock');
    if (files.length === 0) continue;
    fs.mkdirSync(path.dirname(to), { recursive: true });
    requireSpace(folder, sizeOf(files));
    await clear();
    await copyFiles(files, { from, to: arriving, signal })
      .then(() => renamePatiently(arriving, to))
      .finally(clear);
    copied++;
  }
  return { copied, kept: items.length - absent.length };
}
