import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { Arch, build as runBuilder, Platform } from 'electron-builder';
import { PLAIN_ASHGATE } from '../electron/community/schema';
import { type Build, builderConfig } from './packaging/builder-config';
import { buildDeb } from './packaging/deb';
import { writeIcons } from './packaging/icons';
import { stageApp, type Target } from './packaging/stage';
import { bundle } from './lib/bundle';
import { ensureElectron } from './lib/electron-runtime';
import { loadCommunity, plain, userPath } from './lib/operator';
import { script, succeeds } from './lib/processes';
import { ensureSystemPackages, PACKAGING_PACKAGES } from './lib/system-packages';

const INSTALLER = /\.(deb|zip|AppImage|exe|dmg)$/;
const SYSTEMS = { linux: 'Linux', win32: 'Windows', darwin: 'macOS' };

async function pack(build: Build, target: Target, formats: string[]): Promise<void> {
  console.log(`Packaging ${formats.join(' and ')} for ${SYSTEMS[target.platform]} ${target.arch}…`);
  stageApp(build.community, target, path.join(build.stage, 'bundle'), path.join(build.stage, 'app'));
  await runBuilder({
    targets: Platform.fromString(target.platform).createTarget(formats, Arch[target.arch]),
    config: builderConfig(build, target),
    publish: 'never',
  });
}

/** Each system builds its own installers. Resolves to what was left out, with the reason. */
async function packForThisSystem(build: Build): Promise<string[]> {
  const skipped = Object.entries(SYSTEMS)
    .filter(([platform]) => platform !== process.platform)
    .map(([, name]) => `${name}: build it on ${name}, or with the GitHub workflow`);

  if (process.platform === 'win32') {
    await pack(build, { platform: 'win32', arch: 'x64' }, ['nsis', 'zip']);
  } else if (process.platform === 'darwin') {
    for (const arch of ['x64', 'arm64'] as const) await pack(build, { platform: 'darwin', arch }, ['dmg']);
  } else {
    const target: Target = { platform: 'linux', arch: process.arch === 'arm64' ? 'arm64' : 'x64' };
    await pack(build, target, ['zip']);
    if (succeeds('dpkg-deb', ['--version'])) {
      console.log('Packaging the .deb…');
      await buildDeb(build, target);
    } else skipped.push('.deb: it needs dpkg-deb and fakeroot');
    if (build.runtime.isTestRuntime) skipped.push('AppImage: its tools are downloaded from the same place as Electron');
    else
      await pack(build, target, ['AppImage']).catch((error: Error) =>
        skipped.push(`AppImage: ${error.message.split('\n')[0]}`),
      );
  }
  return skipped;
}

function publish(out: string, release: string): void {
  fs.mkdirSync(release, { recursive: true });
  for (const name of fs.readdirSync(out).filter((file) => INSTALLER.test(file))) {
    fs.copyFileSync(path.join(out, name), path.join(release, name));
    console.log(`Built ${path.join(release, name)} (${Math.round(fs.statSync(path.join(out, name)).size / 1e6)} MB)`);
  }
  const sums = fs
    .readdirSync(release)
    .filter((name) => INSTALLER.test(name))
    .map(
      (name) =>
        `${createHash('sha256')
          .update(fs.readFileSync(path.join(release, name)))
          .digest('hex')}  ${name}\n`,
    );
  fs.writeFileSync(path.join(release, 'SHA256SUMS'), sums.join(''));
}

script(async () => {
  const {
    positionals: [file],
    values,
  } = parseArgs({ allowPositionals: true, options: { out: { type: 'string' } } });
  const community = file ? loadCommunity(file) : PLAIN_ASHGATE;
  console.log(`Making installers for ${plain(community.name)}.`);

  // Files in a package must be readable by everyone, whatever the operator's own default is.
  process.umask(0o022);
  fs.mkdirSync('.stage', { recursive: true });
  const stage = fs.mkdtempSync(path.resolve('.stage', 'build-'));
  process.on('exit', () => fs.rmSync(stage, { recursive: true, force: true }));
  writeIcons(community.icon ?? 'renderer/public/icon.png', path.join(stage, 'icons'), process.platform);

  await ensureSystemPackages(PACKAGING_PACKAGES);
  if (fs.existsSync('/usr/bin/7za')) process.env.ELECTRON_BUILDER_7ZIP_PATH ??= '/usr/bin/7za';
  const runtime = await ensureElectron(process.cwd(), true);
  await bundle('release', path.join(stage, 'bundle'));

  const skipped = await packForThisSystem({ community, runtime, stage });
  publish(path.join(stage, 'out'), values.out ? userPath(values.out) : path.resolve('release'));
  for (const reason of skipped) console.log(`Skipped ${reason}.`);
  if (runtime.isTestRuntime) console.log('These are test builds on an old Electron. Do not hand them to players.');
});
