// Looks into each file of a pack: for credentials, and for what its mods say of themselves.
import { buffer } from 'node:stream/consumers';
import { type ArchiveEntry, MAX_TEXT_BYTES, readEntry } from '../../core/disk/archive';
import { hashOfBytes } from '../../core/disk/wanted-file';
import { OVERRIDE_FILES, overridesIn } from '../../core/mods/check-mods';
import type { JarFacts } from '../../core/mods/facts';
import { readJar } from '../../core/mods/read-jar';
import { eachOwnFile, FolderEntry, verifiedBytes } from '../../core/packs/entries';
import type { PackFile } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import { describeFailure } from '../community-file';
import { keyIn } from '../site/key-file';
import { type Finding, refusal, warning } from '../findings';
import { type Digests, digestsOf, type Inspection, type Memory } from './memory';
import type { OpenPack } from './open-pack';
import { probeDownloads } from './probe-downloads';
import { secretsIn } from './secrets';

/** Which of the files that a pack names by address are fetched. */
export type Downloads = 'none' | 'unknown mods' | 'all';

export interface Inspected {
  files: (PackFile & { digests?: Digests; facts?: JarFacts })[];
  overrides: string;
  findings: Finding[];
}

const PACKED = /\.(jar|zip|png|jpe?g|ogg|nbt|gz)$/i;

async function inspect(file: PackFile, entry: ArchiveEntry): Promise<Inspection> {
  // What is remembered under this hash must be what had it.
  const verified = verifiedBytes(entry, file);
  if (entry.size > MAX_TEXT_BYTES || (PACKED.test(file.path) && entry.size > 64 * 1024)) return digestsOf(verified);
  const chunks: Buffer[] = [];
  for await (const chunk of verified) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  const holdsKey = keyIn(bytes) !== undefined;
  const secrets = holdsKey ? [] : secretsIn(file.path, bytes).slice(0, 20);
  return {
    ...(await digestsOf([bytes])),
    holdsKey: holdsKey || undefined,
    secrets: secrets.length > 0 ? secrets : undefined,
  };
}

/** What Git LFS and a download page leave in a jar's place. */
async function impostorIn(entry: ArchiveEntry): Promise<string | undefined> {
  const start = entry.size < 2 ** 22 ? (await readEntry(entry)).toString('utf8', 0, 100) : '';
  if (start.startsWith('version https://git-lfs')) return 'a Git LFS pointer, not the file itself. Run "git lfs pull"';
  return /^\s*</.test(start) ? 'a web page, not the file itself. Download it again' : undefined;
}

export async function inspectPack(
  { origin, selection }: OpenPack,
  given: PackFile[],
  downloads: Downloads,
  memory: Memory,
): Promise<Inspected> {
  const result: Inspected = { files: [], overrides: '', findings: [] };
  const { files, findings } = result;
  const remote = given.filter(({ urls }) => urls);
  const isUnknownMod = ({ path, hash }: PackFile): boolean =>
    isMod(path) && !(memory.jars.get(hash) && memory.inspections.get(hash));
  const learn = async (hash: string, bytes: Buffer): Promise<void> => {
    memory.jars.set(hash, await readJar(bytes));
    memory.inspections.set(hash, await digestsOf([bytes]));
  };
  const fetched = remote.filter(
    (file) => file.urls?.length && (downloads === 'all' || (downloads !== 'none' && isUnknownMod(file))),
  );
  const { faults, silentHosts } = await probeDownloads(
    fetched.map((file) => ({
      name: file.path,
      hash: file.hash,
      urls: file.urls ?? [],
      use: isUnknownMod(file) ? (bytes: Buffer) => learn(file.hash, bytes) : undefined,
    })),
  );
  findings.push(
    ...faults.map((fault) =>
      downloads === 'all' ? refusal(describeFailure(fault), 'downloads') : warning(describeFailure(fault)),
    ),
  );
  findings.push(
    ...[...silentHosts].map((host) => warning(`${host} is not answering now, so its files were not checked.`)),
  );
  files.push(
    ...remote.map((file) => ({
      ...file,
      digests: memory.inspections.get(file.hash),
      facts: isMod(file.path) ? memory.jars.get(file.hash) : undefined,
    })),
  );

  await eachOwnFile(
    origin,
    given.filter(({ urls }) => !urls),
    async (file, entry) => {
      const { path, hash } = file;
      try {
        // Reading it again says why it differs.
        if ((await memory.hashOf(entry, hash)) !== hash) await hashOfBytes(verifiedBytes(entry, file));
      } catch (error) {
        return void findings.push(refusal(describeFailure(error)));
      }
      const {
        holdsKey,
        secrets = [],
        ...digests
      } = await memory.inspections.obtain(`${hash} ${path}`, () => inspect(file, entry));
      if (holdsKey)
        return void findings.push(
          warning(`${path} holds a private key, and is left out of the pack. Move it elsewhere.`),
        );
      for (const [line, kind] of selection.isIncluded(path) ? [] : secrets)
        findings.push({
          ...refusal(
            `${path}, line ${line}, holds ${kind}, and what is published is public. Remove it, or list the file under "exclude" (or under "include", if it is no secret).`,
            path,
          ),
          isSecret: true,
        });
      if (OVERRIDE_FILES.test(path)) result.overrides += overridesIn(path, String(await readEntry(entry)));
      const facts = isMod(path)
        ? await memory.jars.obtain(hash, async () =>
            readJar(entry instanceof FolderEntry ? entry.file : await buffer(entry.open())),
          )
        : undefined;
      const impostor = facts?.isZip === false && (await impostorIn(entry));
      if (impostor) findings.push(refusal(`${path} is ${impostor}.`, path));
      files.push({ ...file, digests, facts: impostor ? undefined : facts });
    },
  );
  return result;
}
