import path from 'node:path';
import { parseJson } from '../../../core/parse/json';
import { inside } from '../../../core/disk/disk';
import type { WantedFile } from '../../../core/disk/wanted-file';
import type { PlanContext } from './context';
import { AssetIndex, type Download } from '../../../core/minecraft/manifests';
import { ASSETS } from '../../../core/minecraft/sources';

export async function assetFiles(
  name: string,
  { url, sha1 }: Download,
  { folder, downloader, documents }: PlanContext,
): Promise<WantedFile[]> {
  const index = await documents.get({
    file: inside(folder, 'assets/indexes', `${name}.json`),
    hash: sha1,
    parse: (text) => parseJson(AssetIndex, text),
    download: () => downloader.text(url, sha1),
  });
  const objects = path.join(folder, 'assets', 'objects');
  return Object.values(index.objects).map(({ hash, size }) => ({
    urls: [`${ASSETS}/${hash.slice(0, 2)}/${hash}`],
    file: [objects, hash.slice(0, 2), hash].join(path.sep),
    hash,
    size,
  }));
}
