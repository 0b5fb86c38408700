import fs from 'node:fs';
import path from 'node:path';
import { gameKeysOf } from '../../core/community/games';
import { hashInName, isAddress } from '../../core/community/locations';
import { ARTWORK_KEYS, type Community } from '../../core/community/schema';
import { Published } from '../../core/packs/formats/published';
import { readJsonFile } from '../../core/disk/json-file';
import type { Feed } from '../../core/feed/feed-format';
import type { FileStore } from '../file-store';
import { withBundledPacks } from '../packs/bundle-pack';

export type Content = Pick<Feed, 'files'> & { community: Community };

const EXTENSIONS: [RegExp, string][] = [
  [/^.PNG/s, '.png'],
  [/^RIFF/, '.webp'],
];

/** Stores the community's pictures and packs, and gives it back naming them by hash. */
export async function storeContent(given: Community, store: FileStore): Promise<Content> {
  const { $schema, ...community } = await withBundledPacks(given, store, '');
  const names = gameKeysOf(community).flatMap(([, { pack }]) => (pack && !isAddress(pack) ? pack : []));
  for (const key of ARTWORK_KEYS) {
    if (!community[key]) continue;
    const bytes = fs.readFileSync(community[key]);
    const extension = EXTENSIONS.find(([start]) => start.test(bytes.toString('latin1', 0, 4)))?.[1] ?? '.jpg';
    names.push((community[key] = (await store.add([bytes], extension)).hash + extension));
  }
  return { community, files: Object.fromEntries(names.map((name) => [name, store.used.get(name) ?? 0])) };
}

export const manifestsOf = ({ files }: Pick<Feed, 'files'>): string[] => Object.keys(files).filter(hashInName);

export const readManifest = (folder: string, name: string): Published | undefined =>
  readJsonFile(Published, path.join(folder, name));

export const ownFilesOf = (manifest: Published | undefined): Published['files'] =>
  manifest?.files.filter(({ urls }) => !urls) ?? [];
