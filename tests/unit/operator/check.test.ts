import { expect, test } from 'vitest';
import { html, serve } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { ashgate } from '../../support/command';
import { writeFiles } from '../../support/files';
import { fabricJar } from '../../support/jars';
import { failure, success } from '../../support/outcomes';
import { startMirror } from '../../stand-ins/mirror';
import { listen, statusPacket } from '../../stand-ins/game-server';
import { startLoginServer } from '../../stand-ins/login-server';
import { running, tempFolder } from '../../support/computer';
import { mrpackOf, OPTIONAL, startHost } from '../../support/packs';

const check = (community, ...flags) =>
  ashgate(
    writeFiles(tempFolder(), { 'community.json': JSON.stringify({ id: 'oak', name: 'Oak', ...community }, null, 1) }),
    'check',
    ...flags,
  );

test('reports each server as players will see it', async () => {
  const server = await running(startYggdrasil());
  server.site.meta.serverName = 'Oak\u001b[2J skins';
  const { failed, output } = await check({
    authServers: [server.origin],
    tagine: 'x',
    language: 'fi',
    game: { version: '1.7.10' },
  });
  expect(failed).toBe(false);
  expect(output).toContain(`Oak [2J skins at ${server.root}`);
  expect(output).toMatch(/fi, which Ashgate does not have[^]*before 1\.8\.9/);
  expect(output).toContain('Did you mean "tagline"?');
});

test('fails on a missing picture, and on a site that is no sign-in server', async () => {
  const site = await running(serve(() => html(404)));
  expect(await check({ icon: 'gone.png' })).toEqual(failure('Line 4: "icon" names gone.png'));
  expect(await check({ authServers: [site.origin] })).toEqual(failure('not a sign-in server'));
});

test('reads packs, and names each file that a player could not get', async () => {
  const host = await running(startHost());
  const pack = host.put(
    'oak.mrpack',
    mrpackOf(['a', 'b', 'c'].map((id) => host.mod(`mods/${id}.jar`, fabricJar(id), id === 'c' ? OPTIONAL : {}))),
  );
  expect(await check({ game: { pack } })).toEqual({
    failed: false,
    output: expect.stringMatching(/only as safe as its own host[^]*Fabric 0.16.10[^]*Oak 1: 3 mods, 1 optional/),
  });
  host.override('a.jar', html(404));
  host.override('b.jar', html(200));
  const { failed, output } = await check({ game: { pack } });
  expect([failed, /does not have mods\/a.jar/.test(output), /web page instead of mods\/b.jar/.test(output)]).toEqual([
    true,
    true,
    true,
  ]);
  expect(await check({ game: { pack: 'gone.mrpack' } })).toEqual({
    failed: true,
    output: expect.stringContaining('names gone.mrpack'),
  });
});

test('a version or a loader that does not exist is an error that names the nearest', async () => {
  const { origin: mirror } = await running(startMirror());
  expect(await check({ game: { mirror, version: '1.21.4', fabric: '0.16.10' } })).toEqual(success());
  expect(await check({ game: { mirror, version: '1.21.44' } })).toEqual(
    failure('no Minecraft 1.21.44. The nearest is 1.21.4.'),
  );
  expect(await check({ game: { mirror, version: '1.21.4', fabric: '0.16.99' } })).toEqual(failure('no Fabric 0.16.99'));
  expect(await check({ game: { mirror, version: '1.21.44' } }, '--allow=version')).toEqual(success('Allowed'));
});

test('warns where a player would have no way to sign in', async () => {
  expect(await check({})).toEqual(success(/no way to sign in.*own-sign-in/));
  expect((await check({ microsoftClientId: 'abc' })).output).not.toContain('no way');
});

test('compares the running game server with what players get', async () => {
  const [checking, open] = await Promise.all(
    [true, false].map((mode) => running(startLoginServer('http://127.0.0.1:1', { 'online-mode': mode }))),
  );
  const outputOf = async (server, version) => (await check({ game: { server: server.address, version } })).output;
  expect(await outputOf(checking, '1.20.1')).not.toContain('The game server');
  expect(await outputOf(checking, '1.21.4')).toContain('runs Minecraft 1.20.1, and players get 1.21.4');
  expect(await outputOf(open, '1.20.1')).toContain('Set online-mode=true');
  expect(checking.admitted).toEqual([]);
});

test('names the mods that a game server lists and the pack lacks', async () => {
  const modList = [
    { modid: 'forge', version: '14' },
    { modid: 'a', version: '2.0.0' },
    { modid: 'b', version: '1' },
  ];
  const status = statusPacket({ version: { name: '1.21.4', protocol: 769 }, modinfo: { modList } });
  const server = await running(listen((socket) => socket.once('data', () => socket.end(status))));
  const pack = writeFiles(tempFolder(), { 'mods/a.jar': fabricJar('a') });
  expect(await check({ game: { server: server.address, pack, version: '1.21.4', fabric: '0.16.10' } })).toEqual(
    success('a is 2.0.0 there and 1.0.0 in the pack; b is not in the pack. Run "ashgate server"'),
  );
});
