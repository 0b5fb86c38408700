import path from 'node:path';
import { filesIn } from '../../core/disk/copy-tree';
import { backupName, setAside } from '../../core/packs/backup';
import { foldPath } from '../../core/packs/paths';
import { readRecord } from '../../core/packs/record';

/** The configs that mods wrote for themselves, and write again when they are gone. */
export async function setWrittenConfigsAside(folder: string, now: number): Promise<void> {
  const packs = new Set(readRecord(folder)?.found.pack.files.map((file) => foldPath(file.path)));
  for (const { name } of await filesIn(path.join(folder, 'config'))) {
    const file = `config/${name.replaceAll(path.sep, '/')}`;
    if (name && !packs.has(foldPath(file))) await setAside(folder, file, backupName(now));
  }
}
