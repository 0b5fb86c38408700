import fs from 'node:fs';
import path from 'node:path';
import type { Clock } from '../../core/async/clock';
import { Downloader } from '../../core/download/downloader';
import { VerifiedFiles, VERIFIED_LIST } from '../../core/disk/verified-files';
import { storedCopies, type WantedFile } from '../../core/disk/wanted-file';
import type { Http } from '../../core/net/http';

export interface FetchTools {
  http: Http;
  clock: Clock;
  /** Folders whose files are named by their hash. */
  stores?: string[];
}

/** Brings signed files into `folder`, in the background. */
export async function fetchFiles(folder: string, files: WantedFile[], tools: FetchTools): Promise<void> {
  const verified = await VerifiedFiles.open(folder);
  const downloader = new Downloader({
    ...tools,
    verified,
    signal: new AbortController().signal,
    copiesOf: ({ hash }) => storedCopies(tools.stores, hash),
  });
  await downloader.ensure(files).finally(() => verified.save());
}

/** Deletes all else. A download that is under way stays with its file. */
export function keepOnlyFiles(folder: string, files: (string | undefined)[]): void {
  const names = files.flatMap((file) => (file ? [path.basename(file), `${path.basename(file)}.part`] : []));
  for (const name of fs.existsSync(folder) ? fs.readdirSync(folder) : [])
    if (name !== VERIFIED_LIST && !names.includes(name))
      fs.rmSync(path.join(folder, name), { force: true, recursive: true });
}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
