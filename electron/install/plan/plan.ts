import { getPlatform, type Platform, type ResolvedVersion, Version } from '@xmcl/core';
import { Failed } from '../../../shared/failure';
import type { LoaderChoice } from '../../../shared/loaders';
import { JAVA_RUNTIMES } from '../../../core/community/schema';
import { inside } from '../../../core/disk/disk';
import type { Installation } from '../steps';
import type { WantedFile } from '../../../core/disk/wanted-file';
import { assetFiles } from './assets';
import { type PlanContext, wanted } from './context';
import { ownJava, planJava } from './java';
import { libraryFile } from './libraries';
import { LOADERS } from './loaders/index';
import type { VersionFile } from '../../../core/minecraft/manifests';
import { statedVersionOf } from './own-java';
import { unpackNatives } from './natives';
import { gameVersionFile } from './versions';

export interface GameRequest {
  version: string;
  loader?: LoaderChoice;
  /** The least Java, where that is newer than the game's own. */
  java?: number;
  /** The player's own Java, instead of Mojang's. */
  javaPath?: string;
}

/** All that one game needs on disk, and what its command line is made from. */
export interface GamePlan extends Installation {
  version: ResolvedVersion;
  platform: Platform;
  javaPath: string;
  /** Its version, as far as it is known. */
  java: number;
  nativeRoot: string;
  /** The files that its steps make among the libraries. */
  made: string[];
}

/** Later files win. */
function merge(chain: VersionFile[], folder: string, platform: Platform): ResolvedVersion {
  try {
    const parts = chain.map((file) => Version.normalizeVersionJson(JSON.stringify(file), folder, platform));
    return Version.resolve(folder, parts.reverse());
  } catch {
    throw new Failed('badGameFile', { subject: `${chain.at(-1)?.id}.json` });
  }
}

/** Changes nothing but the manifests that it keeps. With those in place it makes no request. */
export async function planGame(request: GameRequest, context: PlanContext): Promise<GamePlan> {
  const { folder } = context;
  const id = request.version;
  const file = await gameVersionFile(id, context);
  const { downloads, assetIndex, logging, javaVersion } = file;
  if (!downloads?.client || !assetIndex) throw new Failed('badGameFile', { subject: `${id}.json` });
  const game = { id, file, jar: inside(folder, 'versions', id, `${id}.jar`) };

  const least = Math.max(request.java ?? 0, javaVersion?.majorVersion ?? 8);
  const newer = least > (javaVersion?.majorVersion ?? 8) ? JAVA_RUNTIMES[least] : undefined;
  const java = request.javaPath
    ? ownJava(request.javaPath, file, least)
    : await planJava(newer ?? javaVersion?.component ?? 'jre-legacy', context);
  const loader =
    request.loader &&
    (await LOADERS[request.loader.id]({ version: request.loader.version, game, java: java.executable }, context));
  const chain = loader ? [file, loader.profile] : [file];
  const platform = { ...getPlatform(), arch: java.arch };
  const version = merge(chain, folder, platform);

  const listed = chain.flatMap(({ libraries }) => libraries);
  const made = loader?.made ?? [];
  const fromLoader = new Set([...made, ...(loader?.files ?? []).map((entry) => entry.file)]);
  const filesOf = (isNative: boolean): Promise<WantedFile[]> =>
    Promise.all(
      version.libraries
        .filter(
          (library) =>
            library.isNative === isNative && !fromLoader.has(inside(folder, 'libraries', library.download.path)),
        )
        .map((library) => libraryFile(library, listed, context)),
    );
  const [assets, libraries, natives] = await Promise.all([
    assetFiles(version.assets, assetIndex, context),
    filesOf(false),
    filesOf(true),
  ]);
  const logConfig = logging?.client?.file;
  const nativeRoot = inside(folder, 'versions', version.id, 'natives');
  return {
    version,
    platform,
    nativeRoot,
    made,
    javaPath: java.executable,
    java: (request.javaPath && statedVersionOf(request.javaPath)) || least,
    files: [
      ...assets,
      ...libraries,
      ...natives,
      ...(logConfig ? [wanted(logConfig, inside(folder, 'assets/log_configs', logConfig.id))] : []),
      ...java.files,
      ...(loader?.files ?? []),
      wanted(downloads.client, game.jar),
    ],
    steps: [...java.steps, unpackNatives(natives, nativeRoot), ...(loader?.steps ?? [])],
  };
}
