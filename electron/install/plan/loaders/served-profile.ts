import type { LoaderId } from '../../../../shared/loaders';
import { LOADER_HOSTS } from '../../../../core/minecraft/sources';
import { parseJson } from '../../../../core/parse/json';
import { versionFileOf } from '../context';
import { VersionFile } from '../../../../core/minecraft/manifests';
import { explainUnknown, type Loader } from './loader';

/** A loader whose makers serve a finished version file for each pair of game and loader. */
export function servedProfile(loader: LoaderId): Loader {
  return async (request, { folder, downloader, documents }) => {
    const { version, game } = request;
    const url = LOADER_HOSTS[loader].build(game.id, version);
    const parse = (text: string): VersionFile | undefined => parseJson(VersionFile, text);
    const profile = await documents.get({
      file: versionFileOf(folder, `${loader}-loader-${version}-${game.id}`),
      parse,
      download: () => downloader.text(url, parse).catch(explainUnknown(loader, request)),
    });
    return { profile };
  };
}
