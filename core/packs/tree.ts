import { Failed } from '../../shared/failure';
import { breathe } from '../async/breathe';
import { lazy } from '../async/lazy';
import { decodeText } from '../parse/encoding';
import { type ArchiveEntry, MAX_TEXT_BYTES, readEntry } from '../disk/archive';
import { hashOf, hashOfBytes } from '../disk/wanted-file';
import { mismatchOf } from './entries';
import { type PackFile, requireWithinLimits } from './pack';
import { foldPath, GAME_NAMES } from './paths';

export interface Named {
  name: string;
  hash?: string;
}

/** A pack's own files as its maker laid them out, whether in a folder, in a zip or on a web host. */
export interface Tree {
  /** What messages call the pack. */
  title: string;
  names: string[];
  /** The index file that the operator named, which then counts alone. */
  index?: string;
  /** Small files, such as indexes, each held to its hash. */
  texts(wanted: Named[]): Promise<string[]>;
  /** Where to get each file, with a hash of our own where the pack gives none. */
  sources(wanted: Named[]): Promise<Source[]>;
}

export type Source = Pick<PackFile, 'hash' | 'size' | 'urls' | 'entry'>;

const INDEX_BELOW =
  /^([^/]+\/)(modrinth\.index\.json|pack\.toml|manifest\.json|mmc-pack\.json|minecraftinstance\.json|instance\.json|mcbbs\.packmeta|modpack\.json)$/i;

/** People zip a pack's folder instead of what is in it. */
function topOf(names: string[]): string {
  if (names.some((name) => GAME_NAMES.test(name) || INDEX_BELOW.test(`top/${name}`))) return '';
  const firstMatch = (pattern: RegExp): string | undefined =>
    names.map((name) => pattern.exec(name)?.[1]).find(Boolean);
  return firstMatch(INDEX_BELOW) ?? firstMatch(/^([^/]+\/)mods\//i) ?? '';
}

export const sha256Of = (entry: ArchiveEntry): Promise<string> => hashOfBytes(entry.open());

export interface TreeOptions {
  index?: string;
  /** For a caller that remembers hashes. */
  hashOfEntry?: (entry: ArchiveEntry) => Promise<string>;
}

export function localTree(
  title: string,
  entries: ArchiveEntry[],
  signal: AbortSignal,
  { index, hashOfEntry = sha256Of }: TreeOptions = {},
): Tree {
  const top = index ? '' : topOf(entries.map(({ name }) => name));
  const exact = new Map(
    entries.filter(({ name }) => name.startsWith(top)).map((entry) => [entry.name.slice(top.length), entry]),
  );
  const folded = lazy(() => new Map([...exact].map(([name, entry]) => [foldPath(name), entry])));
  const find = (name: string): ArchiveEntry => {
    signal.throwIfAborted();
    const entry = exact.get(name) ?? folded().get(foldPath(name));
    if (!entry || entry.isLink) throw new Failed(entry ? 'packLink' : 'packFileMissing', { subject: name });
    return entry;
  };
  return {
    title,
    index,
    names: [...exact.keys()],
    async texts(wanted) {
      const texts: string[] = [];
      for (const { name, hash } of wanted) {
        requireIndexSize(name, find(name).size);
        const bytes = await readEntry(find(name));
        if (hash && hashOf(bytes, hash) !== hash) throw mismatchOf(name, hash, bytes);
        texts.push(decodeText(bytes).text);
      }
      return texts;
    },
    async sources(wanted) {
      requireWithinLimits(
        title,
        wanted.map(({ name }) => find(name)),
      );
      const sources: Source[] = [];
      for (const { name, hash } of wanted) {
        await breathe();
        const entry = find(name);
        sources.push({ entry: entry.name, size: entry.size, hash: hash ?? (await hashOfEntry(entry)) });
      }
      return sources;
    },
  };
}

export function requireIndexSize(subject: string, bytes: number): void {
  if (bytes > MAX_TEXT_BYTES) throw new Failed('packTooLarge', { subject });
}
