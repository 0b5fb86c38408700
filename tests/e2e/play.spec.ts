import fs from 'node:fs';
import path from 'node:path';
import { listen, statusPacket } from '../stand-ins/game-server';
import { json, never } from '../stand-ins/http';
import { startLoginServer } from '../stand-ins/login-server';
import { hash } from '../support/zip';
import { expect } from './fixtures';
import { test } from './play-fixtures';

test('Play takes an empty folder into the server, with a fresh token and name, and outlives the launcher', async ({
  app,
  server,
  mirror,
  gameServer,
  open,
  play,
}) => {
  server.site.meta.padding = 'x'.repeat(6000);
  await open({ version: '1.21.4', fabric: '0.16.10', memoryMb: 1024 });
  await expect(app.page.getByText('12/60 online')).toBeVisible();
  await expect(app.page.getByText('Survival, towns and <b>no</b> resets')).toBeVisible();

  server.auth.degrade('stale');
  server.auth.users[0].profiles[0].name = 'Renamed';
  const player = await play();
  expect(player.profile).toMatchObject({ name: 'Renamed', id: server.auth.users[0].profiles[0].id });
  expect(player.args).toEqual(
    expect.arrayContaining([
      hash(server.auth.issued[1]),
      '-Xmx1024M',
      '-DFabricMcEmu= net.minecraft.client.main.Main ',
    ]),
  );
  expect(player.args.slice(-2)).toEqual(['--quickPlayMultiplayer', gameServer.address]);
  expect(player.args.join(' ')).not.toContain('${');
  expect(
    JSON.parse(atob(player.args.find((arg) => arg.includes('prefetched')).split(/=(.*)/)[1])).meta.padding,
  ).toHaveLength(6000);
  expect(mirror.requests.filter(({ headers, body }) => headers.authorization || body.length)).toEqual([]);

  await expect(app.status('The game is running')).toBeVisible();
  await app.button('Test connection').click();
  await expect(app.alert('would throw it off the server')).toBeVisible();
  await app.close();
  expect(await player.ask({ ping: true })).toBe('alive');
});

test('a killed launcher leaves the game running, and none of its own processes', async ({ app, open, play }) => {
  await open({ version: '1.21.4' });
  const player = await play();
  await app.kill();
  expect(await player.ask({ ping: true })).toBe('alive');
});

test('a crash shows its code and scrubbed log, and Play then works with every server down', async ({
  app,
  server,
  mirror,
  gameServer,
  open,
  play,
}) => {
  await open({});
  await app.button('Change version').click();
  await app.page.getByRole('combobox').selectOption('1.8.9');
  await app.button('Save').click();
  const player = await play();
  expect(player.profile.name).toBe('Rowan');
  expect(player.args.slice(-4)).toEqual(['--server', '127.0.0.1', '--port', String(gameServer.port)]);
  await player.ask({ exit: 3 });
  await expect(app.alert('exit code 3')).toContainText('(Session ID is token:[hidden]:');
  await expect(app.alert('exit code 3')).toContainText('OutOfMemoryError');

  await Promise.all([server.stop(), mirror.stop()]);
  expect((await play()).args.join(' ')).toContain('prefetched');
  await expect(app.status('joining may fail')).toBeVisible();
});

test('an install can be cancelled and continues where it was; a bad download is named', async ({
  app,
  mirror,
  open,
  play,
}) => {
  const client = mirror.files.get('/v1/objects/client.jar');
  async function* stalling() {
    yield client.subarray(0, 2_000_000);
    await never();
  }
  mirror.override('/client.jar', () => ({
    status: 200,
    headers: { 'content-type': 'application/java-archive' },
    body: stalling(),
  }));
  await open({ version: '1.21.4' });
  await app.button('Play').click();
  await expect(app.status(/ of 3\.0 MB · .*\/s/)).toBeVisible();
  await expect
    .poll(
      () =>
        fs.statSync(path.join(app.dataFolder, 'game/versions/1.21.4/1.21.4.jar.part'), { throwIfNoEntry: false })?.size,
    )
    .toBe(2_000_000);
  await app.button('Cancel').click();
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);

  mirror.override('/client.jar');
  const player = await play();
  expect(mirror.requests.findLast(({ path }) => path.endsWith('/client.jar')).headers.range).toBe('bytes=2000000-');
  await player.ask({ exit: 0 });
  await expect(app.status('The game is running')).toHaveCount(0);

  fs.rmSync(path.join(app.dataFolder, 'game/libraries/org/example/part7'), { recursive: true });
  mirror.override('/part7-1.0.jar', { status: 200, body: 'library 8' });
  await app.button('Play').click();
  await expect(app.alert(`part7-1.0.jar from ${mirror.host} arrived damaged`)).toBeVisible();
});

test('the server’s message arrives without moving the buttons', async ({ app, gameServer, standIns, open }) => {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  const slow = await standIns.add(listen((socket) => answered.then(() => socket.end(statusPacket(gameServer.status)))));
  const placeOfPlay = () => app.button('Play').evaluate((button) => button.offsetTop);
  await open({ server: slow.address });
  const before = await placeOfPlay();
  answer();
  await expect(app.page.getByText('12/60 online')).toBeVisible();
  expect(await placeOfPlay()).toBe(before);
});

