import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { planServer } from '../../../operator/game-server/server-update';
import { folderRemote } from '../../../operator/site/upload/folder';
import { startMirror } from '../../stand-ins/mirror';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { ashgate, startAshgate } from '../../support/command';
import { running, tempFolder } from '../../support/computer';
import { feedWorld } from '../../support/feed-world';
import { filesHolding, readFiles, writeFiles } from '../../support/files';
import { fabricJar, forgeJar } from '../../support/jars';
import { failure, success } from '../../support/outcomes';
import { backupsIn } from '../../support/packs';
import { hash } from '../../support/zip';

const game = { version: '1.21.4', fabric: '0.16.10', pack: 'pack' };
const OWN = {
  'server.properties': 'level-name=oak',
  'oak/level.dat': 'world',
  'plugins/p/config.yml': 'plugin',
  'mods/own.jar': 'own',
};

async function serving(pack) {
  const { publisher, site } = await feedWorld();
  const target = writeFiles(tempFolder(), OWN);
  const edit = (files) => writeFiles(path.join(publisher.folder, 'pack'), files);
  edit(pack);
  const sync = (community = {}, flag = '--yes') => (
    publisher.write({ game, ...community }),
    ashgate(publisher.folder, 'server', target, flag)
  );
  const added = () =>
    Object.keys(readFiles(target))
      .filter((name) => !(name in OWN) && !/^(\.ashgate|backups-by)/.test(name))
      .sort();
  return { publisher, site, target, edit, sync, added };
}

test('brings the server’s side, backs up what was edited, and touches nothing of the server’s own', async () => {
  const { publisher, site, target, edit, sync, added } = await serving({
    'mods/both.jar': fabricJar('both'),
    'mods/map.jar': fabricJar('map', { environment: 'client' }),
    'mods/guard.jar': fabricJar('guard', { environment: 'server' }, { mark: 'FOR-THE-SERVER' }),
    'config/a.toml': 'first',
    'options.txt': 'o',
    'oak/level.dat': 'other',
    'plugins/p/config.yml': 'other',
  });
  expect(await sync({}, '--dry-run')).toEqual(success(/Write +mods\/both.jar[^]*stays +mods\/own.jar/));
  expect(readFiles(target)).toEqual(OWN);
  expect(await sync()).toEqual(success('Restart the server'));
  expect(added()).toEqual(['config/a.toml', 'mods/both.jar', 'mods/guard.jar']);
  await publisher.publish({ game });
  expect(filesHolding(site, ['FOR-THE-SERVER', 'guard.jar'])).toEqual([]);

  writeFiles(target, { 'config/a.toml': 'edited there' });
  fs.rmSync(path.join(edit({ 'config/a.toml': 'second' }), 'mods/both.jar'));
  await sync();
  expect([added(), backupsIn(target)]).toEqual([
    ['config/a.toml', 'mods/guard.jar'],
    [['config/a.toml', 'edited there']],
  ]);
  expect(readFiles(target)).toMatchObject({ ...OWN, 'config/a.toml': 'second' });
  expect(await sync()).toEqual(success('up to date'));
});

test('a mod of no stated side is listed until the operator settles it, and the server’s side is checked', async () => {
  const { sync, added } = await serving({
    'mods/a.jar': forgeJar('a', [['lib', '[1,)']]),
    'mods/lib.jar': forgeJar('lib'),
  });
  const forge = { version: '1.20.1', forge: '47.4.0', pack: 'pack' };
  expect(await sync({ game: forge }, '--dry-run')).toEqual(
    success('which side these are for: mods/a.jar, mods/lib.jar'),
  );
  expect(await sync({ game: { ...forge, clientOnly: ['lib'] } })).toEqual(failure('On the server, a needs lib'));
  expect((await sync({ game: { ...forge, clientOnly: ['a'], bothSides: ['lib'] } })).output).not.toContain(
    'which side',
  );
  expect(added()).toEqual(['mods/lib.jar']);
});

test('puts authlib-injector there, and prints what the server needs', async () => {
  const [mirror, signIn] = [await running(startMirror()), await running(startYggdrasil())];
  const { sync, added } = await serving({ 'config/a.toml': 'a' });
  const { output } = await sync({ game: { ...game, mirror: mirror.origin }, authServers: [signIn.origin] });
  expect(output).toContain(`-javaagent:authlib-injector.jar=${signIn.root}\nIn server.properties:\n  online-mode=true`);
  expect(added()).toEqual(['authlib-injector.jar', 'config/a.toml']);
});

test('cut short at any moment, the next run finishes, even with another pack', async () => {
  const modsOf = (round) =>
    Object.fromEntries(
      Array.from({ length: 25 }, (_, at) => [
        `mods/m${at}-${round}.jar`,
        fabricJar(`m${at}`, { version: `${round}.0.0` }),
      ]),
    );
  const { publisher, target, edit, sync, added } = await serving(modsOf(0));
  await sync();
  const replace = (round) => (fs.rmSync(path.join(publisher.folder, 'pack'), { recursive: true }), edit(modsOf(round)));
  for (const changes of [3, 30, 60]) {
    replace(changes);
    const child = startAshgate(publisher.folder, ['server', target, '--yes']);
    let seen = 0;
    const watcher = fs.watch(path.join(target, 'mods'), () => ++seen >= changes && child.kill('SIGKILL'));
    await once(child, 'exit');
    watcher.close();
  }
  replace(99);
  expect(await sync()).toEqual(success());
  expect([added(), readFiles(target)]).toEqual([Object.keys(modsOf(99)).sort(), expect.objectContaining(OWN)]);
}, 60_000);

test('a config that was never sent does not pass for an edit, however many runs were cut short', async () => {
  vi.stubEnv('XDG_CACHE_HOME', tempFolder());
  const target = writeFiles(tempFolder(), { 'config/a.toml': 'the server’s' });
  const origin = writeFiles(tempFolder(), { a: 'the pack’s' });
  const config = { path: 'config/a.toml', entry: 'a', hash: hash('the pack’s', 'sha256') };
  const whole = folderRemote(target);
  const hangUp = () => Promise.reject(new Error('hung up'));
  const write = (name, file) => (name === config.path ? hangUp() : whole.write(name, file));
  const sync = async (remote, files) =>
    (await planServer(remote, target, { pack: { files }, origin, release: { version: '1.21.4' } })).apply();

  for (const files of [[config], []])
    await expect(sync({ ...whole, write, remove: hangUp }, files)).rejects.toThrow('hung up');
  await sync(whole, [config]);
  expect(readFiles(target)[config.path]).toBe('the pack’s');
});
