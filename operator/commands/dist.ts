import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Arch, build as runBuilder, Platform } from 'electron-builder';
import { PLAIN_ASHGATE } from '../../core/community/schema';
import { hashOfFile, SHA256 } from '../../core/disk/wanted-file';
import { loadCommunity, plain } from '../community-file';
import { isInstaller, noteBuilds } from '../feed/installers';
import { type Home, manualPage } from '../home';
import { type Build, builderConfig } from '../packaging/builder-config';
import { buildDeb } from '../packaging/deb';
import { writeIcons } from '../packaging/icons';
import { NSIS_PACKAGES, useSystemNsis } from '../packaging/nsis';
import { stageApp, stageCommunity, type Target } from '../packaging/stage';
import { ensureWindowsElectron } from '../packaging/windows-runtime';
import { ensureElectron } from '../system/electron-runtime';
import { messageOf, succeeds } from '../system/processes';
import { ensureSystemPackages, PACKAGING_PACKAGES } from '../system/system-packages';

export interface DistOptions {
  out: string;
  offline?: boolean;
  plain?: boolean;
  windows?: boolean;
}

const SYSTEMS = { linux: 'Linux', win32: 'Windows', darwin: 'macOS' };

const installersIn = (folder: string): string[] => fs.readdirSync(folder).filter(isInstaller);

async function pack(build: Build, target: Target, format: string): Promise<void> {
  stageApp(build.community, target, build.home, path.join(build.stage, 'app'));
  await runBuilder({
    projectDir: path.join(build.stage, 'app'),
    targets: Platform.fromString(target.platform).createTarget(format, Arch[target.arch]),
    config: builderConfig(build, target),
    publish: 'never',
  });
}

/** The .deb is made from the zip's folder, so it comes after it. */
function formatsFor(platform: NodeJS.Platform): [Target, string][] {
  if (platform === 'win32') return ['zip', 'nsis'].map((format) => [{ platform, arch: 'x64' }, format]);
  if (platform === 'darwin') return (['x64', 'arm64'] as const).map((arch) => [{ platform, arch }, 'dmg']);
  const arch = process.arch === 'arm64' ? 'arm64' : 'x64';
  return ['zip', 'deb', 'AppImage'].map((format) => [{ platform: 'linux', arch }, format]);
}

function reasonToSkip(format: string, offline: boolean): string | undefined {
  if (format === 'AppImage' && offline) return 'its tools must be downloaded';
  const hasDebTools = (): boolean => ['dpkg-deb', 'fakeroot'].every((tool) => succeeds(tool, ['--version']));
  return format === 'deb' && !hasDebTools() ? 'it needs dpkg-deb and fakeroot' : undefined;
}

/** One format's failure does not cost the others, and leaves no half-written file. */
async function packAll(
  build: Build,
  system: NodeJS.Platform,
  offline: boolean,
): Promise<{ skipped: string[]; failed: string[] }> {
  const out = path.join(build.stage, 'out');
  fs.mkdirSync(out);
  const failed: string[] = [];
  const skipped = Object.entries(SYSTEMS)
    .filter(([platform]) => platform !== system)
    .map(
      ([platform, name]) =>
        `${name}: ${platform === 'win32' ? 'add --windows' : `build it on ${name}, or with the GitHub workflow`}`,
    );

  for (const [target, format] of formatsFor(system)) {
    const name = `${format} for ${SYSTEMS[target.platform]} ${target.arch}`;
    const reason = reasonToSkip(format, offline);
    if (reason) {
      skipped.push(`${name}: ${reason}`);
      continue;
    }
    console.log(`Packaging ${name}…`);
    const finished = installersIn(out);
    try {
      await (format === 'deb' ? buildDeb(build, target) : pack(build, target, format));
    } catch (error) {
      failed.push(`Could not build ${name}: ${messageOf(error)}`);
      for (const file of installersIn(out)) if (!finished.includes(file)) fs.rmSync(path.join(out, file));
    }
  }
  return { skipped, failed };
}

async function deliver(out: string, release: string): Promise<void> {
  for (const name of installersIn(out)) {
    fs.copyFileSync(path.join(out, name), path.join(release, name));
    console.log(`Built ${path.join(release, name)} (${Math.round(fs.statSync(path.join(out, name)).size / 1e6)} MB)`);
  }
  const sums: string[] = [];
  for (const name of installersIn(release))
    sums.push(`${await hashOfFile(path.join(release, name), SHA256)}  ${name}\n`);
  fs.writeFileSync(path.join(release, 'SHA256SUMS'), sums.join(''));
}

export async function dist(home: Home, file: string, options: DistOptions): Promise<void> {
  const community = options.plain ? PLAIN_ASHGATE : loadCommunity(file);
  const release = path.resolve(options.out);
  const system = options.windows ? 'win32' : process.platform;
  // Found out now rather than after minutes of building.
  fs.mkdirSync(release, { recursive: true });
  fs.accessSync(release, fs.constants.W_OK);
  console.log(`Making installers for ${plain(community.name)}.`);

  // Files in a package must be readable by everyone, whatever the operator's own default is.
  process.umask(0o022);
  const stage = fs.mkdtempSync(path.join(tmpdir(), 'ashgate-build-'));
  process.on('exit', () => fs.rmSync(stage, { recursive: true, force: true }));
  if (!options.plain) await stageCommunity(community, path.join(stage, 'app', 'community'));
  writeIcons(community.icon ?? path.join(home.bundles, 'renderer/icon.png'), path.join(stage, 'icons'), system);

  await ensureSystemPackages([...PACKAGING_PACKAGES, ...(options.windows ? NSIS_PACKAGES : [])]);
  if (options.windows) useSystemNsis(stage);
  if (fs.existsSync('/usr/bin/7za')) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  const runtime =
    system === process.platform
      ? await ensureElectron(home.root, { retryOfficial: !options.offline, asksFirst: true })
      : await ensureWindowsElectron(home.root, options.offline ?? false);
  const isTestBuild = runtime.isTestRuntime || home.hasTestHooks;

  const { skipped, failed } = await packAll(
    { home, community, runtime, stage, isTestBuild },
    system,
    options.offline ?? runtime.isTestRuntime,
  );
  await deliver(path.join(stage, 'out'), release);
  noteBuilds(release, installersIn(path.join(stage, 'out')), runtime.version);
  for (const reason of skipped) console.log(`Skipped ${reason}.`);
  if (isTestBuild) console.log('These are test builds. Do not hand them to players.');
  if (failed.length > 0) {
    throw new Error(
      `${failed.join('\n')}\nIf a download failed, see "Without GitHub" in ${manualPage(home, 'installers')}`,
    );
  }
}
