import fs from 'node:fs';
import path from 'node:path';
import { Failed, failureOf } from '../../shared/failure';
import { breathe, mapInSlices } from '../async/breathe';
import { decodeText } from '../parse/encoding';
import type { Downloader } from '../download/downloader';
import type { VerifiedFiles } from '../disk/verified-files';
import { WEB_PAGE } from '../download/transfer';
import type { WantedFile } from '../disk/wanted-file';
import { type Named, requireIndexSize, type Source, type Tree } from './tree';

/** Says what a failed download of a pack's file most likely means. */
export function explainPackDownload(error: unknown): never {
  const { code, host, subject, detail } = failureOf(error);
  if (code !== 'badDownload') throw error;
  throw detail === WEB_PAGE
    ? new Failed('packWebPage', { host, subject })
    : new Failed('packFileChanged', { subject, detail: host });
}

/**
 * A pack on a web host, whose first file is already at `index.file`. Further indexes are kept in `folder` by their
 * hash, so that an update fetches only those that changed.
 */
export function webTree(
  address: string,
  index: { name: string; file: string },
  folder: string,
  downloader: Downloader,
): Tree & { forgetUnused(): Promise<void> } {
  const used = new Set<string>();
  const sourceOf = ({ name, hash }: Named): Source & { urls: string[] } => {
    if (!hash) throw new Failed('packUnhashed', { subject: name });
    return { hash, urls: [new URL(name.split('/').map(encodeURIComponent).join('/'), address).href] };
  };
  return {
    title: index.name,
    names: [index.name],
    index: index.name,
    async texts(wanted) {
      const files = wanted.map((named): WantedFile => {
        if (named.name === index.name) return { ...index, urls: [] };
        const source = sourceOf(named);
        used.add(source.hash);
        return { ...source, name: named.name, file: path.join(folder, source.hash) };
      });
      await downloader
        .ensure(
          files.filter(({ urls }) => urls.length > 0),
          { phase: 'pack' },
        )
        .catch(explainPackDownload);
      return mapInSlices(files, ({ file, name = '' }) => {
        requireIndexSize(name, fs.statSync(file).size);
        return decodeText(fs.readFileSync(file)).text;
      });
    },
    sources: (wanted) => mapInSlices(wanted, sourceOf),
    forgetUnused: () => keepOnly(folder, used, downloader.verified),
  };
}

export async function keepOnly(folder: string, names: Set<string | undefined>, verified: VerifiedFiles): Promise<void> {
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : []) {
    if (names.has(name)) continue;
    await breathe();
    fs.rmSync(path.join(folder, name), { recursive: true, force: true });
    verified.forget(path.join(folder, name));
  }
}
