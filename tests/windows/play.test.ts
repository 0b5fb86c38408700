import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import keytar from 'keytar';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { systemClock } from '../../core/async/clock';
import { explainDiskError } from '../../core/disk/disk';
import { thisHost } from '../../electron/install/windows/spelling';
import { systemCodePage } from '../../electron/install/windows/system';
import { decodeCodePage, UTF8_CODE_PAGE } from '../../core/parse/code-pages';
import { osKeychain } from '../../electron/storage/keychain';
import { failureOf } from '../../shared/failure';
import { startMirror } from '../stand-ins/mirror';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { Computer, failureIn, running, tempFolder } from '../support/computer';
import { readFiles, removeFolder, writeFiles } from '../support/files';
import { gameFolder, moddedFolder } from '../support/game-folder';
import { mrpackOf } from '../support/packs';
import { run } from '../support/run';
import { realJava } from './real-java';

const EXCLUSIVE = 0x10000000;
const LONG = { timeout: 60_000 };
const tools = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-java-'));
let java;
beforeAll(async () => void (java = await realJava(tools)));
afterAll(() => removeFolder(tools));

/** Real time, whose timers end with the app that set them. */
function realClock() {
  const cancels = [];
  const after = (ms, action) => cancels[cancels.push(systemClock.after(ms, action)) - 1];
  return { ...systemClock, after, timers: { clear: () => cancels.splice(0).forEach((cancel) => cancel()) } };
}

/** Signed in through the Credential Manager, on a community whose mirror serves real Java. */
async function player(game = {}, profile = 'José O’Neil & co') {
  const [server, mirror] = [await running(startYggdrasil()), await running(startMirror({ ...java, assetCount: 1 }))];
  const computer = new Computer([server], { game: { version: '1.21.4', mirror: mirror.origin, ...game } });
  const service = `ashgate-test-${randomUUID()}`;
  const shared = tempFolder();
  Object.assign(computer, {
    clock: realClock(),
    keychain: osKeychain(service),
    dataFolder: path.join(computer.dataFolder, profile),
    javaHost: { ...thisHost, sharedFolders: [shared] },
  });
  fs.mkdirSync(computer.dataFolder);
  onTestFinished(async () => {
    computer.clock.timers.clear();
    for (const { account } of await keytar.findCredentials(service)) await keytar.deletePassword(service, account);
  });
  await computer.start();
  await computer.signIn(server);
  const at = (name) => path.join(computer.view.gameFolder, name);
  const ended = () => expect.poll(() => computer.view.game.state, LONG).not.toBe('running');
  const start = async () => {
    fs.rmSync(at('joined'), { force: true });
    await computer.application.play(true);
  };
  const play = async () => {
    await start();
    await ended();
    expect(computer.view.game).toEqual({ state: 'idle' });
    return fs.readFileSync(at('joined'), 'utf8');
  };
  return { computer, server, mirror, service, shared, at, start, play, ended };
}

test('a sign-in lives in the Credential Manager, within its size limit, until the player signs out', async () => {
  const { computer, server, service } = await player();
  await computer.start();
  expect([computer.active.name, computer.active.connection.state]).toEqual(['Rowan', 'ready']);
  const read = `require('keytar').findCredentials('${service}').then((found) => console.log(JSON.stringify(found)))`;
  expect(await run(process.execPath, ['-e', read])).toContain(server.auth.issued[0]);

  // Wine takes any size. Windows refuses more than 2,560 bytes.
  const long = '测试'.repeat(3000);
  const { vault, list } = computer.services;
  await vault.write('long', { account: { ...list.all()[0], entry: 'long' }, secret: { accessToken: long } });
  expect((await keytar.findCredentials(service)).filter(({ password }) => Buffer.byteLength(password) > 2560)).toEqual(
    [],
  );
  expect(JSON.stringify(await vault.read('long'))).toContain(long);
  await computer.services.accounts.signOut(computer.active.id);
  expect(JSON.stringify(await keytar.findCredentials(service))).not.toContain(server.auth.issued[0]);
});

