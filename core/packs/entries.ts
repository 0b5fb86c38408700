// A folder and a zip, as the same list of files.
import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { breathe } from '../async/breathe';
import { lazy } from '../async/lazy';
import { type ArchiveEntry, readEntry, withArchive } from '../disk/archive';
import { chunksOf, hasherFor, hashOf } from '../disk/wanted-file';
import { type PackFile, requireWithinLimits } from './pack';
import { safePath } from './paths';

/** What systems and tools leave among a person's files. */
export const LITTER = /(^|\/)(__MACOSX|\.DS_Store|\._[^/]*|Thumbs\.db|desktop\.ini|\.git\w*|node_modules)(\/|$)/i;

/** A folder that was played in holds many files that are no part of the pack. */
const MAX_FOLDER_FILES = 500_000;
const MAX_TEXT_FILE_BYTES = 4 * 1024 * 1024;

/** It asks the disk only when it must: most of a played folder is left out by name. */
export class FolderEntry implements ArchiveEntry {
  private readonly stats = lazy(() => fs.lstatSync(this.file));

  constructor(
    readonly name: string,
    readonly file: string,
    readonly isLink = false,
  ) {}

  get size(): number {
    return this.stats().size;
  }

  /** Changes when the file does. */
  get stamp(): string {
    const { size, mtimeMs, ctimeMs } = this.stats();
    return `${size} ${mtimeMs} ${ctimeMs}`;
  }

  open(): AsyncIterable<Buffer> {
    return chunksOf(this.file);
  }
}

export function entriesOfFolder(root: string): FolderEntry[] {
  const entries: FolderEntry[] = [];
  const walk = (prefix: string): void => {
    const items = fs.readdirSync(path.join(root, prefix), { withFileTypes: true });
    for (const item of items.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + item.name;
      if (LITTER.test(item.name)) continue;
      if (item.isDirectory()) walk(`${name}/`);
      else entries.push(new FolderEntry(name, root + path.sep + name, !item.isFile()));
      if (entries.length > MAX_FOLDER_FILES) throw new Failed('packTooLarge', { subject: path.basename(root) });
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

/** Says why a file does not have its hash, where the bytes tell. */
export function mismatchOf(subject: string, hash: string, bytes: Buffer): Failed {
  const text = bytes.toString('latin1');
  const others = ['\n', '\r\n'].map((ending) => Buffer.from(text.replace(/\r?\n/g, ending), 'latin1'));
  return new Failed(others.some((other) => hashOf(other, hash) === hash) ? 'packLineEndings' : 'packFileChanged', {
    subject,
  });
}

/** The bytes of one of a pack's own files. They end in a failure if they are not what the pack says. */
export async function* verifiedBytes(entry: ArchiveEntry, file: PackFile): AsyncIterable<Buffer> {
  const hasher = hasherFor(file.hash);
  for await (const chunk of entry.open()) {
    hasher.update(chunk);
    yield chunk;
  }
  if (hasher.digest('hex') === file.hash) return;
  throw mismatchOf(file.path, file.hash, entry.size < MAX_TEXT_FILE_BYTES ? await readEntry(entry) : Buffer.alloc(0));
}

/** Hands `use` the entry of each of the pack's own files: in the pack at `origin`, or where the operator's command found it. */
export async function eachOwnFile(
  origin: string | undefined,
  files: PackFile[],
  use: (file: PackFile, entry: ArchiveEntry) => Promise<void>,
): Promise<void> {
  const each = async (entries: ArchiveEntry[]): Promise<void> => {
    const byName = new Map(entries.map((entry) => [entry.name, entry]));
    for (const file of files) {
      const name = file.entry ?? '';
      const entry = path.isAbsolute(name) ? new FolderEntry(name, name) : byName.get(name);
      if (!entry) throw new Failed('packFileMissing', { subject: file.path });
      await breathe();
      await use(file, entry);
    }
  };
  await (files.length > 0 && origin && fs.existsSync(origin) ? withEntries(origin, each) : each([]));
}
