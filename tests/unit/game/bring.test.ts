import path from 'node:path';
import { expect, test } from 'vitest';
import { bringOptions, mergeBroughtOptions } from '../../../electron/bring/options';
import { failureIn, tempFolder } from '../../support/computer';
import { readFiles, writeFiles } from '../../support/files';
import { player } from '../../support/player';

test.runIf(process.platform !== 'win32')(
  'things are copied where ticked, over the pack’s defaults and over nothing of the player’s',
  async () => {
    const { desk, folder, publish, send, play } = await player();
    publish([], { 'options.txt': 'version:4189\nrenderDistance:8\nkey_key.jump:key.keyboard.space\n' });
    const source = writeFiles(path.join(desk, '.minecraft'), {
      'options.txt': 'renderDistance:32\r\nkey_key.jump:key.mouse.4\r\nlastServer:private.example\r\n',
      'saves/Home/level.dat': 'theirs',
      'saves/New/level.dat': 'new',
      'xaero/minimap/Multiplayer_oak/dim%0/mw.txt': 'waypoints',
      'resourcepacks/a.zip': 'pack',
    });
    writeFiles(folder, { 'saves/Home/level.dat': 'mine' });
    const before = readFiles(source);
    expect(await send('listThings')).toMatchObject([
      { id: source, counts: { settings: 1, worlds: 2, waypoints: 1, resourcePacks: 1 } },
    ]);
    expect((await failureIn(send('bringThings', { id: desk, things: ['worlds'] }))).code).toBe('notOffered');
    expect(await send('bringThings', { id: source, things: ['settings', 'worlds', 'waypoints'] })).toEqual({
      copied: 2,
      kept: 1,
    });
    await play();
    expect(readFiles(folder)).toMatchObject({
      'options.txt': 'version:4189\nrenderDistance:8\nkey_key.jump:key.mouse.4\n',
      'saves/Home/level.dat': 'mine',
      'saves/New/level.dat': 'new',
      'xaero/minimap/Multiplayer_oak/dim%0/mw.txt': 'waypoints',
    });
    expect([readFiles(source), 'resourcepacks/a.zip' in readFiles(folder)]).toEqual([before, false]);
  },
);

test.runIf(process.platform !== 'win32')('nothing is brought under a running game', async () => {
  const { desk, send, start, ended } = await player();
  const id = writeFiles(path.join(desk, '.minecraft'), { 'saves/Home/level.dat': '' });
  await start('exec sleep 60');
  expect((await failureIn(send('bringThings', { id, things: ['worlds'] }))).code).toBe('gameInUse');
  await ended(send('stopGame'));
});

test.each([
  ['key_key.jump:57', '1.21.4', {}, 'mouseSensitivity:0.3\nversion:1519\n'],
  ['key_key.jump:57', '1.8.9', {}, 'key_key.jump:57\nmouseSensitivity:0.3\n'],
  ['key_key.jump:key.mouse.4', '1.8.9', {}, 'mouseSensitivity:0.3\n'],
  ['', '1.21.4', { 'config/yosbr/options.txt': 'version:9\nfov:1' }, 'version:9\nfov:1\nmouseSensitivity:0.3\n'],
])('%j goes into %s only where the formats agree', async (line, version, files, expected) => {
  const folder = writeFiles(tempFolder(), files);
  await bringOptions(writeFiles(tempFolder(), { 'options.txt': `${line}\nmouseSensitivity:0.3` }), folder);
  await mergeBroughtOptions(folder, version, 0);
  expect(readFiles(folder)['options.txt']).toBe(expected);
});
