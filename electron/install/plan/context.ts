import { inside } from '../../../core/disk/disk';
import type { Documents } from '../documents';
import type { Downloader } from '../../../core/download/downloader';
import type { WantedFile } from '../../../core/disk/wanted-file';
import type { Download } from '../../../core/minecraft/manifests';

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
