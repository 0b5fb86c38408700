import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { readFiles, writeFiles } from '../../support/files';
import { fabricJar } from '../../support/jars';
import { OPTIONAL } from '../../support/packs';
import { player } from '../../support/player';

const says = (text) => `cat <<'END'\n${text}\nEND\n`;
const reports = (text) => `mkdir -p crash-reports; cat > crash-reports/crash-$$.txt <<'END'\n${text}\nEND\n`;
const thrownIn = (
  id,
) => `---- Minecraft Crash Report ----\nDescription: Rendering\n\njava.lang.NullPointerException: lamp
\tat java.base/java.util.Objects.requireNonNull(Objects.java:1)\n\tat org.example.${id}.Lamp.draw(Lamp.java:1)
\n-- System Details --\n${'\tsome-mod: 1.0\n'.repeat(150)}`;
const FLITE =
  "[main] Error while loading the narrator\njava.lang.UnsatisfiedLinkError: Unable to load library 'flite'\n\tat a.B.c(B.java)";

async function modded(keys = {}) {
  const world = await player(keys);
  const { host, publish, send, folder } = world;
  publish([
    host.mod('mods/base.jar', fabricJar('base', { name: 'Base' })),
    host.mod('mods/map.jar', fabricJar('map', { name: 'Map', depends: { lib: '*' } }), OPTIONAL),
    host.mod('mods/lib.jar', fabricJar('lib'), OPTIONAL),
  ]);
  await send('listMods');
  await send('chooseMod', { id: 'mods/map.jar', isOn: true });
  writeFiles(folder, { 'mods/one.jar': fabricJar('one'), 'mods/two.jar': fabricJar('two') });
  return world;
}

describe.runIf(process.platform !== 'win32')('after a crash', () => {
  test('the card names the mod and whose it is, and its cure turns off that one alone', async () => {
    const { play, cure, mods, computer } = await modded();
    const crashIn = (id) => `${says(FLITE)}${reports(thrownIn(id))}exit 255`;
    expect(await play(crashIn('base'))).toMatchObject({
      cause: 'modCrashed',
      culprit: { name: 'Base', owner: 'community' },
      cures: [],
    });
    expect((await play(crashIn('two'))).culprit).toMatchObject({ file: 'mods/two.jar', owner: 'own' });
    expect((await cure('turnOff', crashIn('lib'))).culprit).toMatchObject({ name: 'lib', owner: 'optional' });
    await cure('turnOff');
    expect([mods(), computer.view.notices]).toEqual([['base.jar', 'one.jar', 'two.jar.disabled'], ['modsTurnedOff']]);
  });

  test('an unknown one shows its description even with exit code 0, and the saved report holds no token or chat', async () => {
    const { play, send, saved, server } = await modded();
    const [token] = server.auth.issued;
    const crash = await play(
      says(`[main] [CHAT] <Flint> my address\n[main] Using ${token}`) + reports(thrownIn('nobody')),
    );
    expect(crash).toMatchObject({
      state: 'crashed',
      cause: undefined,
      hasReport: true,
      log: expect.stringMatching(/^Description: Rendering\n[^]*draw\(Lamp.java:1\)$/),
    });
    await send('saveReport');
    expect(saved[0]).toMatch(
      /Fabric 0.16.10[^]*optional +mods\/map.jar +map +1.0.0[^]*own +mods\/one.jar[^]*some-mod[^]*Using \[hidden\]/,
    );
    expect(saved[0]).not.toContain('my address');
  });

  test('a loader that waits in its error window is not running, in any language, and Play ends it', async () => {
    const { computer, host, publish, start, ended, play } = await player();
    publish([host.mod('mods/a.jar', fabricJar('a', { name: 'Lamps', depends: { wire: '>=2' } }))]);
    await start(
      `${says('[main/WARN]: Mod resolution failed\n[main/ERROR]: Inkompatible Mods gefunden!')}exec sleep 60`,
    );
    await vi.waitFor(
      async () => (await computer.clock.advance(1000), expect(computer.view.game.state).toBe('crashed')),
      10_000,
    );
    expect(await ended()).toMatchObject({
      cause: 'modConflict',
      cures: [],
      culprit: { name: 'Lamps', owner: 'community', finding: { kind: 'missing', other: 'wire' } },
    });
    expect([computer.application.runningGame.isRunning, (await play()).state]).toEqual([true, 'idle']);
  });

  test('a mod that needs a newer Java is named, and an own Java that fails is pointed at', async () => {
    const { host, publish, play, send, desk, mirror } = await player();
    publish([host.mod('mods/a.jar', fabricJar('a', { depends: { java: '>=25' } }))]);
    expect((await play(`${says('Mod resolution failed')}exit 1`)).culprit.finding).toMatchObject({
      kind: 'java',
      needs: '>=25',
    });
    fs.writeFileSync(path.join(desk, 'java'), mirror.files.get('/v1/objects/java'), { mode: 0o755 });
    await send('setPreferences', { javaPath: path.join(desk, 'java') });
    expect(await play(`${says('java.lang.UnsatisfiedLinkError: libjawt.so')}exit 1`)).toMatchObject({
      cause: 'ownJava',
      cures: [{ kind: 'defaultJava' }],
    });
  });

  test('the card is there when the launcher was closed meanwhile', async () => {
    const { computer, start, ended, folder } = await modded();
    await start('exec sleep 60');
    const { pid } = JSON.parse(readFiles(computer.dataFolder)['running.json']);
    await computer.start();
    expect(computer.view.game.state).toBe('running');
    writeFiles(folder, { 'crash-reports/crash.txt': thrownIn('one') });
    process.kill(pid);
    await vi.waitFor(
      async () => (await computer.clock.advance(1000), expect(computer.view.game.state).toBe('crashed')),
      10_000,
    );
    expect((await ended()).culprit.name).toBe('one');
  });

  test('of a game that was given up on, nothing is claimed from its chat or a mod’s last complaint', async () => {
    const { play, send, saved } = await modded();
    const log =
      '[Thread/WARN]: No update\njava.io.IOException\n\tat TRANSFORMER/one@0.5.1/org.example.one.Look.up(Look.java)\n[Server thread/INFO]: <Flint> java.lang.OutOfMemoryError';
    expect(await play(`${says(log)}exit 1`)).toMatchObject({ state: 'crashed', cause: undefined, culprit: undefined });
    await send('saveReport');
    expect([saved[0].includes('one@0.5.1/'), saved[0].includes('Flint')]).toEqual([true, false]);
  });

  test('a cure keeps the choice to start without joining', async () => {
    const { start, ended, cure, folder } = await player({ server: '127.0.0.1:1', memoryMb: 1024 });
    await start(`${says('java.lang.OutOfMemoryError')}exit 1`, 'play', { join: false }).then(ended);
    await cure('memory');
    expect(readFiles(folder).arguments).toMatch(/^(?!.*quickPlay).*-Xmx2048M/);
  });
});
