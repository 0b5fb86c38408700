import { inside } from '../files/disk';
import type { Documents } from '../files/documents';
import type { Downloader } from '../files/downloader';
import type { WantedFile } from '../files/wanted-file';
import type { Download } from './manifests';

export interface PlanContext {
  /** The game folder: versions, libraries, assets and Java. */
  folder: string;
  downloader: Downloader;
  documents: Documents;
}

export const wanted = ({ url, sha1, size }: Download, file: string): WantedFile => ({
  urls: [url],
  hash: sha1,
  size,
  file,
});

export const versionFileOf = (folder: string, id: string): string => inside(folder, 'versions', id, `${id}.json`);
