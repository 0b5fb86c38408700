import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { findJava } from '../../../electron/install/plan/own-java';
import { makePrivateFolder } from '../../../electron/install/windows/system';
import { codePageHolds } from '../../../core/parse/code-pages';
import { startMirror } from '../../stand-ins/mirror';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running, tempFolder } from '../../support/computer';
import { filesUnder, readFiles, writeFiles } from '../../support/files';

test.each([
  [1252, 'José O’Neil €', '张'],
  [1251, 'Иван', 'é'],
  [936, '张三', '한'],
  [950, '張三', '张'],
  [932, 'たろう山田', '한'],
  [949, '홍길동', 'ไ'],
  [0, 'plain', 'é'],
])('code page %i holds %s and not %s', (codePage, held, lacking) => {
  expect([codePageHolds(codePage, held), codePageHolds(codePage, lacking), codePageHolds(codePage, '😀')]).toEqual([
    true,
    false,
    false,
  ]);
});

async function underCodePage1252(profile) {
  const [server, mirror] = [await running(startYggdrasil()), await running(startMirror())];
  const computer = new Computer([server], { game: { version: '1.21.4', mirror: mirror.origin } });
  computer.dataFolder = writeFiles(path.join(computer.dataFolder, profile), { 'game/options.txt': 'mine' });
  computer.javaHost = {
    codePage: async () => 1252,
    sharedFolders: ['共享', tempFolder()],
    makePrivateFolder: () => Promise.reject(new Error('denied')),
  };
  await computer.start();
  await computer.signIn(server);
  return { computer, mirror, play: () => failureIn(computer.application.play(true)) };
}

test('with no folder that Java can spell and others cannot write to, Play says so before it downloads', async () => {
  const { computer, mirror, play } = await underCodePage1252('张三');
  expect([await play(), mirror.requests]).toEqual([
    { code: 'unspellableFolder', subject: computer.view.gameFolder },
    [],
  ]);
  expect(readFiles(computer.view.gameFolder)).toEqual({ 'options.txt': 'mine' });
});

test('a folder whose name ends in ! is one that Java cannot use', async () =>
  expect((await (await underCodePage1252('Games!')).play()).code).toBe('unspellableFolder'));

test('a player name, an own Java or a new folder that Java cannot spell is explained', async () => {
  const { computer, mirror, play } = await underCodePage1252('plain');
  const { application, services } = computer;
  services.settings.update({ preferences: { javaPath: 'C:\\张三\\javaw.exe' } });
  expect([(await play()).code, computer.view.game.cures]).toEqual(['unspellableJava', [{ kind: 'defaultJava' }]]);
  expect(
    (await failureIn(application.onGameFolder((service, signal) => service.moveFolder('游戏', signal)))).code,
  ).toBe('unspellableFolder');
  vi.spyOn((await application.profiles()).wardrobe, 'currentName').mockResolvedValue('玩家');
  expect([await play(), mirror.requests]).toEqual([{ code: 'unspellableName', subject: '玩家' }, []]);
});

// Wine's icacls does nothing, so what it is told is checked here.
test('a shared folder loses its inherited rights, and is not used if someone wrote to it first', async () => {
  const parent = tempFolder();
  const run = vi.fn(async () => '');
  const folder = await makePrivateFolder(parent, run);
  const rights = [expect.stringContaining(os.userInfo().username), '*S-1-5-18:(OI)(CI)F', '*S-1-5-32-544:(OI)(CI)F'];
  expect(run).toHaveBeenCalledWith('icacls', [folder, '/inheritance:r', '/grant:r', ...rights]);
  expect(
    (await failureIn(makePrivateFolder(parent, async (_, [made]) => writeFiles(made, { 'planted.dll': '' })))).code,
  ).toBe('folderTaken');
});

test('on Windows an own Java is an .exe, whose ending may be left out', () => {
  const home = writeFiles(tempFolder(), { 'README.txt': '', 'run.bat': '', 'bin/java.exe': '' });
  for (const file of filesUnder(home)) fs.chmodSync(file, 0o755);
  expect(findJava(path.join(home, 'bin/java'), 'win32')).toBe(path.join(home, 'bin/java.exe'));
  for (const name of ['README.txt', 'run.bat'])
    expect(() => findJava(path.join(home, name), 'win32')).toThrow('badJava');
});
