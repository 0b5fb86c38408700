import fs from 'node:fs';
import nbt from 'prismarine-nbt';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { choicesFor } from '../../../core/packs/options';
import { html, never } from '../../stand-ins/http';
import { FakeClock } from '../../support/fakes';
import { writeFiles } from '../../support/files';
import { moddedFolder } from '../../support/game-folder';
import { metafileOf, mrpackOf, OPTIONAL, packwizOf } from '../../support/packs';

test('an update keeps what is the player’s, fetches only what changed, and says what it did', async () => {
  const game = await moddedFolder();
  const { mod } = game.host;
  const first = {
    'config/kept': '1',
    'config/changed': '1',
    'config/dropped': '1',
    'config/plain': '1',
    'options.txt': '1',
    'saves/Intro/level.dat': '1',
  };
  game.publish(
    mrpackOf([mod('mods/same.jar'), mod('mods/gone.jar'), mod('mods/Case.jar', 'case'), mod('mods/up-1.0.jar')], first),
  );
  expect((await game.play()).changes).toBeUndefined();
  const own = {
    'config/kept': 'mine',
    'options.txt': 'my keys',
    'saves/Intro/level.dat': 'played',
    'mods/own.jar': 'own',
  };
  writeFiles(game.folder, { ...own, 'config/changed': 'mine 2', 'config/dropped': 'mine 3', 'config/new': 'mine 4' });

  const second = {
    'config/kept': '1',
    'config/changed': '2',
    'config/plain': '2',
    'config/new': '2',
    'options.txt': '2',
    'saves/Intro/level.dat': '2',
    'saves/Intro/r.mca': '2',
  };
  game.publish(
    mrpackOf([mod('mods/same.jar'), mod('mods/case.jar', 'case'), mod('mods/up-1.1.jar', 'up')], second, {
      versionId: '2',
    }),
  );
  game.host.fetched();
  const { changes } = await game.play();
  expect(game.host.fetched()).toEqual(['up-1.1.jar']);
  expect(game.files()).toEqual({
    ...own,
    'config/changed': '2',
    'config/plain': '2',
    'config/new': '2',
    'mods/same.jar': 'content of mods/same.jar',
    'mods/case.jar': 'case',
    'mods/up-1.1.jar': 'up',
  });
  expect(game.backups().sort()).toEqual([
    ['config/changed', 'mine 2'],
    ['config/dropped', 'mine 3'],
    ['config/new', 'mine 4'],
  ]);
  expect(changes).toEqual({
    edition: '2',
    added: [],
    updated: ['case.jar', 'up-1.1.jar'],
    removed: ['gone.jar'],
    otherFiles: 4,
    backups: ['config/changed', 'config/dropped', 'config/new'],
  });

  await game.play({ pack: undefined, version: '1.21.4' });
  expect(Object.keys(game.files()).sort()).toEqual(['mods/own.jar', 'options.txt', 'saves/Intro/level.dat']);
});

test('damaged and deleted files come back, and a reset also undoes edits', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf([game.host.mod('mods/a.jar', 'a')], { 'config/a': 'a', 'config/b': 'b' }));
  await game.play();
  writeFiles(game.folder, { 'mods/a.jar': 'x', 'config/a': 'mine' });
  fs.rmSync(game.at('config/b'));
  await game.play();
  expect(game.files()).toEqual({ 'mods/a.jar': 'a', 'config/a': 'mine', 'config/b': 'b' });
  await game.play({}, { resetsEdits: true });
  expect([game.files()['config/a'], game.backups()]).toEqual(['a', expect.arrayContaining([['config/a', 'mine']])]);
});

test('own mods are moved aside where they are not allowed, and one that the pack shared is never deleted', async () => {
  const game = await moddedFolder();
  writeFiles(game.folder, {
    'mods/own.JAR': 'own',
    'mods/1.21.4/deep.jar': 'deep',
    'mods/data/notes.txt': 'notes',
    'mods/shared.jar': 's',
  });
  game.publish(mrpackOf([game.host.mod('mods/shared.jar', 's')]));
  expect((await game.play({ allowOwnMods: false })).changes.backups.sort()).toEqual([
    'mods/1.21.4/deep.jar',
    'mods/own.JAR',
  ]);
  game.publish(mrpackOf());
  await game.play();
  expect([game.files(), game.backups().length]).toEqual([{ 'mods/data/notes.txt': 'notes' }, 3]);
});

