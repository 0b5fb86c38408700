import fs from 'node:fs';
import path from 'node:path';
import { AppInfo } from 'app-builder-lib';
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { readCommunity } from '../../../core/community/read';
import { noteBuilds, withInstallers } from '../../../operator/site/installers';
import { StoredFiles } from '../../../operator/site/content';
import { gathered } from '../../support/gathered';
import { builderConfig, fileSafeName } from '../../../operator/packaging/builder-config';
import { linuxIcon, readIcon, writeIcons } from '../../../operator/packaging/icons';
import { windowsSigning } from '../../../operator/packaging/signing';
import { stageApp, stageCommunity } from '../../../operator/packaging/stage';
import { tempFolder } from '../../support/computer';
import { filesUnder, writeFiles } from '../../support/files';
import { picture } from '../../support/pictures';

const { community } = readCommunity('examples/oakvale/community.json');
const home = { root: process.cwd(), bundles: 'dist' };
const TARGETS = [
  { platform: 'linux', arch: 'x64' },
  { platform: 'win32', arch: 'x64' },
  { platform: 'darwin', arch: 'x64' },
  { platform: 'darwin', arch: 'arm64' },
];

test.each(TARGETS)('the configuration for $platform $arch fits electron-builder’s schema', async (target) => {
  const runtime = { folder: 'runtime', version: '45.0.0', isTestRuntime: false };
  const config = await getConfig(
    tempFolder(),
    null,
    builderConfig({ home, community, runtime, stage: 'stage' }, target),
  );
  const validate = (changes) => validateConfiguration({ ...config, ...changes }, { add: () => {} });
  await validate({});
  await expect(validate({ nsis: { perMachin: false } })).rejects.toThrow();
  expect(config).toMatchObject({ appId: 'org.ashgate.ashgate-oakvale', nsis: { perMachine: false } });
  expect(config.toolsets.appimage).toMatch(/^1\./);
  expect(config.mac.extendInfo.NSMicrophoneUsageDescription).toContain('microphone');
  for (const file of [config.mac.entitlements, config.mac.entitlementsInherit])
    expect(fs.readFileSync(file, 'utf8')).toMatch(/allow-jit[^]*device\.audio-input<\/key>\s*<true/);
  expect(config.artifactName).toBe('ashgate-oakvale-${version}-${os}-${arch}.${ext}');
});

test.each(TARGETS)(
  '$platform $arch gets its own binary and no other, and the community as it was read',
  async (target) => {
    const folder = path.join(tempFolder(), 'app');
    await stageCommunity(community, [await gathered(community.game)], path.join(folder, 'community'));
    stageApp(community, target, home, folder);
    const files = filesUnder(folder).map((file) => path.relative(folder, file).replaceAll(path.sep, '/'));
    expect(files.filter((file) => /\.node$|cli\//.test(file))).toEqual([
      `keytar/prebuilds/${target.platform}-${target.arch}/keytar.node`,
    ]);
    const staged = readCommunity(path.join(folder, 'community', 'community.json')).community;
    expect(staged).toEqual({
      ...community,
      $schema: undefined,
      icon: staged.icon,
      background: staged.background,
      game: { ...community.game, pack: expect.stringMatching(/packs.[\da-f]{64}\.json$/) },
    });
    expect(fs.readFileSync(staged.background)).toEqual(fs.readFileSync(community.background));
  },
);

test.each([
  ['橡木谷 Oakvale', '橡木谷 Oakvale'],
  ['${env.HOME} "A/B"', '＄｛env.HOME｝ ＂A／B＂'],
  ["Bob's server...", 'Bob’s server'],
  ['oakvale.app', 'oakvale．app'],
  ['NUL', 'ashgate-oak'],
  ['..', 'ashgate-oak'],
])('the name %s becomes the file name %s', (name, expected) =>
  expect(fileSafeName({ id: 'oak', name })).toBe(expected),
);

