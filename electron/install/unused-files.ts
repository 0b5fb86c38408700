import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { inside, writeWhole } from '../../core/disk/disk';
import type { VerifiedFiles } from '../../core/disk/verified-files';

export const KEPT_INSTALLATIONS = 12;

/** Notes which files an installation uses, and deletes those that only long-unplayed ones did. */
export async function noteUse(folder: string, name: string, files: string[], verified: VerifiedFiles): Promise<void> {
  const lists = path.join(folder, 'last-used');
  const names = files.map((file) => file.slice(folder.length + 1).replaceAll(path.sep, '/'));
  const own = inside(lists, `${name}.txt`);
  await writeWhole(own, names.join('\n'));

  const others = fs
    .readdirSync(lists)
    .map((list) => path.join(lists, list))
    .filter((list) => list !== own);
  others.sort((a, b) => fs.statSync(b).mtimeMs - fs.statSync(a).mtimeMs);
  const unplayed = others.splice(KEPT_INSTALLATIONS - 1);
  if (unplayed.length === 0) return;
  const read = (list: string): string[] => fs.readFileSync(list, 'utf8').split('\n');
  const inUse = new Set([...names, ...others.flatMap(read)]);
  for (const unused of unplayed.flatMap(read).filter((entry) => entry && !inUse.has(entry))) {
    await fsp.rm(inside(folder, unused), { force: true });
    verified.forget(inside(folder, unused));
  }
  for (const list of unplayed) fs.rmSync(list);
}