test('the choice of an optional mod outlasts a chain of renames', async () => {
  const game = await moddedFolder();
  const names = [
    ['minimap-1.0.jar', 'a'],
    ['Minimap-fabric-2.0+mc1.21.jar', 'b'],
    ['world-map.jar', 'b'],
    ['[1.21] World Map v3.jar', 'c'],
  ];
  let choices;
  for (const [name, content] of names) {
    game.publish(
      mrpackOf([
        game.host.mod(`mods/${name}`, content, OPTIONAL),
        game.host.mod('mods/minimap-addon-1.0.jar', 'z', OPTIONAL),
      ]),
    );
    choices ??= choicesFor((await game.play()).found.pack, {}, { [`mods/${name}`]: true });
    choices = choicesFor((await game.play({}, { choices })).found.pack, choices);
    expect(game.files()).toEqual({ [`mods/${name}`]: content });
  }
});

test.each([
  ['a web page', html(200), { code: 'packWebPage', subject: 'mods/b.jar' }],
  ['an old file', { status: 200, body: 'older' }, { code: 'packFileChanged', subject: 'mods/b.jar' }],
  ['nothing', html(404), { code: 'downloadMissing', subject: 'mods/b.jar' }],
])('when a host serves %s, the old pack stays whole and starts on its own loader', async (_, reply, failure) => {
  const game = await moddedFolder();
  game.publish(mrpackOf([game.host.mod('mods/a.jar', 'a')], { 'config/a': '1' }));
  await game.play();
  game.publish(
    mrpackOf(
      [game.host.mod('mods/b.jar', 'b')],
      { 'config/a': '2' },
      { dependencies: { minecraft: '1.21.4', 'quilt-loader': '0.28.1' } },
    ),
  );
  game.host.override('b.jar', reply);
  expect(await game.play()).toMatchObject({ failure, release: { loader: { id: 'fabric' } } });
  expect(game.files()).toEqual({ 'mods/a.jar': 'a', 'config/a': '1' });
  game.host.override('b.jar');
  expect((await game.play()).failure).toBeUndefined();
  expect(game.files()).toEqual({ 'mods/b.jar': 'b', 'config/a': '2' });
});

test('a pack whose loader cannot be installed is not applied', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf([], { 'mods/a.jar': 'a' }));
  await game.play();
  game.publish(mrpackOf([], { 'mods/b.jar': 'b' }, { dependencies: { minecraft: '1.21.4', forge: '0.0.1' } }));
  expect([(await game.play()).failure.code, game.files()]).toEqual(['unknownLoader', { 'mods/a.jar': 'a' }]);
});

describe('a pack by address', () => {
  const large = (content) => mrpackOf([], { 'mods/a.jar': content, 'config/large': 'x'.repeat(300_000) });
  async function installed() {
    const game = await moddedFolder();
    // Time stands still, so only the test decides that a host is late.
    game.tools.clock = new FakeClock();
    const pack = game.host.put('oak.mrpack', large('1'));
    await game.play({ pack });
    game.host.fetched();
    return { ...game, pack, mod: () => game.files()['mods/a.jar'] };
  }

  test('costs one conditional request while it is unchanged, and only the newest copy is kept', async () => {
    const game = await installed();
    await game.play({ pack: game.pack });
    expect(game.host.requests.map(({ headers }) => 'if-none-match' in headers)).toEqual([true]);
    game.host.put('oak.mrpack', large('2'));
    await game.play({ pack: game.pack });
    expect([game.mod(), fs.readdirSync(game.at('.ashgate/downloads')).length]).toEqual(['2', 2]);
  });

  test.each([
    [html(503), 'serverError'],
    [html(200), 'packWebPage'],
    [{ status: 200, body: 'PK and junk' }, 'badArchive'],
  ])('that answers %j leaves the copy to play and repair from', async (reply, code) => {
    const game = await installed();
    game.host.override('', reply);
    fs.rmSync(game.at('mods/a.jar'));
    expect([(await game.play({ pack: game.pack })).failure?.code, game.mod()]).toEqual([code, '1']);
  });

  test('that is slow is waited for 2 s, and its update is there at the next Play', async () => {
    const game = await installed();
    const play = async () => {
      game.host.override('', () => game.tools.clock.advance(2000).then(never));
      return game.play({ pack: game.pack });
    };
    game.host.put('oak.mrpack', large('2'));
    const { finder } = await play();
    expect([finder.wasLate, game.mod()]).toEqual([true, '1']);
    game.host.override('');
    await game.use((installer) => finder.with(installer.downloader).fetchAhead(game.pack));
    await play();
    expect(game.mod()).toBe('2');
  });

  test('in packwiz fetches only the indexes and the mod that changed', async () => {
    const game = await moddedFolder();
    game.tools.clock = new FakeClock();
    for (const content of ['1', '2']) {
      const files = packwizOf({
        'mods/a.pw.toml': metafileOf(game.host.mod('mods/a.jar', content)),
        'mods/b.pw.toml': metafileOf(game.host.mod('mods/b.jar')),
        'config/c': 'c',
      });
      for (const [name, text] of Object.entries(files)) game.host.put(name, text);
      game.host.fetched();
      await game.play({ pack: `${game.host.origin}/pack.toml` });
    }
    expect(game.host.fetched()).toEqual(['pack.toml', 'index.toml', 'a.pw.toml', 'a.jar']);
  });
});

