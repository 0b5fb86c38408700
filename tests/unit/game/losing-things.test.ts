import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { choicesFor } from '../../../core/packs/options';
import { FolderLock } from '../../../electron/play/folder-lock';
import { html, never } from '../../stand-ins/http';
import { Computer, failureIn } from '../../support/computer';
import { FakeClock } from '../../support/fakes';
import { writeFiles } from '../../support/files';
import { moddedFolder } from '../../support/game-folder';
import { fabricJar } from '../../support/jars';
import { mrpackOf, OPTIONAL } from '../../support/packs';
import { zipOf } from '../../support/zip';

const plain = (version) => ({ pack: undefined, version });
const builtIn = { id: '', name: 'Oak', version: '1.8.9' };

async function halfUploaded() {
  const game = await moddedFolder();
  game.publish(mrpackOf([game.host.mod('mods/a.jar')]));
  game.host.override('a.jar', html(404));
  return game;
}

describe('a pack that is half uploaded', () => {
  test('starts the installer’s game in a folder that has run nothing', async () => {
    expect((await (await halfUploaded()).play({}, { builtIn })).release.version).toBe('1.8.9');
  });

  test.each(['this version', 'version 1.1'])(
    'starts what %s last ran there, never the installer’s older game',
    async (by) => {
      const game = await halfUploaded();
      const { plan } = await game.play(plain('1.21.4'));
      await game.use((installer) => installer.noteUse(plan));
      if (by === 'version 1.1') fs.rmSync(game.at('.ashgate/last-run.json'));
      expect(await game.play({}, { builtIn })).toMatchObject({
        release: { version: '1.21.4' },
        failure: { code: 'downloadMissing' },
      });

      fs.rmSync(game.at('versions/1.21.4/1.21.4.json'));
      game.mirror.override('/1.21.4.json', html(404));
      expect((await failureIn(game.play({}, { builtIn }))).code).toBe('downloadMissing');
    },
  );
});

describe('worlds', () => {
  async function played() {
    const game = await moddedFolder();
    await game.play(plain('1.8.9'));
    const save = (text) => writeFiles(game.folder, { 'saves/w/level.dat': text });
    save('first');
    return { game, save };
  }

  test('are copied before the version or the loader changes, and the last two copies stay', async () => {
    const { game, save } = await played();
    expect((await game.play(plain('1.8.9'))).worldsBackedUp).toBe(false);
    for (const [keys, text] of [
      [plain('1.21.4'), 'second'],
      [{ ...plain('1.21.4'), fabric: '0.16.10' }, 'third.'],
      [plain('1.8.9'), ''],
    ]) {
      game.tools.clock.time += 1000;
      expect((await game.play(keys)).worldsBackedUp).toBe(true);
      save(text);
    }
    expect(game.backups().sort()).toEqual([
      ['saves/w/level.dat', 'second'],
      ['saves/w/level.dat', 'third.'],
    ]);
  });

  test('without room for a copy nothing changes until the player says so', async () => {
    const { game } = await played();
    await game.run();
    const statfs = vi.spyOn(fs, 'statfsSync').mockReturnValue({ bavail: 0, bsize: 1, blocks: 1 });
    onTestFinished(() => statfs.mockRestore());
    for (let again = 0; again < 2; again++)
      expect((await failureIn(game.play(plain('1.21.4')))).code).toBe('noRoomForBackup');
    expect((await game.play(plain('1.21.4'), { skipsBackup: true })).release.version).toBe('1.21.4');
  });
});

test('version, memory and Java are each game’s own, and start from what version 1.1 stored', async () => {
  const computer = await new Computer([], { games: [{ id: 'a' }, { id: 'b' }] }).start();
  computer.services.settings.update({ preferences: { memoryMb: 2048, gameVersion: '1.8.9' } });
  await computer.application.preferences.change({ memoryMb: 3072, gameVersion: null });
  await computer.application.preferences.change({ gameId: 'b' });
  const { preferences, games } = (await computer.start()).view;
  expect([preferences.memoryMb, games.map(({ release }) => release)]).toEqual([2048, [undefined, 'Minecraft 1.8.9']]);
  await computer.application.preferences.change({ gameId: 'a' });
  expect(computer.view.preferences.memoryMb).toBe(3072);
});

test('a mod stays on when it becomes optional, and when only the id inside stays the same', async () => {
  const game = await moddedFolder();
  const stranger = game.host.mod('mods/stranger.jar', fabricJar('stranger'), OPTIONAL);
  let choices = {};
  for (const [name, version, more] of [
    ['map-1.jar', '1'],
    ['map-2.jar', '2', OPTIONAL],
    ['atlas.jar', '3', OPTIONAL],
    ['atlas.jar', '3', OPTIONAL],
  ]) {
    game.publish(
      mrpackOf([
        game.host.mod(`mods/${name}`, fabricJar('map', { version }), more),
        ...(version === '3' ? [stranger] : []),
      ]),
    );
    const ready = await game.play({}, { choices });
    choices = choicesFor(ready.found.pack, ready.choices);
    expect(Object.keys(game.files())).toEqual([`mods/${name}`]);
  }
});

