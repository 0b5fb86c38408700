import fs from 'node:fs';
import path from 'node:path';
import { getPlatform, type Platform, type ResolvedLibrary, type ResolvedVersion, Version } from '@xmcl/core';
import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { parseJson } from '../../support/parse';
import { requireJavaVersion } from '../launch/own-java';
import type { Downloader } from './downloader';
import { explainDiskError, inside, readIfPresent, writeWhole } from './game-folder';
import { planJava } from './java';
import type { GameFile } from './ledger';
import { AssetIndex, type Download, Sha1, type VersionFile } from './manifests';
import { unpackNatives } from './natives';
import { ASSETS } from './sources';
import { Versions } from './versions';

export interface InstallRequest {
  folder: string;
  /** The latest release when absent. */
  version?: string;
  fabric?: string;
  /** The player's own Java, instead of Mojang's. */
  javaPath?: string;
}

export interface Installed {
  version: ResolvedVersion;
  platform: Platform;
  javaPath: string;
  nativeRoot: string;
}

const gameFile = ({ url, sha1, size }: Download, file: string): GameFile => ({ url, hash: sha1, size, file });

async function libraryFile(
  folder: string,
  library: ResolvedLibrary,
  chain: VersionFile[],
  downloader: Downloader,
): Promise<GameFile> {
  const { url, sha1, size, path: relative } = library.download;
  const file = inside(folder, 'libraries', relative);
  if (sha1) return { url, file, hash: sha1.toLowerCase(), size: size >= 0 ? size : undefined };

  // @xmcl/core drops the hashes in a Fabric profile, and the loader's own entry has none but Maven's.
  const listed = chain.flatMap(({ libraries }) => libraries).find(({ name }) => name === library.name);
  if (listed?.sha1) return { url, file, hash: listed.sha1, size: listed.size };
  const parseHash = (text: string): string | undefined =>
    v.is(Sha1, text.slice(0, 40)) ? text.slice(0, 40).toLowerCase() : undefined;
  const kept = parseHash(await readIfPresent(`${file}.sha1`));
  if (kept || fs.existsSync(file)) return { url, file, hash: kept };
  const hash = await downloader.document(`${url}.sha1`, parseHash).catch(() => undefined);
  if (hash) await writeWhole(`${file}.sha1`, hash);
  return { url, file, hash };
}

async function assetFiles(
  folder: string,
  name: string,
  download: Download,
  downloader: Downloader,
): Promise<GameFile[]> {
  const file = inside(folder, 'assets/indexes', `${name}.json`);
  await downloader.ensure([gameFile(download, file)], { quietly: true });
  const index = parseJson(AssetIndex, await readIfPresent(file));
  if (!index) throw new Failed('badGameFile', { subject: path.basename(file) });
  return Object.values(index.objects).map(({ hash, size }) => {
    const relative = `${hash.slice(0, 2)}/${hash}`;
    return { url: `${ASSETS}/${relative}`, hash, size, file: inside(folder, 'assets/objects', relative) };
  });
}

/** A fault that @xmcl/core finds is one in the named file, unless it is the disk's. */
function blame(subject: string): (error: unknown) => never {
  return (error) => {
    const explained = explainDiskError(error instanceof AggregateError ? error.errors[0] : error);
    throw explained instanceof Failed ? explained : new Failed('badGameFile', { subject });
  };
}

/** Installs whatever the version still lacks. With everything in place it makes no request. */
export async function install(request: InstallRequest, downloader: Downloader): Promise<Installed> {
  const { folder } = request;
  const versions = new Versions(folder, downloader);
  const vanilla = request.version ?? (await versions.latestRelease());
  const id = request.fabric ? await versions.ensureFabric(vanilla, request.fabric) : vanilla;
  const chain = await versions.chainOf(id);
  const inherited = <T>(pick: (file: VersionFile) => T | undefined): T | undefined => chain.map(pick).find(Boolean);

  const { component = 'jre-legacy', majorVersion = 8 } = inherited((file) => file.javaVersion) ?? {};
  if (request.javaPath) requireJavaVersion(request.javaPath, majorVersion);
  const java = request.javaPath ? undefined : await planJava(folder, component, downloader);
  // Versions before 1.19 have native libraries for x64 only.
  const hasArmLibraries = chain.some(({ libraries }) => libraries.some(({ name }) => name.endsWith('arm64')));
  const host = getPlatform();
  const platform = { ...host, arch: java?.arch ?? (host.arch === 'arm64' && !hasArmLibraries ? 'x64' : host.arch) };
  const version = await Version.parse(folder, id, platform).catch(blame(`${id}.json`));

  const client = inherited((file) => file.downloads?.client);
  const assetIndex = inherited((file) => file.assetIndex);
  const logConfig = inherited((file) => file.logging?.client?.file);
  if (!client || !assetIndex) throw new Failed('badGameFile', { subject: `${id}.json` });
  await downloader.ensure([
    ...(await assetFiles(folder, version.assets, assetIndex, downloader)),
    ...(await Promise.all(version.libraries.map((library) => libraryFile(folder, library, chain, downloader)))),
    ...(logConfig ? [gameFile(logConfig, inside(folder, 'assets/log_configs', logConfig.id))] : []),
    ...(java?.files ?? []),
    gameFile(client, inside(folder, 'versions', version.minecraftVersion, `${version.minecraftVersion}.jar`)),
  ]);
  java?.finish();

  const javaPath = request.javaPath ?? java?.executable ?? '';
  const installed = { version, platform, javaPath, nativeRoot: inside(folder, 'versions', id, 'natives') };
  await unpackNatives(folder, installed).catch(blame(`versions/${id}/natives`));
  return installed;
}
