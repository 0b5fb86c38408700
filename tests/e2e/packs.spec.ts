import fs from 'node:fs';
import path from 'node:path';
import { isMod } from '../../core/packs/paths';
import { never } from '../stand-ins/http';
import { writeFiles } from '../support/files';
import { mrpackOf, OPTIONAL, packFilesIn, startHost } from '../support/packs';
import { expect } from './fixtures';
import { test } from './play-fixtures';

test('a player picks an optional mod, is told of an update, and plays on when the next is broken', async ({
  app,
  folder,
  standIns,
  open,
  play,
}) => {
  const { mod } = await standIns.add(startHost());
  const publish = (...contents) => fs.writeFileSync(path.join(folder, 'oak.mrpack'), mrpackOf(...contents));
  const game = path.join(app.dataFolder, 'game');
  const session = async () => {
    await (await play()).ask({ exit: 0 });
    await expect(app.button('Stop game')).toHaveCount(0);
    return Object.keys(packFilesIn(game)).filter(isMod).sort();
  };
  publish([mod('mods/base-1.jar'), mod('mods/minimap-1.jar', 'map', OPTIONAL)], { 'config/a': '1' });
  await open({ pack: 'oak.mrpack' });
  await app.button('Mods').click();
  await app.page.getByRole('checkbox', { name: 'minimap' }).check();
  await app.button('Close').click();
  expect(await session()).toEqual(['mods/base-1.jar', 'mods/minimap-1.jar']);
  await expect(app.page.getByText('Minecraft 1.21.4 · Fabric 0.16.10')).toBeVisible();

  writeFiles(game, { 'config/a': 'mine' });
  publish([mod('mods/minimap-2.jar', 'new map', OPTIONAL)], { 'config/a': '2' });
  await app.restart();
  expect(await session()).toEqual(['mods/minimap-2.jar']);
  await expect(app.status('Your game was updated')).toContainText(
    /Updated: minimap-2.jar.*Removed: base-1.jar.*backup folder: config\/a/,
  );

  publish([{ ...mod('mods/b.jar'), path: '../b.jar' }]);
  expect(await session()).toEqual(['mods/minimap-2.jar']);
  await expect(app.alert('../b.jar leads outside')).toBeVisible();

  publish([mod('mods/minimap-2.jar', 'new map', OPTIONAL)], { 'config/a': '2' });
  writeFiles(game, { 'mods/minimap-2.jar': 'damaged' });
  await app.button('Mods').click();
  await app.button('Repair').click();
  await expect.poll(() => packFilesIn(game)['mods/minimap-2.jar']).toBe('new map');
});

test('each game has its own mods, saves and options, and shares the rest', async ({
  app,
  folder,
  mirror,
  gameServer,
  open,
  play,
}) => {
  writeFiles(folder, { 'creative/mods/edit.jar': 'edit' });
  const creative = {
    id: 'creative',
    name: 'Creative',
    version: '1.21.4',
    neoforge: '21.4.100',
    pack: 'creative',
    server: gameServer.address,
    jvmArgs: '-XX:+UseZGC -Da=b',
  };
  await open({ version: '1.21.4' }, { games: [creative] });
  await (await play()).ask({ exit: 0 });
  mirror.requests.length = 0;
  await app.page.getByRole('radio', { name: 'Creative' }).click();
  await app.restart();
  const { args } = await play();
  const game = path.join(app.dataFolder, 'game');
  expect(args).toEqual(
    expect.arrayContaining([path.join(game, 'games/creative'), 'net.neoforged.Main', '-XX:+UseZGC', '-Da=b']),
  );
  expect(Object.keys(packFilesIn(game))).toEqual(['servers.dat']);
  expect(Object.keys(packFilesIn(path.join(game, 'games/creative'))).sort()).toEqual(['mods/edit.jar', 'servers.dat']);
  expect(mirror.requests.filter((request) => /assets|client\.jar/.test(request.path))).toEqual([]);
});

test('a player who cancels an update that never ends plays with the mods they have', async ({
  app,
  folder,
  standIns,
  gameServer,
  open,
  play,
}) => {
  const host = await standIns.add(startHost());
  const publish = (name) => fs.writeFileSync(path.join(folder, 'oak.mrpack'), mrpackOf([host.mod(name)]));
  publish('mods/a.jar');
  await open({ pack: 'oak.mrpack' });
  await (await play()).ask({ exit: 0 });
  publish('mods/b.jar');
  host.override('b.jar', never);
  await app.button('Play').click();
  await expect.poll(host.fetched).toContain('b.jar');
  await app.button('Cancel').click();
  await app.button('Play without updating').click();
  await expect.poll(() => gameServer.players.length).toBe(1);
});
