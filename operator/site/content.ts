// What a community becomes when it is published or built in: its keys, and files that are named by their SHA-256.
import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { gameKeysOf } from '../../core/community/games';
import { ARTWORK_KEYS, type Community, OPERATOR_KEYS } from '../../core/community/schema';
import { hashOf, SHA256 } from '../../core/disk/wanted-file';
import { eachOwnFile, verifiedBytes } from '../../core/packs/entries';
import type { Published } from '../../core/packs/formats/published';
import type { PackFile } from '../../core/packs/pack';
import type { Gathered, GatheredFile } from '../packs/gather';

type Source = { size: number } & ({ bytes: Buffer } | { file: PackFile; origin?: string });

/** Nothing is copied until it is asked for, so a release reads only the files that its host lacks. */
export class StoredFiles {
  readonly sources = new Map<string, Source>();

  addBytes(bytes: Buffer, extension: string): string {
    const name = hashOf(bytes, SHA256) + extension;
    this.sources.set(name, { bytes, size: bytes.length });
    return name;
  }

  /** Each is held to its hash, so what is written is what was checked, whatever has been edited since. */
  async copyInto(folder: string, names: string[] = [...this.sources.keys()]): Promise<void> {
    fs.mkdirSync(folder, { recursive: true });
    const byOrigin = new Map<string | undefined, Map<PackFile, string>>();
    for (const name of names) {
      const source = this.sources.get(name);
      if (source && 'bytes' in source) fs.writeFileSync(path.join(folder, name), source.bytes);
      else if (source)
        byOrigin.set(
          source.origin,
          (byOrigin.get(source.origin) ?? new Map<PackFile, string>()).set(source.file, name),
        );
    }
    for (const [origin, files] of byOrigin)
      await eachOwnFile(origin, [...files.keys()], (file, entry) =>
        fsp.writeFile(path.join(folder, files.get(file) ?? ''), verifiedBytes(entry, file)),
      );
  }
}

export function publishedFile({ entry, notes, digests, facts, ...file }: GatheredFile): Published['files'][number] {
  const mod = facts?.mods.find(({ isNested }) => !isNested);
  const about = mod ? { id: mod.id, version: mod.version, name: mod.name, description: mod.description } : file.about;
  return { ...file, about, ...(!file.urls && digests && { hash: digests.sha256, size: digests.size }) };
}

/** The community as launchers get it: without the operator's own keys, and with each pack's manifest in place of its path. */
export function withPublishedPacks(given: Community, games: Gathered[], files: StoredFiles, prefix = ''): Community {
  const { $schema, ...community } = structuredClone(given);
  delete community.updates?.upload;
  for (const [, keys] of gameKeysOf(community)) {
    for (const key of OPERATOR_KEYS) delete keys[key];
    const { pack, origin, staysAtAddress } = games.find(({ game }) => game.id === ('id' in keys ? keys.id : '')) ?? {};
    if (!pack || staysAtAddress) continue;
    for (const file of pack.files)
      if (!file.urls && file.digests) files.sources.set(file.digests.sha256, { file, origin, size: file.digests.size });
    const manifest: Published = { format: 1, ...pack, files: pack.files.map(publishedFile) };
    keys.pack = prefix + files.addBytes(Buffer.from(JSON.stringify(manifest)), '.json');
  }
  return community;
}

const EXTENSIONS: [RegExp, string][] = [
  [/^.PNG/s, '.png'],
  [/^RIFF/, '.webp'],
];

/** `files` has the sizes of the pictures and manifests, which launchers fetch with the feed. */
export function contentOf(
  given: Community,
  games: Gathered[],
  stored: StoredFiles,
): { community: Community; files: Record<string, number> } {
  const community = withPublishedPacks(given, games, stored);
  for (const key of ARTWORK_KEYS) {
    if (!community[key]) continue;
    const bytes = fs.readFileSync(community[key]);
    community[key] = stored.addBytes(
      bytes,
      EXTENSIONS.find(([start]) => start.test(bytes.toString('latin1', 0, 4)))?.[1] ?? '.jpg',
    );
  }
  const names = [...gameKeysOf(community).map(([, { pack }]) => pack), ...ARTWORK_KEYS.map((key) => community[key])];
  const sizes = names.flatMap((name = '') =>
    stored.sources.has(name) ? [[name, stored.sources.get(name)?.size ?? 0] as const] : [],
  );
  return { community, files: Object.fromEntries(sizes) };
}
