import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { extractFile, uncacheAll } from '@electron/asar';
import keytar from 'keytar';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import { withArchive } from '../../core/disk/archive';
import { runSystemTool } from '../../electron/install/windows/system';
import { factsOf } from '../../core/feed/installer-names';
import { tempFolder } from '../support/computer';
import { filesUnder, readFiles, removeFolder, writeFiles } from '../support/files';

const { LOCALAPPDATA, APPDATA, ASHGATE_INSTALLERS } = process.env;
const LONG = { timeout: 90_000 };
/** electron-builder's version 5 UUID of org.ashgate.ashgate-test-oak, under which the first release registered itself. */
const GUID = '7048385f-5055-5fff-8e03-d7a386342515';
const UNINSTALL_KEY = `HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\${GUID}`;

const homeOf = (id) => path.join(LOCALAPPDATA, 'Programs', `ashgate-${id}`);
const built = (build, ending) => filesUnder(path.join(ASHGATE_INSTALLERS, build)).find((file) => file.endsWith(ending));
const exitOf = async (program, ...args) =>
  (await once(spawn(program, args, { stdio: 'ignore', timeout: 120_000 }), 'exit'))[0];
const install = (build, ...flags) => exitOf(built(build, '.exe'), '/S', ...flags);
const registry = (...args) => runSystemTool('reg', args).catch(() => '');
const nameIn = (home) =>
  JSON.parse(extractFile(path.join(home, 'resources/app.asar'), 'community\\community.json')).name;
const shortcuts = () =>
  fs
    .readdirSync(path.join(APPDATA, 'Microsoft/Windows/Start Menu/Programs'))
    .filter((name) => name.includes('Oak'))
    .sort();

/** It copies itself elsewhere and returns at once. The registry goes last. */
async function uninstall(id, home = homeOf(id)) {
  const program = path.join(home, `Uninstall ashgate-${id}.exe`);
  if (!fs.existsSync(program)) return;
  await exitOf(program, '/S');
  await expect
    .poll(() => registry('query', 'HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall', '/s'), LONG)
    .not.toContain(`ashgate-${id}.exe`);
}

/** Node, under the installed program's name. */
async function runAs(id) {
  const program = path.join(homeOf(id), `ashgate-${id}.exe`);
  fs.copyFileSync(process.execPath, program);
  const child = spawn(program, ['-e', 'console.log(); process.stdin.resume()'], { stdio: 'pipe' });
  const ended = once(child, 'exit');
  await once(child.stdout, 'data');
  return { isRunning: () => child.exitCode === null, end: () => (child.stdin.end(), ended) };
}

afterEach(async () => {
  uncacheAll();
  for (const id of ['test-oak', 'test-oakvale']) {
    await uninstall(id);
    await removeFolder(homeOf(id));
  }
});

test('there is an installer and a zip, and a stand-in’s are marked', async () => {
  const names = await withArchive(built('first', '.zip'), async (entries) => entries.map(({ name }) => name));
  expect(names).toEqual(
    expect.arrayContaining([
      'ashgate-test-oak.exe',
      'resources/app.asar.unpacked/node_modules/keytar/prebuilds/win32-x64/keytar.node',
    ]),
  );
  expect(factsOf(path.basename(built('first', '.exe')), 'test-oak')).toMatchObject({
    target: 'win-x64.exe',
    isTestBuild: true,
  });
});

test('it installs per user, upgrades silently once the app has ended, and uninstalls only itself', async () => {
  const home = homeOf('test-oak');
  const data = writeFiles(path.join(APPDATA, 'ashgate-test-oak'), { 'game/saves/w/level.dat': 'world' });
  await keytar.setPassword('ashgate-test-oak', 'entry', 'token');
  onTestFinished(() => Promise.all([removeFolder(data), keytar.deletePassword('ashgate-test-oak', 'entry')]));
  expect([await install('first'), await install('neighbour'), nameIn(home)]).toEqual([0, 0, 'Oak']);
  expect(await registry('query', UNINSTALL_KEY)).toContain(home);
  writeFiles(home, { 'mine.txt': 'mine' });

  const [own, neighbour] = [await runAs('test-oak'), await runAs('test-oakvale')];
  const upgrade = install('second', '--updated');
  await expect.poll(() => fs.existsSync(path.join(home, '.new/Uninstall ashgate-test-oak.exe')), LONG).toBe(true);
  uncacheAll();
  expect(nameIn(home)).toBe('Oak');
  await own.end();
  expect(await upgrade).toBe(0);
  uncacheAll();
  expect([nameIn(home), shortcuts()]).toEqual(['Café $Oak "2"', ['Café ＄Oak ＂2＂.lnk', 'Oakvale.lnk']]);

  await uninstall('test-oak');
  expect([readFiles(home), shortcuts(), neighbour.isRunning(), nameIn(homeOf('test-oakvale'))]).toEqual([
    { 'mine.txt': 'mine' },
    ['Oakvale.lnk'],
    true,
    'Oakvale',
  ]);
  expect([readFiles(data), await keytar.getPassword('ashgate-test-oak', 'entry')]).toEqual([
    { 'game/saves/w/level.dat': 'world' },
    'token',
  ]);
  await neighbour.end();
});

test('it upgrades what the first release’s installer left, wherever that is', async () => {
  const home = writeFiles(tempFolder(), {
    'ashgate-test-oak.exe': 'old',
    'Uninstall ashgate-test-oak.exe': 'old',
    'resources/app.asar': 'old',
    'resources/gone.txt': 'old',
  });
  await registry('add', `HKCU\\Software\\${GUID}`, '/v', 'InstallLocation', '/d', home, '/f');
  await registry('add', UNINSTALL_KEY, '/v', 'DisplayVersion', '/d', '0.0.1', '/f');
  expect([await install('first'), nameIn(home), fs.existsSync(homeOf('test-oak'))]).toEqual([0, 'Oak', false]);
  expect([
    Object.values(readFiles(home)).includes('old'),
    (await registry('query', UNINSTALL_KEY)).includes('0.0.1'),
  ]).toEqual([false, false]);
  await uninstall('test-oak', home);
  expect(fs.existsSync(home)).toBe(false);
});
