import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { never } from '../../stand-ins/http';
import { failureIn } from '../../support/computer';
import { turn } from '../../support/fakes';
import { readFiles, writeFiles } from '../../support/files';
import { fabricJar } from '../../support/jars';
import { backupsIn, mrpackOf, OPTIONAL } from '../../support/packs';
import { picture } from '../../support/pictures';
import { player } from '../../support/player';
import { zipOf } from '../../support/zip';

describe.runIf(process.platform !== 'win32')('a player', () => {
  test('who ticks a mod gets what it needs, and no other optional mod is installed', async () => {
    const { host, publish, send, play, mods } = await player();
    const jars = { map: { depends: { lib: '*' } }, lib: { depends: { core: '*' } }, core: {}, other: {} };
    publish(Object.entries(jars).map(([id, more]) => host.mod(`mods/${id}.jar`, fabricJar(id, more), OPTIONAL)));
    await play();
    expect(host.fetched()).toEqual([]);
    const onAfter = async (id, isOn) =>
      (await send('chooseMod', { id, isOn })).mods.flatMap((mod) => (mod.isOn ? path.parse(mod.id).name : []));
    await onAfter('mods/map.jar', true);
    expect(await onAfter('mods/core.jar', false)).toEqual([]);
    expect(await onAfter('mods/map.jar', true)).toEqual(['core', 'lib', 'map']);
    await play();
    expect(mods()).toEqual(['core.jar', 'lib.jar', 'map.jar']);
    expect(await onAfter('mods/lib.jar', false)).toEqual(['core']);
  });

  test('is stopped only by a certain fault of their own, and may turn it off or play anyway', async () => {
    const { host, publish, play, cure, mods, folder } = await player();
    publish([host.mod('mods/broken.jar', fabricJar('broken', { depends: { gone: '*' } }))]);
    writeFiles(folder, { 'mods/fine.jar': fabricJar('fine') });
    expect((await play()).state).toBe('idle');
    const old = (id) => writeFiles(folder, { [`mods/${id}.jar`]: fabricJar(id, { depends: { minecraft: '1.19' } }) });
    old('first');
    expect(await play()).toMatchObject({
      culprit: { name: 'first', finding: { kind: 'otherGame' } },
      cures: [{ kind: 'turnOff' }, { kind: 'playAnyway' }],
    });
    expect([(await cure('turnOff')).state, mods()]).toEqual(['idle', ['broken.jar', 'fine.jar', 'first.jar.disabled']]);
    old('second');
    expect([(await play()).state, (await cure('playAnyway')).state, (await play()).state]).toEqual([
      'failed',
      'idle',
      'idle',
    ]);
  });

  test('adds, turns off and removes their own things, and loses none', async () => {
    const { send, folder, host, publish, play } = await player();
    publish([
      host.mod(
        'mods/base-1.jar',
        fabricJar('base', { name: 'Base', description: 'All need it', icon: 'i.png' }, { 'i.png': picture(8, 8) }),
      ),
    ]);
    await play();
    const add = (name, bytes) => send('addOwnFile', { name, bytes });
    await add('Faithful.zip', zipOf({ 'pack.mcmeta': '{}', 'assets/a': '' }));
    await add('BSL.zip', zipOf({ 'shaders/a.fsh': '' }));
    const { mods } = await add('old.jar', fabricJar('old', { depends: { minecraft: '1.19' } }));
    expect(mods).toMatchObject([
      { name: 'Base', version: '1.0.0', description: 'All need it', owner: 'community', hasIcon: true },
      { id: 'shaderpacks/BSL.zip' },
      { id: 'resourcepacks/Faithful.zip' },
      { id: 'mods/old.jar', finding: { kind: 'otherGame' } },
    ]);
    expect(await send('getModIcon', { id: 'mods/base-1.jar' })).toMatch(/^data:image\/png/);
    const refusals = [
      add('OLD.jar', fabricJar('a')),
      add('a.jar', Buffer.from('no')),
      add('../a.jar', fabricJar('a')),
      send('removeOwnFile', { id: 'mods/base-1.jar' }),
    ];
    expect((await Promise.all(refusals.map(failureIn))).map(({ code }) => code)).toEqual([
      'additionExists',
      'notAnAddition',
      'packUnsafePath',
      'notOffered',
    ]);
    await send('chooseMod', { id: 'mods/old.jar', isOn: false });
    await send('removeOwnFile', { id: 'mods/old.jar.disabled' });
    expect(backupsIn(folder).map(([name]) => name)).toEqual(['mods/old.jar.disabled']);
  });

  test('cannot add a mod where the community allows none', async () => {
    const { send } = await player({ allowOwnMods: false });
    expect((await failureIn(send('addOwnFile', { name: 'a.jar', bytes: fabricJar('a') }))).code).toBe(
      'ownModsForbidden',
    );
  });

  test('who resets the mods’ settings also resets those that mods wrote', async () => {
    const { send, folder, publish, play } = await player();
    publish([], { 'config/a': 'theirs' });
    await play();
    writeFiles(folder, { 'config/a': 'edited', 'config/deep/b': 'written' });
    await send('repair', { resetsEdits: true });
    expect([readFiles(path.join(folder, 'config')), backupsIn(folder).length]).toEqual([{ a: 'theirs' }, 2]);
  });

  test('sees "optional" in a preview, by the id in the jar', async () => {
    const { send, publish } = await player({ optional: ['map'] });
    publish([], { 'mods/Xaero 1.jar': fabricJar('map') });
    expect((await send('listMods')).mods).toMatchObject([{ owner: 'optional', isOn: false }]);
  });

  test('has an update fetched ahead unless they say no, and nothing that the game reads changes until Play', async () => {
    const { computer, host, publish, play, send, mods } = await player();
    const lookAhead = async () => {
      const { place } = await computer.application.game();
      place.lookAhead();
      await vi.waitFor(() => computer.clock.advance(0).then(() => expect(place.lock.holder).toBeUndefined()));
    };
    publish([host.mod('mods/a.jar', 'four')]);
    await lookAhead();
    expect([computer.view.games[0], host.fetched()]).toMatchObject([{ packName: 'Oak 1', downloadBytes: 4 }, []]);
    await play();
    await computer.clock.advance(1000);
    publish([host.mod('mods/b.jar')]);
    await send('setPreferences', { fetchesAhead: false });
    await lookAhead();
    expect(host.fetched()).toEqual(['a.jar']);
    await send('setPreferences', { fetchesAhead: true });
    await lookAhead();
    expect([host.fetched(), mods()]).toEqual([['b.jar'], ['a.jar']]);
    await play();
    expect([host.fetched(), mods()]).toEqual([[], ['b.jar']]);
  });

  test('who opens Mods during that fetch has it go on afterwards, and the switch stops it', async () => {
    const { computer, host, publish, play, send } = await player();
    const { place } = await computer.application.game();
    const until = (check) => vi.waitFor(() => computer.clock.advance(1000).then(check), 10_000);
    await play();
    publish([host.mod('mods/b.jar')]);
    host.override('b.jar', never);
    place.lookAhead();
    await until(() => expect(host.requests).toHaveLength(1));
    await send('listMods');
    await until(() => expect(host.requests).toHaveLength(2));
    await send('setPreferences', { fetchesAhead: false });
    await vi.waitFor(() => computer.clock.advance(0).then(() => expect(place.lock.holder).toBeUndefined()));
  });

  test('gets a release that arrives while Play looks the installed one over', async () => {
    const { computer, host, desk, play, mods } = await player();
    await play();
    const pack = path.join(writeFiles(desk, { 'next.mrpack': mrpackOf([host.mod('mods/new.jar')]) }), 'next.mrpack');
    const { community } = computer.services.env;
    (await computer.application.game()).place.context.followFeed = async () => {
      await turn();
      community.replace({ community: { ...community.value, game: { ...community.value.game, pack } } });
    };
    await play();
    expect(mods()).toEqual(['new.jar']);
  });

  test('sees a private game only by name or UUID, and joins again when maintenance is over', async () => {
    const maintenance = { text: 'Back soon', until: new Date(1_700_000_000_000 + 60_000).toJSON() };
    const privateGames = [
      { id: 'next', players: ['ROWAN'] },
      { id: 'staff', players: ['Flint'] },
    ];
    const { computer, play, folder } = await player({ server: '127.0.0.1:1', maintenance }, { privateGames });
    const joins = () =>
      play().then(() => fs.readFileSync(path.join(folder, 'arguments'), 'utf8').includes('quickPlay'));
    expect([computer.view.games.map(({ id }) => id), computer.view.games[0].maintenance, await joins()]).toEqual([
      ['', 'next'],
      maintenance,
      false,
    ]);
    computer.clock.time += 60_000;
    expect([computer.view.games[0].maintenance, await joins()]).toEqual([undefined, true]);
  });
});
