import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parseCommunity } from '../../../core/community/read';
import { tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';

function read(keys) {
  const folder = writeFiles(tempFolder(), { 'Packs/Oak.mrpack': '' });
  const text = typeof keys === 'string' ? keys : JSON.stringify(keys).slice(1, -1);
  return { ...parseCommunity(Buffer.from(`{ "id": "oak", "name": "Oak", ${text} }`), folder), folder };
}

test('a pack is found by a Windows path in any letter case, or by an address as people paste it', () => {
  const { community, folder } = read(
    String.raw`"games": [{ "id": "a", "pack": "packs\oak.mrpack" }, { "id": "b", "pack": " oak.example/my pack/pack.toml" }]`,
  );
  expect(community.games.map(({ pack }) => pack.toLowerCase())).toEqual([
    path.join(folder, 'packs/oak.mrpack').toLowerCase(),
    'https://oak.example/my%20pack/pack.toml',
  ]);
  expect(fs.existsSync(community.games[0].pack)).toBe(true);
});

test.each([
  [{ game: { pack: 'http://oak.example/oak.mrpack' } }, 'needsHttps', 'game.pack'],
  [{ game: { pack: 'ftp://oak.example/oak.mrpack' } }, 'badUrl', 'game.pack'],
  [{ game: { version: '1.20.1', forge: '1', fabric: '2' } }, 'twoLoaders', 'game.forge'],
  [{ games: [{ id: 'a', quilt: '1' }] }, 'loaderNeedsVersion', 'games[0].quilt'],
  [{ games: [{ id: 'a' }, { id: 'A' }] }, 'gameIdTaken', 'games[1].id'],
  [{ games: [{ id: 'aux' }] }, 'gameIdTaken', 'games[0].id'],
  [{ games: [{ id: '../a' }] }, 'badId', 'games[0].id'],
  [{ game: { jvmArgs: ['-cp', 'x'] } }, 'badJvmArgs', 'game.jvmArgs'],
  [{ game: { jvmArgs: ['@file'] } }, 'badJvmArgs', 'game.jvmArgs'],
])('%j is refused', (keys, code, key) => {
  expect(read(keys).errors).toMatchObject([{ code, key }]);
});

test('Java options may be pasted as one text', () => {
  const { community, warnings } = read({
    game: { jvmArgs: '-Xmx4G --add-opens java.base/java.lang=ALL-UNNAMED -Dmotto=a - b' },
  });
  expect(community.game.jvmArgs).toEqual(['-Xmx4G', '--add-opens', 'java.base/java.lang=ALL-UNNAMED', '-Dmotto=a - b']);
  expect(warnings).toMatchObject([{ code: 'memoryFlag' }]);
});
