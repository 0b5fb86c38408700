import * as v from 'valibot';
import { VERSION_ID } from '../../../../core/community/schema';
import { parseJson } from '../../../../core/parse/json';
import { forgeList, LOADER_HOSTS } from '../../../../core/minecraft/sources';
import { fromInstaller } from './from-installer';

const Builds = v.union([
  v.pipe(
    v.array(v.object({ version: v.string(), branch: v.nullish(v.string()) })),
    v.transform((builds) => builds.map(({ version, branch }) => (branch ? `${version}-${branch}` : version))),
  ),
  v.pipe(
    v.record(v.string(), v.array(v.string())),
    v.transform((games) =>
      Object.values(games).flatMap((builds) => builds.map((build) => build.replace(/^[^-]+-/, ''))),
    ),
  ),
]);

/** Some builds up to 1.12.2 have a branch's name after their number. Packs leave it out, and only Forge's list knows it. */
export const forge = fromInstaller('forge', async function* (game, version, downloader) {
  const installerOf = (build: string): string => LOADER_HOSTS.forge.build(game, build);
  yield installerOf(version);
  if (!/^1\.(\d|1[0-2])(\.|$)/.test(game)) return;
  const listed = await downloader
    .lookUp(
      forgeList(game),
      (text) => parseJson(Builds, text),
      (builds) => builds.find((build) => build.startsWith(`${version}-`) && VERSION_ID.test(build)),
    )
    .catch(() => downloader.signal.throwIfAborted());
  // Without the list, the game's version is the likeliest name.
  yield installerOf(listed ?? `${version}-${game}`);
});
