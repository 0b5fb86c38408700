import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../../shared/failure';
import { lazy } from '../../../core/async/lazy';
import { parseJson } from '../../../core/parse/json';
import { inside } from '../../../core/disk/disk';
import type { Installation } from '../steps';
import { type PlanContext, wanted } from './context';
import { type Download, JavaIndex, JavaManifest, type VersionFile } from '../../../core/minecraft/manifests';
import { processorOf, requireJavaVersion, statedVersionOf } from './own-java';
import { JAVA_INDEX } from '../../../core/minecraft/sources';

export interface JavaRuntime extends Installation {
  executable: string;
  /** The processor that this Java is built for, which the game's native libraries must match. */
  arch: string;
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

/** Where Mojang has no Java, it has none of the game's native libraries either, so an own Java would not help. */
export function requireSupportedComputer(computer = `${process.platform}-${process.arch}`): void {
  if (!PLATFORMS[computer]) throw new Failed('unsupportedComputer', { subject: computer });
}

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
  const present = fs.lstatSync(link, { throwIfNoEntry: false });
  if (present?.isSymbolicLink() && fs.readlinkSync(link) === target) return;
  fs.rmSync(link, { force: true, recursive: true });
  fs.symlinkSync(target, link);
}

function runtimeOf(home: string, platform: string, manifest: JavaManifest): JavaRuntime {
  const entries = Object.entries(manifest.files);
  const files = entries.flatMap(([name, entry]) =>
    entry.type === 'file' ? [{ ...wanted(entry.downloads.raw, inside(home, name)), executable: entry.executable }] : [],
  );
  const makeLinksAndFolders = (): string[] => {
    for (const [name, entry] of entries) {
      if (entry.type === 'link') makeLink(home, name, entry.target);
      else if (entry.type === 'directory') fs.mkdirSync(inside(home, name), { recursive: true });
    }
    return [];
  };
  const arch = platform.endsWith('arm64') ? 'arm64' : platform.endsWith('x86') ? 'x32' : 'x64';
  const executable = inside(home, EXECUTABLES[process.platform] ?? 'bin/java');
  return { executable, arch, files, steps: [{ run: makeLinksAndFolders }] };
}

/** Mojang's Java runtime of the given component, such as `java-runtime-delta`. */
export async function planJava(
  component: string,
  { folder, downloader, documents }: PlanContext,
): Promise<JavaRuntime> {
  const platforms = PLATFORMS[`${process.platform}-${process.arch}`] ?? [];
  const homeOf = (platform: string): string => inside(folder, 'runtime', `${component}-${platform}`);
  const installed = platforms.find((platform) => fs.existsSync(`${homeOf(platform)}.json`));
  const offerIn = (index: JavaIndex): { platform: string; manifest: Download } | undefined =>
    (installed ? [installed] : platforms).flatMap(
      (platform) => index[platform]?.[component]?.map(({ manifest }) => ({ platform, manifest })) ?? [],
    )[0];
  const offer = lazy(async () => {
    const found = await downloader.lookUp(JAVA_INDEX, (text) => parseJson(JavaIndex, text), offerIn);
    if (!found) throw new Failed('noJava', { subject: component });
    return found;
  });

  const platform = installed ?? (await offer()).platform;
  const manifest = await documents.get({
    file: `${homeOf(platform)}.json`,
    parse: (text) => parseJson(JavaManifest, text),
    download: () => offer().then(({ manifest: { url, sha1 } }) => downloader.text(url, sha1)),
  });
  return runtimeOf(homeOf(platform), platform, manifest);
}

export function ownJava(executable: string, game: VersionFile, least: number): JavaRuntime {
  requireJavaVersion(statedVersionOf(executable), least);
  const built = processorOf(executable);
  if (built && process.arch !== 'arm64' && !['ia32', process.arch].includes(built))
    throw new Failed('javaWrongProcessor');
  // Versions before 1.19 have native libraries for x64 only.
  const hasArmLibraries = game.libraries.some(({ name }) => name.endsWith('arm64'));
  const processor = built ?? process.arch;
  const arch = processor === 'ia32' ? 'x32' : processor === 'arm64' && hasArmLibraries ? 'arm64' : 'x64';
  return { executable, arch, files: [], steps: [] };
}
