import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { failureOf } from '../../../../shared/failure';
import type { LoaderId } from '../../../../shared/loaders';
import { parseJson } from '../../../../core/parse/json';
import { inside } from '../../../../core/disk/disk';
import type { Downloader } from '../../../../core/download/downloader';
import type { WantedFile } from '../../../../core/disk/wanted-file';
import type { PlanContext } from '../context';
import { mavenHash, publishedHash } from '../libraries';
import type { VersionFile } from '../../../../core/minecraft/manifests';
import { FORGE_MAVEN, MOJANG_MAVEN } from '../../../../core/minecraft/sources';
import { InstallJob } from './install-job';
import { InstallerLibrary, InstallProfile, mavenPath, readInstallProfile } from './install-profile';
import { explainUnknown, type Loader, unknownLoader } from './loader';

/** The addresses at which an installer may be, likeliest first. */
type Locate = (game: string, version: string, downloader: Downloader) => Iterable<string> | AsyncIterable<string>;

/** Named by its hash, so that one that was published again never replaces one in use. */
const installerFile = (home: string, { url, hash }: InstallProfile['installer']): WantedFile => ({
  file: path.join(home, `installer-${hash ?? 'unhashed'}.jar`),
  name: path.posix.basename(url),
  urls: [url],
  hash,
});

async function fetchProfile(urls: ReturnType<Locate>, home: string, downloader: Downloader): Promise<InstallProfile> {
  let missing: unknown;
  for await (const url of urls) {
    const installer = { url, hash: await publishedHash(url, downloader) };
    const jar = installerFile(home, installer);
    try {
      await downloader.ensure([jar]);
    } catch (error) {
      if (failureOf(error).status !== 404) throw error;
      missing = error;
      continue;
    }
    return readInstallProfile(jar.file, installer).catch((error: unknown) => {
      fs.rmSync(jar.file, { force: true });
      throw error;
    });
  }
  throw missing;
}

/** Forge's version files switch Mojang's Log4j fix off. That is safe only with a Log4j that needs none. */
function withLog4jFix({ logging, ...profile }: VersionFile, game: VersionFile): VersionFile {
  const log4j = [...profile.libraries, ...game.libraries].find(({ name }) => name.includes(':log4j-core:'));
  const needsFix = Number(/:log4j-core:2\.(\d+)/.exec(log4j?.name ?? '')?.[1] ?? 0) < 15;
  return needsFix && !logging?.client ? profile : { ...profile, logging };
}

/** No address means that the library lies in the installer, or that a processor makes it. */
async function libraryOf(
  library: InstallerLibrary,
  profile: InstallProfile,
  context: PlanContext,
): Promise<WantedFile> {
  const { name, downloads, url: repository = MOJANG_MAVEN, checksums } = library;
  const relative = downloads?.artifact?.path ?? mavenPath(name);
  const file = inside(context.folder, 'libraries', relative);
  const base = repository.replace(/^https?:\/\/files\.minecraftforge\.net\/maven/, FORGE_MAVEN).replace(/\/*$/, '/');
  const { url = base + relative, sha1, size } = downloads?.artifact ?? {};
  if (!url || relative in profile.embedded) return { file, urls: [], hash: sha1 };
  if (sha1) return { file, urls: [url], hash: sha1, size };
  if (checksums?.length) return { file, urls: [url], anyOf: checksums };
  return { file, urls: [url], hash: await mavenHash(url, file, context) };
}

/** A loader that comes as an installer jar. The installer is only read: it would download for itself, past the mirror. */
export function fromInstaller(loader: LoaderId, locate: Locate): Loader {
  return async (request, context) => {
    const { folder, downloader, documents } = context;
    const { game } = request;
    const version = request.version.replace(`${game.id}-`, '');
    // Our own id, because NeoForge for 1.20.1 gives itself one of Forge's.
    const id = `${loader}-${version}-${game.id}`;
    const home = inside(folder, 'versions', id);
    const profile = await documents.get({
      file: path.join(home, 'install-profile.json'),
      parse: (text) => parseJson(InstallProfile, text),
      download: () =>
        fetchProfile(locate(game.id, version, downloader), home, downloader).then(
          (found) => JSON.stringify(found),
          explainUnknown(loader, request),
        ),
    });
    if (profile.minecraft !== game.id) throw unknownLoader(loader, request);

    const listed = [...v.parse(v.array(InstallerLibrary), profile.version.libraries), ...profile.libraries];
    const libraries = await Promise.all(listed.map((library) => libraryOf(library, profile, context)));
    const installer = installerFile(home, profile.installer);
    const job = new InstallJob({ profile, request, folder, home, installer, libraries });
    return {
      profile: withLog4jFix({ ...profile.version, id, inheritsFrom: game.id }, game.file),
      files: [installer, ...libraries.filter(({ urls }) => urls.length > 0), ...job.downloads],
      made: job.products,
      steps: [job.step],
    };
  };
}