test('one small, oblong PNG yields every icon format', () => {
  const folder = tempFolder();
  const file = path.join(folder, 'icon.png');
  fs.writeFileSync(
    file,
    picture(64, 32, () => [200, 10, 20, 255]),
  );
  for (const platform of ['linux', 'win32', 'darwin']) writeIcons(file, folder, platform);

  for (const size of [32, 512]) {
    const { data } = PNG.sync.read(fs.readFileSync(linuxIcon(folder, size)));
    const pixel = (y) => [...data.subarray(y * size * 4, y * size * 4 + 4)];
    expect([pixel(0)[3], pixel(size / 2)]).toEqual([0, [200, 10, 20, 255]]);
  }
  expect(fs.readFileSync(path.join(folder, 'icon.ico')).readUInt32LE(0)).toBe(0x10000);
  expect(fs.readFileSync(path.join(folder, 'icon.icns')).toString('latin1', 0, 4)).toBe('icns');

  fs.truncateSync(file, 60);
  expect(() => readIcon(file)).toThrow('damaged');
});

test.each(['Café', 'Майнкрафт', '마인크래프트'])(
  'on macOS, the bundle states %s in the bytes that name its helpers',
  (name) => {
    const config = builderConfig({ home, community: { ...community, name }, runtime: {}, stage: 'stage' }, TARGETS[2]);
    // As electron-builder's macOS packager makes it.
    const { productName, sanitizedProductName } = new AppInfo(
      { config, metadata: { name: 'a', version: '1.0.0' } },
      null,
      config.mac,
      true,
    );
    expect([productName, productName.normalize('NFC')]).toEqual([sanitizedProductName, name]);
  },
);

test('Windows signing takes a command, a token’s certificate or all of Azure’s settings', async () => {
  const file = path.join(tempFolder(), 'a $b & c.exe');
  const WINDOWS_SIGN_COMMAND = `"${process.execPath}" -e "fs.writeFileSync(process.env.FILE_TO_SIGN, 'signed')"`;
  await windowsSigning({ WINDOWS_SIGN_COMMAND }).signtoolOptions.sign({ path: file });
  expect(fs.readFileSync(file, 'utf8')).toBe('signed');
  await expect(windowsSigning({ WINDOWS_SIGN_COMMAND: 'exit 3' }).signtoolOptions.sign({ path: file })).rejects.toThrow(
    'code 3',
  );
  expect(windowsSigning({ WINDOWS_CERTIFICATE_NAME: 'Oak' })).toMatchObject({
    signtoolOptions: { certificateSubjectName: 'Oak' },
  });
  expect(() => windowsSigning({ AZURE_SIGNING_ACCOUNT: 'oak' })).toThrow('AZURE_SIGNING_ENDPOINT');
});

test('installers from several computers, merged in one folder, each keep the Electron they were built on', async () => {
  const merged = tempFolder();
  const names = ['linux-x64.zip', 'win-x64.exe', 'mac-x64.dmg'].map((ending) => `ashgate-oak-1.0.0-${ending}`);
  writeFiles(merged, { [names[0]]: 'older', 'builds.json': JSON.stringify({ [names[0]]: { electron: '45.0.0' } }) });
  for (const index of [1, 2]) {
    const own = tempFolder();
    writeFiles(own, { [names[index]]: 'newer' });
    noteBuilds(own, [names[index]], `45.0.${index}`);
    fs.cpSync(own, merged, { recursive: true });
  }
  const files = names.map((name) => path.join(merged, name));
  const { installers: stored } = await withInstallers(files, [], 'oak', new StoredFiles());
  expect(stored.map(({ electron }) => electron)).toEqual(['45.0.0', '45.0.1', '45.0.2']);
});

test.each([
  [{ game: { jvmArgs: Array(101).fill('-Da=b') } }, 'game.jvmArgs'],
  [{ news: Array(50).fill({ title: 'a', text: '橡'.repeat(1900) }) }, '256 KiB'],
])('a community that the launcher would refuse is not built in', async (keys, cause) => {
  await expect(stageCommunity({ ...community, ...keys }, [], tempFolder())).rejects.toThrow(cause);
});
