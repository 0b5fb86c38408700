// Files that a pack lists without an address: found by hash in the operator's `jars`, or on Modrinth.
import fs from 'node:fs';
import { entriesOfFolder, type FolderEntry } from '../../core/packs/entries';
import type { PackFile } from '../../core/packs/pack';
import { describeFailure } from '../community-file';
import { type Finding, refusal, warning } from '../findings';
import type { Memory } from './memory';
import { lookUpOnModrinth } from './modrinth';

function downloadsIn(folder: string | undefined): FolderEntry[] {
  if (!folder) return [];
  if (!fs.existsSync(folder)) throw new Error(`"jars" names ${folder}, which is not there.`);
  return entriesOfFolder(folder).filter(({ name, isLink }) => !isLink && /\.(jar|zip|litemod)$/i.test(name));
}

const asOwnFile = async (
  entry: FolderEntry,
  memory: Memory,
): Promise<Pick<PackFile, 'entry' | 'hash' | 'size' | 'urls'>> => ({
  entry: entry.file,
  hash: await memory.hashOf(entry),
  size: entry.size,
  urls: undefined,
});

export async function jarsIn(folder: string | undefined, memory: Memory): Promise<PackFile[]> {
  const files: PackFile[] = [];
  for (const entry of downloadsIn(folder).filter(({ name }) => /\.jar$/i.test(name)))
    files.push({ path: `mods/${entry.name.replace(/^.*\//, '')}`, ...(await asOwnFile(entry, memory)) });
  return files;
}

export async function findUnaddressed(
  given: PackFile[],
  { jars, isOffline }: { jars?: string; isOffline?: boolean },
  memory: Memory,
): Promise<{ files: PackFile[]; findings: Finding[] }> {
  const isLost = ({ urls }: PackFile): boolean => urls?.length === 0;
  const lost = given.filter(isLost);
  const atHand = new Map<string, FolderEntry>();
  const kinds = [...new Map(lost.map(({ hash }) => [hash.length, hash])).values()].filter(Boolean);
  for (const entry of kinds.length > 0 ? downloadsIn(jars) : [])
    for (const like of kinds) atHand.set(await memory.hashOf(entry, like), entry);

  const findings: Finding[] = [];
  const wanted = lost.map(({ hash }) => hash).filter((hash) => !atHand.has(hash));
  if (!isOffline)
    await lookUpOnModrinth(wanted, memory).catch((error: unknown) =>
      findings.push(warning(`Modrinth could not be asked: ${describeFailure(error)}`)),
    );

  const files: PackFile[] = [];
  for (const file of given) {
    const [entry, listed] = isLost(file) ? [atHand.get(file.hash), memory.addresses.get(file.hash)] : [];
    if (entry) files.push({ ...file, ...(await asOwnFile(entry, memory)) });
    else files.push(listed ? { ...file, urls: [listed.url], size: listed.size || undefined } : file);
  }
  const missing = files.filter(isLost);
  findings.push(
    ...missing.map(({ path, notes }) =>
      refusal(`${path} has no address, and is not at hand.${notes?.page ? ` Its page: ${notes.page}` : ''}`),
    ),
  );
  if (missing.length > 0)
    findings.push(
      refusal('Download each of those files into one folder, and name that folder in "jars" beside "pack".'),
    );
  return { files, findings };
}
