import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../../shared/failure';
import { parseJson } from '../../support/parse';
import type { Downloader } from './downloader';
import { inside, readIfPresent } from './game-folder';
import type { GameFile } from './ledger';
import { type Download, JavaIndex, JavaManifest } from './manifests';
import { JAVA_INDEX } from './sources';

export interface JavaRuntime {
  executable: string;
  /** The processor that this Java is built for, which the game's native libraries must match. */
  arch: string;
  files: GameFile[];
  /** Sets the executable bits and makes the links, once the files are there. */
  finish(): void;
}

// Best first. On ARM, older Java versions exist only for x64 and run under emulation.
const PLATFORMS: Record<string, string[] | undefined> = {
  'win32-x64': ['windows-x64'],
  'win32-ia32': ['windows-x86'],
  'win32-arm64': ['windows-arm64', 'windows-x64'],
  'darwin-x64': ['mac-os'],
  'darwin-arm64': ['mac-os-arm64', 'mac-os'],
  'linux-x64': ['linux'],
};

const EXECUTABLES: Record<string, string | undefined> = {
  win32: 'bin/javaw.exe',
  darwin: 'jre.bundle/Contents/Home/bin/java',
};

function makeLink(home: string, name: string, target: string): void {
  const link = inside(home, name);
  fs.mkdirSync(path.dirname(link), { recursive: true });
  // From the real folder and with `..` only in front, the target is where it seems to be, whatever other links exist.
  const destination = path.resolve(fs.realpathSync(path.dirname(link)), target);
  const staysInside = (destination + path.sep).startsWith(fs.realpathSync(home) + path.sep);
  if (!staysInside || path.isAbsolute(target) || /[^.]\/+\.\.(\/|$)|\\/.test(target))
    throw new Failed('unsafePath', { subject: target });
  if (!fs.lstatSync(link, { throwIfNoEntry: false })) fs.symlinkSync(target, link);
}

function runtimeOf(home: string, platform: string, manifest: JavaManifest): JavaRuntime {
  const entries = Object.entries(manifest.files);
  const files = entries.flatMap(([name, entry]) => {
    if (entry.type !== 'file') return [];
    const { url, sha1, size } = entry.downloads.raw;
    return [{ url, hash: sha1, size, file: inside(home, name) }];
  });
  const finish = (): void => {
    for (const [name, entry] of entries) {
      if (entry.type === 'link') makeLink(home, name, entry.target);
      else if (entry.type === 'directory') fs.mkdirSync(inside(home, name), { recursive: true });
      else if (entry.executable) fs.chmodSync(inside(home, name), 0o755);
    }
  };
  const arch = platform.endsWith('arm64') ? 'arm64' : platform.endsWith('x86') ? 'x32' : 'x64';
  return { executable: inside(home, EXECUTABLES[process.platform] ?? 'bin/java'), arch, files, finish };
}

/** Mojang's Java runtime of the given component, such as `java-runtime-delta`. */
export async function planJava(folder: string, component: string, downloader: Downloader): Promise<JavaRuntime> {
  const platforms = PLATFORMS[`${process.platform}-${process.arch}`] ?? [];
  const homeOf = (platform: string): string => inside(folder, 'runtime', `${component}-${platform}`);
  const planned = async (platform: string): Promise<JavaRuntime | undefined> => {
    const manifest = parseJson(JavaManifest, await readIfPresent(`${homeOf(platform)}.json`));
    return manifest && runtimeOf(homeOf(platform), platform, manifest);
  };

  for (const platform of platforms) {
    const runtime = await planned(platform);
    if (runtime) return runtime;
  }
  const offerIn = (index: JavaIndex): { platform: string; manifest: Download } | undefined =>
    platforms.flatMap(
      (platform) => index[platform]?.[component]?.map(({ manifest }) => ({ platform, manifest })) ?? [],
    )[0];
  const offer =
    platforms.length > 0 && (await downloader.lookUp(JAVA_INDEX, (text) => parseJson(JavaIndex, text), offerIn));
  if (!offer) throw new Failed('noJava', { subject: component });

  const { platform, manifest } = offer;
  await downloader.ensure([{ ...manifest, hash: manifest.sha1, file: `${homeOf(platform)}.json` }], { quietly: true });
  const runtime = await planned(platform);
  if (!runtime) throw new Failed('badGameFile', { subject: `${component}.json` });
  return runtime;
}