test('the community’s server is put in a server list that the game can read, and follows a move', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf());
  await game.play({ name: 'Oak 橡木', server: 'oak.example:25566' });
  await game.play({ server: 'other.example' });
  const list = nbt.simplify(nbt.parseUncompressed(fs.readFileSync(game.at('servers.dat'))));
  expect(list).toEqual({ servers: [{ name: 'Oak 橡木', ip: 'other.example' }] });
});

test('a player’s own server list gets the community’s server once, and keeps its entries', async () => {
  const game = await moddedFolder();
  const listOf = (...ips) =>
    nbt.writeUncompressed(
      nbt.comp({ servers: nbt.list(nbt.comp(ips.map((ip) => ({ ip: nbt.string(ip), hidden: nbt.byte(0) })))) }),
    );
  const play = async () => {
    await game.play({ pack: undefined, version: '1.21.4', server: 'oak.example' });
    return nbt.simplify(nbt.parseUncompressed(fs.readFileSync(game.at('servers.dat')))).servers.map(({ ip }) => ip);
  };
  fs.writeFileSync(game.at('servers.dat'), listOf('a.example', 'b.example'));
  expect(await play()).toEqual(['oak.example', 'a.example', 'b.example']);
  fs.writeFileSync(game.at('servers.dat'), listOf('a.example'));
  expect(await play()).toEqual(['a.example']);
});

test('a resource pack and a shader pack that an update renames stay on', async () => {
  const game = await moddedFolder();
  const publish = (version) =>
    game.publish(
      mrpackOf([], { [`resourcepacks/Bäume ${version}.zip`]: version, [`shaderpacks/BSL_v${version}.zip`]: version }),
    );
  const settings = (version) => ({
    'options.txt': `fov:1\nresourcePacks:["vanilla","file/Bäume ${version}.zip","file/mine.zip"]\n`,
    'config/iris.properties': `shaderPack=BSL_v${version}.zip\n`,
  });
  await (publish('1.0'), game.play());
  writeFiles(game.folder, settings('1.0'));
  await (publish('1.1'), game.play());
  expect(game.files()).toMatchObject(settings('1.1'));
});

test('"java" brings a newer runtime than the game’s own, and never an older one', async () => {
  const game = await moddedFolder();
  const runtimeOf = async (keys) =>
    /runtime.([a-z-]+?)-(linux|mac|windows)/.exec((await game.play({ pack: undefined, ...keys })).plan.javaPath)[1];
  expect([await runtimeOf({ version: '1.8.9', java: 21 }), await runtimeOf({ version: '1.21.4', java: 8 })]).toEqual(
    Array(2).fill('java-runtime-delta'),
  );
});

test('with its host gone, the installed pack starts without a deleted config, and with its own Java options', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf([game.host.mod('mods/a.jar', 'a'), game.host.mod('config/a.txt')]));
  await game.play({ jvmArgs: ['-Dold'] });
  await game.host.stop();
  fs.rmSync(game.at('config/a.txt'));
  expect(await game.play({ jvmArgs: ['-Dnew'] })).toMatchObject({
    failure: { code: 'unreachable' },
    release: { jvmArgs: ['-Dold'] },
  });
  expect(game.files()).toEqual({ 'mods/a.jar': 'a' });
});

test('an empty folder that a cut-off update left does not keep a pack’s world away', async () => {
  const game = await moddedFolder();
  fs.mkdirSync(game.at('saves/Intro/region'), { recursive: true });
  game.publish(mrpackOf([], { 'saves/Intro/level.dat': '1' }));
  await game.play();
  expect(game.files()).toEqual({ 'saves/Intro/level.dat': '1' });
});

test('a config that is deleted comes back, also from a folder whose listing was remembered', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf([], { 'config/a': 'a', 'config/b': 'b' }));
  await game.play();
  const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  onTestFinished(() => later.mockRestore());
  await game.play();
  // Longer than the coarsest step of a local file system's clock.
  await sleep(50);
  fs.rmSync(game.at('config/a'));
  await game.play();
  expect(game.files()).toEqual({ 'config/a': 'a', 'config/b': 'b' });
});
