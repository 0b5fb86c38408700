import type { LoaderId } from '../../../../shared/loaders';
import { parseJson } from '../../../../core/parse/json';
import { versionFileOf } from '../context';
import { VersionFile } from '../../../../core/minecraft/manifests';
import { explainUnknown, type Loader } from './loader';

/** A loader whose makers serve a finished version file for each pair of game and loader. */
export function servedProfile(loader: LoaderId, api: string): Loader {
  return async (request, { folder, downloader, documents }) => {
    const { version, game } = request;
    const url = `${api}/versions/loader/${encodeURIComponent(game.id)}/${encodeURIComponent(version)}/profile/json`;
    const parse = (text: string): VersionFile | undefined => parseJson(VersionFile, text);
    const profile = await documents.get({
      file: versionFileOf(folder, `${loader}-loader-${version}-${game.id}`),
      parse,
      download: () => downloader.text(url, parse).catch(explainUnknown(loader, request)),
    });
    return { profile };
  };
}
