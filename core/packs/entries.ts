// A folder and a zip, as the same list of files.
import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { type ArchiveEntry, withArchive } from '../disk/archive';
import { chunksOf, hasherFor } from '../disk/wanted-file';
import { MAX_PACK_FILES, type PackFile, requireWithinLimits } from './pack';
import { safePath } from './paths';

/** What systems and tools leave among a person's files. */
export const LITTER = /(^|\/)(__MACOSX|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini|\.git\w*|node_modules)(\/|$)/i;

export interface FolderEntry extends ArchiveEntry {
  /** Changes when the file does. */
  stamp: string;
}

export function entriesOfFolder(root: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  const walk = (prefix: string): void => {
    for (const item of fs.readdirSync(path.join(root, prefix)).sort()) {
      const name = prefix + item;
      if (LITTER.test(item)) continue;
      const file = root + path.sep + name;
      const stats = fs.lstatSync(file);
      if (stats.isDirectory()) walk(`${name}/`);
      else
        entries.push({
          name,
          size: stats.size,
          isLink: !stats.isFile(),
          stamp: `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`,
          open: () => chunksOf(file),
        });
      if (entries.length > MAX_PACK_FILES) throw new Failed('packTooLarge', { subject: path.basename(root) });
    }
  };
  walk('');
  return entries;
}

export function withEntries<T>(origin: string, use: (entries: ArchiveEntry[]) => Promise<T>): Promise<T> {
  if (fs.statSync(origin).isDirectory()) return use(entriesOfFolder(origin));
  return withArchive(origin, (all) => {
    const entries = all.filter(({ name }) => !LITTER.test(name));
    requireWithinLimits(path.basename(origin), entries);
    return use(
      entries.map((entry) => {
        if (entry.isLink) throw new Failed('packLink', { subject: entry.name });
        return { ...entry, name: safePath(entry.name) };
      }),
    );
  });
}

/** The bytes of one of a pack's own files. They end in a failure if they are not what the pack says. */
export async function* verifiedBytes(entry: ArchiveEntry | undefined, file: PackFile): AsyncIterable<Buffer> {
  if (!entry) throw new Failed('packFileMissing', { subject: file.path });
  const hasher = hasherFor(file.hash);
  for await (const chunk of entry.open()) {
    hasher.update(chunk);
    yield chunk;
  }
  if (hasher.digest('hex') !== file.hash) throw new Failed('packFileChanged', { subject: file.path });
}

/** Hands `use` the bytes of each of the files, which the pack at `origin` holds itself. */
export async function eachOwnFile(
  origin: string | undefined,
  files: PackFile[],
  use: (file: PackFile, bytes: AsyncIterable<Buffer>) => Promise<void>,
): Promise<void> {
  const [first] = files;
  if (!first) return;
  if (!origin || !fs.existsSync(origin)) throw new Failed('packFileMissing', { subject: first.path });
  await withEntries(origin, async (entries) => {
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    for (const file of files) await use(file, verifiedBytes(byName.get(file.entry ?? ''), file));
  });
}
