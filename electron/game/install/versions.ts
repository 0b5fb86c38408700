import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failed, failureOf } from '../../../shared/failure';
import type { VersionChoice } from '../../../shared/view';
import { VERSION_ID } from '../../community/schema';
import { parseJson } from '../../support/parse';
import type { Downloader } from './downloader';
import { inside, readIfPresent, writeWhole } from './game-folder';
import { VersionFile, VersionManifest } from './manifests';
import { FABRIC_META, VERSION_MANIFEST } from './sources';

const MAX_INHERITANCE = 5;
/** The release date of 1.8.9, the oldest version that Ashgate installs. */
const OLDEST_RELEASE = '2015-12-03';

const LATEST_LIFETIME_MS = 60 * 60 * 1000;
const LATEST_WAIT_MS = 2000;

const parseManifest = (text: string): VersionManifest | undefined => parseJson(VersionManifest, text);

/** The version files of one game folder. A file that is already there is used, so Play works offline. */
export class Versions {
  constructor(
    private readonly folder: string,
    private readonly downloader: Downloader,
  ) {}

  /** Newest first. Offline, the versions that are installed. */
  async choices(): Promise<VersionChoice[]> {
    const installed = await this.installed();
    const manifest = await this.downloader.document(VERSION_MANIFEST, parseManifest).catch((error: unknown) => {
      if (installed.length === 0 || failureOf(error).code === 'cancelled') throw error;
    });
    const releases = manifest?.versions.filter(
      ({ type, releaseTime }) => type === 'release' && (releaseTime ?? '9') >= OLDEST_RELEASE,
    );
    const ids = manifest ? [manifest.latest.release, ...(releases ?? []).map(({ id }) => id), ...installed] : installed;
    return [...new Set(ids)].map((id) => ({ id, installed: installed.includes(id) }));
  }

  /** The manifest's latest release. When it is slow, the one it named last does; when out of reach, any installed one. */
  async latestRelease(): Promise<string> {
    const note = path.join(this.folder, 'versions', 'latest-release.txt');
    const noted = await readIfPresent(note);
    const releases = (await this.installed()).filter((id) => /^[\d.]+$/.test(id));
    const fallback = releases.find((id) => id === noted) ?? releases[0];
    if (fallback === noted && Date.now() - (await fs.stat(note)).mtimeMs < LATEST_LIFETIME_MS) return noted;

    const asked = this.downloader.document(VERSION_MANIFEST, parseManifest).then(async ({ latest }) => {
      await writeWhole(note, latest.release);
      return latest.release;
    });
    if (!fallback) return asked;
    const answer = asked.catch(() => fallback);
    return fallback === noted ? Promise.race([answer, sleep(LATEST_WAIT_MS, fallback)]) : answer;
  }

  /** The version's own file, then those it inherits from. */
  async chainOf(id: string): Promise<VersionFile[]> {
    const chain: VersionFile[] = [];
    for (let next: string | undefined = id; next; next = chain.at(-1)?.inheritsFrom) {
      if (chain.length === MAX_INHERITANCE) throw new Failed('badGameFile', { subject: `${id}.json` });
      chain.push((await this.read(next)) ?? (await this.download(next)));
    }
    return chain;
  }

  /** Resolves to the id of the Fabric version. */
  async ensureFabric(game: string, loader: string): Promise<string> {
    const id = `fabric-loader-${loader}-${game}`;
    if (await this.read(id)) return id;
    const url = `${FABRIC_META}/v2/versions/loader/${encodeURIComponent(game)}/${encodeURIComponent(loader)}/profile/json`;
    const profile = await this.downloader
      .document(url, (text) => parseJson(VersionFile, text) && text)
      .catch((error: unknown) => {
        throw [400, 404].includes(failureOf(error).status ?? 0)
          ? new Failed('unknownFabric', { subject: `${loader} / ${game}` })
          : error;
      });
    await writeWhole(this.fileOf(id), profile);
    return id;
  }

  private async installed(): Promise<string[]> {
    const names = await fs.readdir(path.join(this.folder, 'versions')).catch(() => []);
    const present = await Promise.all(names.map(async (id) => VERSION_ID.test(id) && (await this.read(id))));
    return names.filter((_, index) => present[index]).sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  }

  private async download(id: string): Promise<VersionFile> {
    const entry = await this.downloader.lookUp(VERSION_MANIFEST, parseManifest, ({ versions }) =>
      versions.find((version) => version.id === id),
    );
    if (!entry) throw new Failed('unknownVersion', { subject: id });
    // The manifest's first edition has the hash only in the address.
    const hash = entry.sha1 ?? /\/packages\/([\da-f]{40})\//.exec(entry.url)?.[1];
    await fs.rm(this.fileOf(id), { force: true });
    await this.downloader.ensure([{ url: entry.url, file: this.fileOf(id), hash }], { quietly: true });
    const version = await this.read(id);
    if (!version) throw new Failed('badGameFile', { subject: `${id}.json` });
    return version;
  }

  private async read(id: string): Promise<VersionFile | undefined> {
    return parseJson(VersionFile, await readIfPresent(this.fileOf(id)));
  }

  private fileOf(id: string): string {
    return inside(this.folder, 'versions', id, `${id}.json`);
  }
}
