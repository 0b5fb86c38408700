import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { safePath } from '../../../core/packs/paths';
import { StoredFiles, withPublishedPacks } from '../../../operator/site/content';
import { gathered } from '../../support/gathered';
import { failureOf } from '../../../shared/failure';
import { failureIn } from '../../support/computer';
import { filesUnder, writeFiles } from '../../support/files';
import { moddedFolder } from '../../support/game-folder';
import { metafileOf, mrpackIndex, mrpackOf, OPTIONAL, packwizOf } from '../../support/packs';
import { hash, zipOf } from '../../support/zip';

const CLEAN = { 'mods/a.jar': 'a', 'config/配置.toml': 'c' };
const GBK_NAME = Buffer.concat([
  Buffer.from('overrides/config/'),
  Buffer.from('c5e4d6c3', 'hex'),
  Buffer.from('.toml'),
]);
const index = mrpackIndex();
const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [prefix + name, content]));
const plain = { 'modrinth.index.json': index, ...under('overrides/', CLEAN) };

test.each(
  Object.entries({
    backslashes: { 'modrinth.index.json': index, 'overrides\\mods\\a.jar': 'a', 'overrides\\config\\配置.toml': 'c' },
    'GBK names': [
      ['modrinth.index.json', index],
      ['overrides/mods/a.jar', 'a'],
      [GBK_NAME, 'c'],
    ],
    'one folder down, from a Mac': {
      ...under('Oak 2/', plain),
      '__MACOSX/Oak 2/._modrinth.index.json': 'x',
      'Oak 2/overrides/mods/.DS_Store': 'x',
    },
    'other letter case, and UTF-16': {
      'Modrinth.Index.JSON': Buffer.from(`\ufeff${JSON.stringify(index)}`, 'utf16le'),
      'Overrides/Mods/a.jar': 'a',
      'Overrides/config/配置.toml': 'c',
    },
    'client and server overrides': {
      ...plain,
      'overrides/mods/a.jar': 'old',
      'client-overrides/mods/a.jar': 'a',
      'server-overrides/mods/s.jar': 's',
    },
    'the launcher’s own places': {
      ...plain,
      ...under('overrides/', {
        '.ashgate/pack.json': 'x',
        'games/b/saves/w': 'x',
        'Runtime/x': 'x',
        'launcher_accounts.json': 'x',
      }),
    },
    'a pack.toml with old line endings and pasted spaces': {
      ...packwizOf(CLEAN),
      'pack.toml': 'name\u00a0= "Oak"\r[index]\r',
    },
    'a zipped folder': under('pack/', CLEAN),
  }),
)('a zip with %s installs as a clean one does', async (_, entries) => {
  const game = await moddedFolder();
  game.publish(zipOf(entries));
  await game.play({ version: '1.21.4' });
  expect(game.files()).toEqual(CLEAN);
  expect(filesUnder(game.folder).filter((file) => fs.readFileSync(file, 'utf8') === 'x')).toEqual([]);
});

test('a .mrpack: sides, alternative addresses, odd names, and sizes that are wrong', async () => {
  const game = await moddedFolder();
  const { mod, put } = game.host;
  const odd = ['a b [1].jar', 'c+d.jar', '100%.jar', 'no#1.jar'].map((name) => mod(`mods/${name}`));
  const second = mod('mods/second.jar');
  second.downloads.unshift(put('page', '<html>Not here</html>'), `${game.host.origin}/gone`);
  game.publish(
    mrpackOf([
      ...odd,
      second,
      mod('mods/size.jar', 'x', { fileSize: 9 }),
      mod('mods/server.jar', 's', { env: { client: 'unsupported' } }),
      mod('mods/map.jar', 'm', OPTIONAL),
    ]),
  );
  const { release } = await game.play();
  expect(release).toMatchObject({ version: '1.21.4', loader: { id: 'fabric', version: '0.16.10' } });
  expect(Object.keys(game.files()).sort()).toEqual(
    [...odd.map((file) => file.path), 'mods/second.jar', 'mods/size.jar'].sort(),
  );
});

test.each(['path', 'folder', 'address'])('packwiz by %s', async (how) => {
  const game = await moddedFolder();
  const { mod, put } = game.host;
  const option = (isDefault) => ({ option: { optional: true, default: isDefault } });
  const old = metafileOf(mod('mods/old.jar', 'Hello world'));
  const files = packwizOf(
    {
      'mods/a.pw.toml': metafileOf(mod('mods/a.jar', 'a'), { option: { optional: false } }),
      'mods/on.toml': metafileOf(mod('mods/on.jar', 'on'), option(true)),
      'mods/off.pw.toml': metafileOf(mod('mods/off.jar'), option(false)),
      'mods/old.pw.toml': { ...old, download: { ...old.download, 'hash-format': 'murmur2', hash: '1423925525' } },
      'mods/server.pw.toml': { filename: 's.jar', side: 'server', download: { mode: 'metadata:curseforge' } },
      'config/[x] 50% #1+.cfg': 'odd',
      'template.txt': 'aliased',
      '.github/ci.yml': 'litter',
    },
    { 'template.txt': { alias: 'config/alias.txt' } },
  );
  for (const [name, content] of Object.entries(files)) put(`oak/${name}`, content);
  const folder = writeFiles(path.join(game.outer, 'wiz'), files);
  const pack = { path: path.join(folder, 'pack.toml'), folder, address: `${game.host.origin}/oak/pack.toml` }[how];
  expect((await game.play({ pack })).release.loader.id).toBe('quilt');
  expect(game.files()).toEqual({
    'mods/a.jar': 'a',
    'mods/on.jar': 'on',
    'mods/old.jar': 'Hello world',
    'config/[x] 50% #1+.cfg': 'odd',
    'config/alias.txt': 'aliased',
  });
});

