import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { renamePatiently, statIfPresent } from '../../../core/disk/disk';
import { type Remote, unfinished } from './remote';

export function folderRemote(root: string): Remote {
  const at = (name: string): string => path.join(root, name);
  return {
    lanes: 8,
    list(folder) {
      const names = statIfPresent(at(folder))?.isDirectory() ? fs.readdirSync(at(folder)) : [];
      const entries = names.flatMap((name) => {
        const stats = statIfPresent(path.join(root, folder, name));
        return stats
          ? [
              [
                name,
                { size: stats.size, stamp: `${stats.size} ${stats.ctimeMs}`, isFolder: stats.isDirectory() },
              ] as const,
            ]
          : [];
      });
      return Promise.resolve(new Map(entries));
    },
    read: async (name) => (statIfPresent(at(name))?.isFile() ? fsp.readFile(at(name)) : undefined),
    async write(name, localFile) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      await fsp.copyFile(localFile, unfinished(at(name)));
      await renamePatiently(unfinished(at(name)), at(name));
    },
    remove: (name) => fsp.rm(at(name), { force: true }),
    close: () => {},
  };
}