test('Play runs a processor and joins on real Java, and again after the folder has moved', async () => {
  const { computer, mirror, at, play } = await player({ neoforge: '21.4.100' });
  expect(await play()).toBe('Rowan 204');
  writeFiles(at('saves'), { 'w/level.dat': 'world' });
  const parent = tempFolder();
  await computer.application.onGameFolder((service, signal) => service.moveFolder(parent, signal));
  await mirror.stop();
  await computer.start();
  expect([await play(), readFiles(path.join(parent, 'ashgate-test/saves'))]).toEqual([
    'Rowan 204',
    { 'w/level.dat': 'world' },
  ]);
});

test('in a profile that the code page cannot spell, the game moves with its worlds, and plays', async ({ skip }) => {
  skip((await systemCodePage()) === UTF8_CODE_PAGE, 'This system spells everything.');
  const { computer, shared, at, play } = await player({ version: '1.8.9' }, '张 三 ไทย O’Neil & co');
  writeFiles(at('saves'), { 'w/level.dat': 'world' });
  expect([await play(), readFiles(at('saves'))]).toEqual(['Rowan 204', { 'w/level.dat': 'world' }]);
  expect([at('').startsWith(shared), computer.view.notices]).toEqual([true, ['gameFolderMoved']]);
});

test('a crash is readable, and its code is the one that can be searched for', async () => {
  const { computer, at, start, ended } = await player();
  writeFiles(at(''), { crash: '' });
  await start();
  await ended();
  const { exitCode, log } = computer.view.game;
  expect([exitCode, log.includes('übersprungen 测试')]).toEqual(['0xC0000005', true]);
  expect(log).toContain(decodeCodePage(await systemCodePage(), Buffer.from('café', 'latin1')));
});

test('the running game is known after a restart, and Stop game ends it', async () => {
  const { computer, at, start, ended } = await player();
  writeFiles(at(''), { stay: '' });
  onTestFinished(() => fs.rmSync(at('stay'), { force: true }));
  await start();
  await expect.poll(() => fs.existsSync(at('joined')), LONG).toBe(true);
  const { pid } = JSON.parse(fs.readFileSync(path.join(computer.dataFolder, 'running.json'), 'utf8'));
  await computer.start();
  expect(computer.view.game.state).toBe('running');
  computer.application.runningGame.stop();
  await ended();
  await expect.poll(() => failureIn((async () => process.kill(pid, 0))()), LONG).toEqual({ code: 'unexpected' });
});

test('an update that meets a locked file is whole at the next Play, and a change of letter case leaves one copy', async () => {
  const game = await moddedFolder();
  const { mod } = game.host;
  game.publish(mrpackOf([mod('mods/Map.jar', 'map'), mod('mods/old.jar')], { 'config/A.toml': '1' }));
  await game.play();
  game.publish(mrpackOf([mod('mods/map.jar', 'map'), mod('mods/new.jar', 'new')], { 'config/a.toml': '2' }));
  const lock = fs.openSync(game.at('mods/old.jar'), fs.constants.O_RDONLY | EXCLUSIVE);
  const failure = await game.play().catch((error) => failureOf(explainDiskError(error)));
  fs.closeSync(lock);
  expect(failure).toMatchObject({ code: 'diskError', subject: game.at('mods/old.jar') });
  await game.host.stop();
  await game.play();
  expect([game.files(), game.backups()]).toEqual([
    { 'mods/map.jar': 'map', 'mods/new.jar': 'new', 'config/a.toml': '2' },
    [],
  ]);
});

test('a natives jar is closed after unpacking, so it can be repaired and its folder deleted', async () => {
  const { run, at, folder } = await gameFolder();
  const jar = at('libraries/org/example/glue/1.0/glue-1.0-natives.jar');
  await run({ version: '1.8.9' });
  fs.writeFileSync(jar, 'damaged');
  await run({ version: '1.8.9' });
  expect(fs.readFileSync(jar, 'latin1')).toMatch(/^PK/);
  fs.renameSync(folder, `${folder} moved`);
});
