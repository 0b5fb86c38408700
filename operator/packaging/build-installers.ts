import fs from 'node:fs';
import path from 'node:path';
import { Arch, build as runBuilder, Platform } from 'electron-builder';
import type { Community } from '../../core/community/schema';
import { hashOfFile, SHA256 } from '../../core/disk/wanted-file';
import { plain } from '../community-file';
import type { Desk } from '../desk';
import { type Home, manualPage } from '../home';
import type { Gathered } from '../packs/gather';
import { scratchFolder } from '../scratch';
import { isInstaller, noteBuilds } from '../site/installers';
import { latestBuilds } from '../site/signing';
import type { Runtime } from '../system/electron-runtime';
import { messageOf, succeeds } from '../system/processes';
import { ensureSystemPackages, PACKAGING_PACKAGES } from '../system/system-packages';
import { type Build, builderConfig } from './builder-config';
import { buildDeb } from './deb';
import { writeIcons } from './icons';
import { NSIS_PACKAGES, useSystemNsis } from './nsis';
import { stageApp, stageCommunity, type Target } from './stage';

interface Order {
  community: Community;
  /** Absent for plain Ashgate. */
  desk?: Desk;
  games: Gathered[];
  /** A function is asked only once the community has proved fit. */
  runtime: Runtime | (() => Promise<Runtime>);
  system: NodeJS.Platform;
  out: string;
  offline?: boolean;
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
        `${name}: ${platform === 'win32' ? '"ashgate dist --windows" builds it' : `build it on ${name}, or with the GitHub workflow`}`,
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

export async function buildInstallers(
  home: Home,
  { community, desk, games, system, out, offline, ...order }: Order,
): Promise<void> {
  // Found out now rather than after minutes of building.
  fs.mkdirSync(out, { recursive: true });
  fs.accessSync(out, fs.constants.W_OK);
  console.log(`Making installers for ${plain(community.name)}.`);

  // Files in a package must be readable by everyone, whatever the operator's own default is.
  process.umask(0o022);
  const [stage, builtAt] = [scratchFolder(), Date.now()];
  if (desk) await stageCommunity(community, games, path.join(stage, 'app', 'community'), builtAt);
  writeIcons(community.icon ?? path.join(home.bundles, 'renderer/icon.png'), path.join(stage, 'icons'), system);

  await ensureSystemPackages([...PACKAGING_PACKAGES, ...(system === 'win32' ? NSIS_PACKAGES : [])]);
  if (system === 'win32') useSystemNsis(stage);
  if (fs.existsSync('/usr/bin/7za')) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  const runtime = typeof order.runtime === 'function' ? await order.runtime() : order.runtime;
  const isTestBuild = runtime.isTestRuntime || home.hasTestHooks;

  const { skipped, failed } = await packAll(
    { home, community, runtime, stage, isTestBuild },
    system,
    offline ?? runtime.isTestRuntime,
  );
  await deliver(path.join(stage, 'out'), out);
  const build = community.updates && { keys: community.updates.keys, url: community.updates.url, builtAt };
  noteBuilds(out, installersIn(path.join(stage, 'out')), runtime.version, build);
  if (build) desk?.note({ builds: latestBuilds([...desk.notes.builds, build]) });
  for (const reason of skipped) console.log(`Skipped ${reason}.`);
  if (isTestBuild) console.log('These are test builds. Do not hand them to players.');
  if (failed.length > 0)
    throw new Error(
      `${failed.join('\n')}\nIf a download failed, see "Without GitHub" in ${manualPage(home, 'installers')}`,
    );
}
