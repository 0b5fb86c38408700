// What the command has worked out about files before, so that an unchanged pack is quick to check, and needs no network.
import { createHash } from 'node:crypto';
import * as v from 'valibot';
import type { ArchiveEntry } from '../../core/disk/archive';
import { KeptMap } from '../../core/disk/kept-map';
import { hashOfBytes, SHA256 } from '../../core/disk/wanted-file';
import { jarMemoryIn } from '../../core/mods/jar-memory';
import { FolderEntry } from '../../core/packs/entries';
import { cacheFolder } from '../system/cache';

const MAX_FILES = 60_000;

/** A feed names a file by its SHA-256, and a .mrpack by the other two. */
const Digests = v.object({ sha256: v.string(), sha1: v.string(), sha512: v.string(), size: v.number() });
export type Digests = v.InferOutput<typeof Digests>;

export async function digestsOf(bytes: AsyncIterable<Buffer> | Buffer[]): Promise<Digests> {
  const [sha256, sha1, sha512] = [createHash('sha256'), createHash('sha1'), createHash('sha512')];
  let size = 0;
  for await (const chunk of bytes) {
    for (const hasher of [sha256, sha1, sha512]) hasher.update(chunk);
    size += chunk.length;
  }
  return { sha256: sha256.digest('hex'), sha1: sha1.digest('hex'), sha512: sha512.digest('hex'), size };
}

export const Inspection = v.object({
  ...Digests.entries,
  /** Lines and kinds, never values. */
  secrets: v.optional(v.array(v.tuple([v.number(), v.string()]))),
  holdsKey: v.optional(v.boolean()),
});
export type Inspection = v.InferOutput<typeof Inspection>;

export class Memory {
  readonly jars = jarMemoryIn(cacheFolder('memory'));
  readonly addresses = new KeptMap(
    cacheFolder('memory/modrinth.json'),
    v.object({ url: v.string(), size: v.number() }),
    MAX_FILES,
  );
  readonly releases = new KeptMap(cacheFolder('memory/releases.json'), v.boolean(), 1000);
  /** By hash and name. The number goes up when the scan learns something new. */
  readonly inspections = new KeptMap(cacheFolder('memory/inspections-1.json'), Inspection, MAX_FILES);
  private readonly hashes = new KeptMap(cacheFolder('memory/hashes.json'), v.string(), MAX_FILES);

  readonly hashOf = (entry: ArchiveEntry, like = SHA256): Promise<string> =>
    entry instanceof FolderEntry
      ? this.hashes.obtain(`${like.length} ${entry.stamp} ${entry.file}`, () => hashOfBytes(entry.open(), like))
      : hashOfBytes(entry.open(), like);

  async save(): Promise<void> {
    await Promise.all(
      [this.jars, this.addresses, this.releases, this.inspections, this.hashes].map((map) => map.save()),
    );
  }
}