test('Test connection shows which step fails', async ({ app, server, open }) => {
  const failedStep = async () => {
    await app.button('Test connection').click();
    const steps = app.page.getByRole('listitem');
    await expect(steps.first()).toContainText('Passed');
    const failed = await steps.filter({ hasText: 'Failed' }).allTextContents();
    await app.page.keyboard.press('Escape');
    return failed.join();
  };
  await open({});
  expect(await failedStep()).toBe('');
  server.override('/hasJoined', async (_, answer) =>
    json(200, JSON.parse((await answer()).body.replace(/"signature":"....../, '"signature":"AAAAAA'))),
  );
  expect(await failedStep()).toContain('correctly signed');
  server.override('/hasJoined', { status: 204 });
  expect(await failedStep()).toContain('A game server can confirm you');
  server.override('/join', { status: 403 });
  expect(await failedStep()).toContain('lets you join');
});

test('memory and an own Java reach the game', async ({ app, mirror, folder, open, play }) => {
  const java = path.join(folder, 'my jdk/bin/java');
  fs.mkdirSync(path.dirname(java), { recursive: true });
  fs.writeFileSync(java, mirror.files.get('/v1/objects/java'), { mode: 0o755 });
  await open({});
  await app.button('Settings').click();
  await app.page.getByLabel('Game memory').fill('768');
  await app.page.getByLabel('Own Java').fill(folder);
  await app.button('Save').click();
  await expect(app.alert('There is no Java at')).toBeVisible();
  await app.page.getByLabel('Own Java').fill(` "${path.join(folder, 'my jdk')}" `);
  await app.button('Save').click();
  expect((await play()).args).toContain('-Xmx768M');
  expect(mirror.requests.filter(({ path }) => path.includes('java'))).toEqual([]);
});

test('the list of versions can be cancelled, and a chosen version is the one played', async ({
  app,
  mirror,
  open,
  play,
}) => {
  await open({});
  mirror.override('_v2.json', never);
  await app.button('Change version').click();
  await app.button('Cancel').click();
  await expect(app.status('Working')).toHaveCount(0);
  await app.button('Close').click();

  mirror.override('_v2.json');
  await app.button('Change version').click();
  await app.page.getByRole('combobox').selectOption('1.8.9');
  await app.button('Save').click();
  expect((await play()).args.join(' ')).toContain('1.8.9.jar');
});

test('a failure that comes while the player is on another screen is shown on return', async ({ app, mirror, open }) => {
  let fail;
  const failing = new Promise((resolve) => (fail = () => resolve(json(404, {}))));
  mirror.override('/client.jar', () => failing);
  await open({ version: '1.21.4' });
  await app.button('Play').click();
  await app.button('Accounts').click();
  await app.button('Add an account').click();
  await app.button('Back').click();
  fail();
  await expect(app.alert('1.21.4.jar')).toBeVisible();
});

test('changing the account stops Play, so the game never starts as someone who is not shown', async ({
  app,
  mirror,
  open,
  play,
}) => {
  mirror.override('/client.jar', never);
  await open({ version: '1.21.4' });
  await app.button('Play').click();
  await expect(app.page.getByRole('progressbar')).toBeVisible();
  await app.button('Sign out').click();
  await app.signIn();
  await expect(app.page.getByRole('progressbar')).toHaveCount(0);
  mirror.override('/client.jar');
  await (await play()).ask({ exit: 0 });
});

test('Test connection shows the game server’s own refusal', async ({ app, server, standIns, open }) => {
  const refuse = () => ({ text: 'Not on the whitelist: apply at <b>oakvale.example</b>' });
  const game = await standIns.add(startLoginServer(`${server.root}/sessionserver`, { refuse }));
  await open({ server: game.address });
  await app.button('Test connection').click();
  await expect(app.alert('Ask to be added')).toContainText('apply at <b>oakvale.example</b>');
});

test('a window that goes away while playing comes back after a crash, and the app ends with the game', async ({
  app,
  open,
  play,
}) => {
  await open({ version: '1.21.4' });
  await app.button('Settings').click();
  await app.page.getByRole('radio', { name: 'Goes away' }).click();
  await app.page.keyboard.press('Escape');
  await app.alert('not saved yet').getByRole('button', { name: 'Cancel' }).click();
  await app.button('Save').click();
  const playUnseen = async () => (await Promise.all([play(), app.page.waitForEvent('close')]))[0];
  const player = await playUnseen();
  [app.page] = await Promise.all([app.electron.waitForEvent('window'), player.ask({ exit: 1 })]);
  await app.alert('ran out of memory').waitFor();
  await app.button('Dismiss').click();
  await expect(app.alert()).toHaveCount(0);
  await (await playUnseen()).ask({ exit: 0 });
  await expect.poll(() => app.process.exitCode).toBe(0);
});

test('"Try again" and a cancelled sign-in keep the keyboard’s place', async ({ app, server, open }) => {
  await open({});
  server.override('/validate', json(503, {}));
  await app.restart();
  await app.button('Try again').focus();
  const asked = server.requests.length;
  await app.page.keyboard.press('Enter');
  await expect.poll(() => server.requests.length).toBeGreaterThan(asked);
  await expect(app.button('Try again')).toBeFocused();

  await app.button('Sign out').click();
  server.override('/authenticate', never);
  await app.submit();
  await app.button('Cancel').focus();
  await app.page.keyboard.press('Enter');
  await expect(app.password).toBeFocused();
});
