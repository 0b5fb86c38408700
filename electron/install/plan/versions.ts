import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failed, failureOf } from '../../../shared/failure';
import type { VersionChoice } from '../../../shared/view';
import { VERSION_ID } from '../../../core/community/schema';
import { parseJson } from '../../../core/parse/json';
import { readIfPresent, writeWhole } from '../../../core/disk/disk';
import type { Downloader } from '../../../core/download/downloader';
import { type PlanContext, versionFileOf } from './context';
import { VersionFile, VersionManifest } from '../../../core/minecraft/manifests';
import { VERSION_MANIFEST } from '../../../core/minecraft/sources';

/** The release date of 1.8.9, the oldest version that Ashgate installs. */
const OLDEST_RELEASE = '2015-12-03';

const LATEST_LIFETIME_MS = 60 * 60 * 1000;
const LATEST_WAIT_MS = 2000;

const parseManifest = (text: string): VersionManifest | undefined => parseJson(VersionManifest, text);

const parseVersion = (text: string): VersionFile | undefined => parseJson(VersionFile, text);

/** The versions that a player can pick, and the one they get without picking. */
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

  private async installed(): Promise<string[]> {
    const names = await fs.readdir(path.join(this.folder, 'versions')).catch(() => []);
    const present = await Promise.all(
      names.map(async (id) => VERSION_ID.test(id) && parseVersion(await readIfPresent(versionFileOf(this.folder, id)))),
    );
    return names
      .filter((_, index) => present[index] && !present[index].inheritsFrom)
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  }
}

/** The game's own version file. */
export function gameVersionFile(id: string, { folder, downloader, documents }: PlanContext): Promise<VersionFile> {
  const download = async (): Promise<string> => {
    const entry = await downloader.lookUp(VERSION_MANIFEST, parseManifest, ({ versions }) =>
      versions.find((version) => version.id === id),
    );
    if (!entry) throw new Failed('unknownVersion', { subject: id });
    // The manifest's first edition has the hash only in the address.
    return downloader.text(entry.url, entry.sha1 ?? /\/packages\/([\da-f]{40})\//.exec(entry.url)?.[1] ?? parseVersion);
  };
  return documents.get({ file: versionFileOf(folder, id), parse: parseVersion, download });
}
