import fs from 'node:fs';
import type { ResolvedLibrary } from '@xmcl/core';
import { failureOf } from '../../../shared/failure';
import { inside, readIfPresent } from '../../../core/disk/disk';
import type { Downloader } from '../../../core/download/downloader';
import type { WantedFile } from '../../../core/disk/wanted-file';
import type { PlanContext } from './context';
import type { Library } from '../../../core/minecraft/manifests';

const NO_HASH = 'none';

const parseHash = (text: string): string | undefined => /^\s*([\da-f]{40})\b/i.exec(text)?.[1]?.toLowerCase();

/** The `.sha1` file beside an artifact. Only a host's word that there is none lets code go unhashed. */
export function publishedHash(url: string, downloader: Downloader): Promise<string | undefined> {
  return downloader.document(`${url}.sha1`, parseHash).catch((error: unknown) => {
    if (failureOf(error).status !== 404) throw error;
    return undefined;
  });
}

/** The same, kept beside the artifact. */
export async function mavenHash(
  url: string,
  file: string,
  { downloader, documents }: PlanContext,
): Promise<string | undefined> {
  const hash = await documents.get({
    file: `${file}.sha1`,
    parse: (text) => (text === NO_HASH ? text : parseHash(text)),
    async download() {
      const published = await publishedHash(url, downloader).catch((error: unknown) => {
        // A file that is already installed must not need the network; the check for newer files asks again.
        if (failureOf(error).code === 'cancelled' || !fs.existsSync(file)) throw error;
      });
      return published ?? parseHash(await readIfPresent(`${file}.sha1`)) ?? NO_HASH;
    },
  });
  return hash === NO_HASH ? undefined : hash;
}

export async function libraryFile(
  library: ResolvedLibrary,
  listed: Library[],
  context: PlanContext,
): Promise<WantedFile> {
  const { url, sha1, size, path: relative } = library.download;
  const place = { urls: [url], file: inside(context.folder, 'libraries', relative) };
  if (sha1) return { ...place, hash: sha1.toLowerCase(), size: size >= 0 ? size : undefined };
  // @xmcl/core drops the hashes in a Fabric profile, and the loader's own entry has none but Maven's.
  const entry = listed.find(({ name }) => name === library.name);
  return { ...place, hash: entry?.sha1 ?? (await mavenHash(url, place.file, context)), size: entry?.size };
}
