import path from 'node:path';
import { startProxy } from '../stand-ins/proxy';
import { filesHolding, readFiles, writeFiles } from '../support/files';
import { expect } from './fixtures';
import { test } from './play-fixtures';

test('the running game is known after a restart, and Stop game ends it although it hangs', async ({
  app,
  gameServer,
  open,
  play,
}) => {
  await open({ version: '1.21.4' });
  const player = await play();
  await player.ask({ hang: true });
  await app.restart();
  await expect(app.status('The game is running')).toBeVisible();
  await app.button('Play').click({ force: true });
  await app.button('Test connection').click();
  await expect(app.alert('would throw it off the server')).toBeVisible();
  await app.button('Close').click();

  await app.button('Stop game').click();
  await expect(app.button('Stop game')).toHaveCount(0);
  expect(await player.ask({ ping: true }).catch(() => null)).toBeNull();
  expect(gameServer.players).toEqual([]);
  await play();
  await app.button('Stop game').click();
  await expect(app.button('Stop game')).toHaveCount(0);
  await expect(app.alert()).toHaveCount(0);
});

test('a crash while the app is closed is scrubbed at the next start', async ({ app, server, open, play }) => {
  await open({ version: '1.21.4' });
  const player = await play();
  await app.close();
  await player.ask({ exit: 134 });
  expect(filesHolding(app.dataFolder, server.auth.issued)).toHaveLength(1);
  await app.start();
  await expect.poll(() => filesHolding(app.dataFolder, server.auth.issued)).toEqual([]);
});

test('a crash names its cause, and its button cures it', async ({ app, gameServer, open, play }) => {
  app.env._JAVA_OPTIONS = '-Xmx512M';
  await open({ version: '1.21.4', memoryMb: 1024 });
  const player = await play();
  expect(await player.ask({ env: true })).not.toHaveProperty('_JAVA_OPTIONS');
  await player.ask({ exit: 1 });
  await expect(app.alert('ran out of memory')).toBeVisible();
  await app.button('Play with 2048 MB').click();
  await expect.poll(() => gameServer.players[0]?.args).toContain('-Xmx2048M');
  process.kill(gameServer.players[0].pid, 'SIGKILL');
  await expect(app.alert('ended from outside')).toBeVisible();
});

test('a proxy is set before sign-in, keeps its password in the keychain, and reaches the game', async ({
  app,
  server,
  mirror,
  gameServer,
  standIns,
  play,
}) => {
  const proxy = await standIns.add(startProxy('me', 'proxy-secret'));
  // Only the proxy knows these names.
  const behindProxy = (url) => url.replace('127.0.0.1', 'behind.invalid');
  app.brand({
    authServers: [behindProxy(server.root)],
    game: { version: '1.21.4', mirror: behindProxy(mirror.origin), server: gameServer.address },
  });
  const setProxy = async (password) => {
    await app.button('Settings').click();
    await app.page.getByRole('radio', { name: 'Manual' }).click();
    await app.page.getByLabel('Proxy address').fill(proxy.host);
    await app.page.getByLabel('Proxy user name').fill('me');
    await app.page.getByLabel('Proxy password').fill(password);
    await app.button('Save').click();
    await expect(app.page.getByRole('dialog')).toHaveCount(0);
  };
  await app.start();
  await setProxy('wrong');
  await app.submit();
  await expect(app.alert('The proxy did not accept')).toBeVisible();
  await setProxy('proxy-secret');
  await app.signIn();
  await app.restart();
  await app.expectSignedIn();

  expect((await play()).args).toContain(`-Dhttps.proxyPort=${proxy.port}`);
  expect(proxy.requests.map(({ path: name }) => name)).toContain('/v1/objects/client.jar');
  expect(app.keychain()).toContain('proxy-secret');
  await app.close();
  expect([
    ...filesHolding(app.dataFolder, ['proxy-secret']),
    ...app.seen.filter((text) => text.includes('proxy-secret')),
  ]).toEqual([]);
});

test('the game folder moves, and Play downloads nothing again', async ({ app, folder, mirror, open, play }) => {
  await open({ version: '1.21.4' });
  await (await play()).ask({ exit: 0 });
  await expect(app.button('Stop game')).toHaveCount(0);
  writeFiles(app.dataFolder, { 'game/saves/world/level.dat': 'world' });
  await app.electron.evaluate(
    ({ dialog }, picked) => void (dialog.showOpenDialog = async () => ({ filePaths: [picked] })),
    folder,
  );
  await app.button('Settings').click();
  await app.button('Move game folder').click();
  const moved = path.join(folder, 'ashgate-test');
  await expect(app.page.getByText(`Game folder: ${moved}`)).toBeVisible();

  await app.restart();
  await mirror.stop();
  expect((await play()).args).toContain(moved);
  expect(readFiles(path.join(moved, 'saves'))).toEqual({ 'world/level.dat': 'world' });
});