test('every format reads the same once it is bundled for an installer', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf([game.host.mod('mods/b.jar', 'b'), game.host.mod('mods/c.jar', 'c', OPTIONAL)], CLEAN));
  const [stored, keys] = [new StoredFiles(), { pack: game.packFile }];
  const pack = path.join(
    game.outer,
    withPublishedPacks({ game: keys }, [await gathered(keys)], stored, 'bundled/').game.pack,
  );
  await stored.copyInto(path.dirname(pack));
  await game.play();
  writeFiles(game.folder, { 'config/配置.toml': 'edited' });
  expect((await game.play({ pack })).changes).toBeUndefined();
  fs.rmSync(game.at('mods'), { recursive: true });
  await game.play({ pack });
  expect(game.files()).toEqual({ 'mods/a.jar': 'a', 'mods/b.jar': 'b', 'config/配置.toml': 'edited' });
});

const listing = (file) => mrpackOf([{ path: file, hashes: { sha1: hash('x') }, downloads: ['http://127.0.0.1:9/x'] }]);
const ESCAPES = [
  '../x',
  'mods/../../x',
  '..\\x',
  '/etc/x',
  'C:/x',
  'C:x',
  'mods/NUL.jar',
  'config/com1',
  'mods/a.jar:stream',
  'mods/a. ',
  'ASHGAT~1/pack.json',
];

test.each(
  [
    ...ESCAPES.map((file) => [listing(file), 'packUnsafePath', file]),
    [zipOf({ ...plain, 'overrides/../../x': 'x' }), 'packUnsafePath', 'overrides/../../x'],
    [
      zipOf([...Object.entries(plain), ['overrides/mods/l', '/etc', { mode: 0o120777 }]]),
      'packLink',
      'overrides/mods/l',
    ],
    [zipOf({ ...plain, 'overrides/mods/A.jar': 'A' }), 'packClash', 'mods/A.jar'],
    [zipOf({ ...plain, 'overrides/mods/a.jar/b': 'b' }), 'packClash', 'mods/a.jar/b'],
    [
      zipOf({
        'manifest.json': { manifestType: 'minecraftModpack', minecraft: { version: '1.20' }, files: [{}, {}] },
        'overrides/mods/a.jar': 'a',
      }),
      'packCurseForge',
      'oak.mrpack',
    ],
    [zipOf({ 'readme.txt': 'hello' }), 'notAPack', 'oak.mrpack'],
    [zipOf(plain).subarray(0, 200), 'badArchive', 'oak.mrpack'],
    [zipOf({ 'modrinth.index.json': '{ "game": ' }), 'packUnreadable', 'modrinth.index.json'],
    [mrpackOf([], {}, { formatVersion: 2 }), 'packUnreadable', 'modrinth.index.json'],
    [mrpackOf([], {}, { dependencies: { minecraft: '../x' } }), 'packUnreadable', 'modrinth.index.json'],
    [
      mrpackOf([], {}, { dependencies: { minecraft: '1.21.4', forge: '1', neoforge: '2' } }),
      'packLoader',
      'modrinth.index.json',
    ],
    [mrpackOf([{ path: 'mods/a.jar', downloads: ['https://a.example/a'] }]), 'packUnhashed', 'mods/a.jar'],
    [
      mrpackOf([{ path: 'mods/a.jar', hashes: { sha1: hash('') }, downloads: ['file:///etc/passwd'] }]),
      'packNoAddress',
      'mods/a.jar',
    ],
    [
      zipOf(
        packwizOf({
          'mods/a.pw.toml': { filename: 'a.jar', download: { hash: hash(''), mode: 'metadata:curseforge' } },
        }),
      ),
      'packNoAddress',
      'mods/a.jar',
    ],
    [zipOf({ ...packwizOf({ 'config/a': 'a\n' }), 'config/a': 'a\r\n' }), 'packLineEndings', 'config/a'],
    [
      zipOf([...Object.entries(plain), ['overrides/bomb', 'x', { claimedSize: 3e9 }]]),
      'packTooLarge',
      'overrides/bomb',
    ],
    [
      mrpackOf(
        Array.from({ length: 100_001 }, (_, at) => ({
          path: `${at}`,
          hashes: { sha1: hash('') },
          downloads: ['http://127.0.0.1:9'],
        })),
      ),
      'packTooLarge',
      'oak.mrpack',
    ],
  ].map(([bytes, code, subject]) => ({ bytes, code, subject })),
)('$code: $subject, and nothing is written', async ({ bytes, code, subject }) => {
  const game = await moddedFolder();
  game.publish(bytes);
  expect(await failureIn(game.play())).toMatchObject({ code, subject });
  expect([game.files(), fs.readdirSync(game.outer).length]).toEqual([{}, 2]);
});

test('a path is either refused, or stays inside the folder on every system', () => {
  const name = fc.oneof(
    fc.constantFrom('..', '.', '', 'C:', 'nul', 'a', 'a.', ' '),
    fc.string({ unit: 'binary', maxLength: 4 }),
  );
  fc.assert(
    fc.property(fc.array(name), fc.constantFrom('/', '\\'), (names, separator) => {
      let safe;
      try {
        safe = safePath(names.join(separator));
      } catch (error) {
        return failureOf(error).code === 'packUnsafePath';
      }
      return (
        path.win32.resolve('C:\\game', safe) === `C:\\game\\${safe.replaceAll('/', '\\')}` &&
        path.posix.resolve('/game', safe) === `/game/${safe}`
      );
    }),
    { numRuns: 2000 },
  );
});