test('a jar that comes back at each start is backed up once', async () => {
  const game = await moddedFolder();
  game.publish(mrpackOf());
  const reports = [];
  for (let start = 0; start < 3; start++) {
    writeFiles(game.folder, { 'mods/1.12.2/library.jar': 'library' });
    reports.push((await game.play({ allowOwnMods: false })).changes?.backups);
  }
  expect([reports, game.backups().length, game.files()]).toEqual([
    [['mods/1.12.2/library.jar'], undefined, undefined],
    1,
    {},
  ]);
});

test('five failed updates leave one staged version, and one download', async () => {
  const game = await moddedFolder();
  game.tools.clock = new FakeClock();
  const pack = game.host.put('oak.mrpack', mrpackOf());
  await game.play({ pack });
  game.host.override('b.jar', html(404));
  for (const edition of '12345') {
    game.host.put('oak.mrpack', mrpackOf([game.host.mod('mods/b.jar')], { 'mods/a.jar': edition }));
    expect((await game.play({ pack })).failure.code).toBe('downloadMissing');
  }
  expect(['staging', 'downloads'].map((name) => fs.readdirSync(game.at(`.ashgate/${name}`)).length)).toEqual([1, 3]);
});

test('an update that is cancelled during the game’s files can be skipped', async () => {
  const game = await moddedFolder();
  await game.play(plain('1.8.9'));
  const controller = new AbortController();
  game.tools.signal = controller.signal;
  game.mirror.override('part7-1.0.jar', () => (controller.abort(), never()));
  expect((await failureIn(game.play(plain('1.21.4')))).code).toBe('updateSkipped');
  game.tools.signal = new AbortController().signal;
  expect((await game.play(plain('1.21.4'), { skipsUpdate: true })).release.version).toBe('1.8.9');
});

describe('a pack by address', () => {
  const large = mrpackOf([], { 'mods/a.jar': 'a', 'config/large': 'x'.repeat(600_000) });

  test('that was cancelled goes on where it was', async () => {
    const game = await moddedFolder();
    game.tools.clock = new FakeClock();
    const pack = game.host.put('oak.mrpack', large);
    const controller = new AbortController();
    async function* half() {
      yield large.subarray(0, 300_000);
      await vi.waitUntil(
        () => fs.statSync(game.at('.ashgate/downloads/arriving.part'), { throwIfNoEntry: false })?.size === 300_000,
        10_000,
      );
      controller.abort();
    }
    game.host.override('', ({ headers: { range } }) =>
      range === 'bytes=300000-'
        ? { status: 206, headers: { etag: '"1"' }, body: large.subarray(300_000) }
        : { status: 200, headers: { etag: '"1"', 'content-length': large.length }, body: half() },
    );
    game.tools.signal = controller.signal;
    expect((await failureIn(game.play({ pack }))).code).toBe('cancelled');
    game.tools.signal = new AbortController().signal;
    await game.play({ pack });
    expect([game.files()['mods/a.jar'], game.host.requests.length]).toEqual(['a', 2]);
  });

  test('whose kept copy is ruined is fetched again', async () => {
    const game = await moddedFolder();
    game.tools.clock = new FakeClock();
    const pack = game.host.put('oak.mrpack', large);
    const { found } = await game.play({ pack });
    fs.writeFileSync(game.at(`.ashgate/downloads/${found.origin}`), Buffer.alloc(large.length));
    fs.rmSync(game.at('mods/a.jar'));
    expect([(await game.play({ pack })).failure, game.files()['mods/a.jar']]).toEqual([undefined, 'a']);
  });
});

test('the folder has one writer: background work gives way to the dialog, and the dialog to the player', async () => {
  const lock = new FolderLock();
  const events = [];
  const work = (who) =>
    lock.hold(who, async (signal) => {
      events.push(`${who} begins`);
      if (who !== 'player') await new Promise((resolve) => signal.addEventListener('abort', () => setTimeout(resolve)));
      events.push(`${who} ends`);
    });
  const [background, dialog] = [work('background'), work('dialog')];
  await vi.waitUntil(() => events.length === 3);
  await Promise.all([background, dialog, work('player')]);
  expect(events).toEqual(['background', 'dialog', 'player'].flatMap((who) => [`${who} begins`, `${who} ends`]));
});

test.each([
  [() => mrpackOf([], { [`config/${'long/'.repeat(100)}x`]: '' }), { code: 'packPathTooLong' }],
  [
    () => zipOf([['mods/huge.jar', 'x', { claimedSize: 2 ** 31 + 1 }]]),
    { code: 'packTooLarge', subject: 'mods/huge.jar' },
  ],
])('a limit is named with the file that breaks it', async (bytes, failure) => {
  const game = await moddedFolder();
  game.publish(bytes());
  expect(await failureIn(game.play())).toMatchObject(failure);
});
