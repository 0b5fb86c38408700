import fs from 'node:fs';
import path from 'node:path';
import { unpackEntry, withArchive } from '../../../core/disk/archive';
import { inside } from '../../../core/disk/disk';
import type { Step } from '../steps';
import type { WantedFile } from '../../../core/disk/wanted-file';

/** Versions before 1.19 need their native libraries unpacked; later ones load theirs from the jars. */
export function unpackNatives(jars: WantedFile[], folder: string): Step {
  return {
    once: { record: path.join(folder, 'unpacked.json'), inputs: jars.map(({ hash }) => hash).join() },
    async run() {
      fs.mkdirSync(folder, { recursive: true });
      const made: string[] = [];
      for (const { file } of jars) {
        await withArchive(file, async (entries) => {
          for (const entry of entries.filter(({ name }) => !/^META-INF\/|\.(sha1|git)$/.test(name)))
            made.push(await unpackEntry(entry, inside(folder, path.posix.basename(entry.name))));
        });
      }
      return [...new Set(made)];
    },
  };
}
