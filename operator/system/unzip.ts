import fs from 'node:fs';
import path from 'node:path';
import { readEntry, unpackEntry, withArchive } from '../../core/disk/archive';
import { inside } from '../../core/disk/disk';

/** Unpacks a program whose hash has been checked, with its executable bits and, for macOS, its links. */
export function unzipProgram(zip: string, folder: string, leaveOut?: RegExp): Promise<void> {
  return withArchive(zip, async (entries) => {
    const wanted = entries.filter(({ name }) => !leaveOut?.test(name));
    for (const entry of wanted.filter(({ isLink }) => !isLink))
      fs.chmodSync(await unpackEntry(entry, inside(folder, entry.name)), entry.isExecutable ? 0o755 : 0o644);
    // Last, so that no file is written through one.
    for (const entry of wanted.filter(({ isLink }) => isLink)) {
      const link = inside(folder, entry.name);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(String(await readEntry(entry)), link);
    }
  });
}
