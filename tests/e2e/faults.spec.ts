import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:https';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startPrivateKeyring } from '../../scripts/lib/desktop';
import { DIALECTS } from '../stand-ins/dialects';
import { never, redirect, serve } from '../stand-ins/http';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { PROJECT } from './driver';
import { expect, test } from './fixtures';

function selfSign(pem) {
  const request = ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=127.0.0.1'];
  execFileSync('openssl', [...request, '-keyout', pem, '-out', pem], { stdio: 'ignore', timeout: 20_000 });
}

test('a server that never answers ends as offline, with the screen usable meanwhile', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  server.override('/validate', never);
  await app.restart();
  await expect(app.status('Checking')).toBeVisible();
  await expect(app.button('Sign out')).toBeEnabled();
  await expect(app.status('Offline')).toBeVisible();
  server.override('/validate');
  await app.page.evaluate(() => window.dispatchEvent(new Event('online')));
  await app.expectSignedIn();
});

test('closing the window waits for a slow refresh, and its token is saved', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  await app.close();
  server.auth.degrade('stale');
  server.override('/refresh', async (_, answer) => (await Promise.all([answer(), sleep(4000)]))[0]);
  await app.start();
  await expect.poll(server.calls).toContain('refresh');
  await app.close();
  expect(app.keychain()).toEqual([expect.stringContaining(server.auth.issued[1])]);
});

test('a kill during a refresh costs at most a password prompt for an account that is still listed', async ({
  app,
  server,
}) => {
  await app.start();
  await app.signIn();
  await app.close();
  server.auth.degrade('stale');
  server.override('/refresh', (_, answer) => answer().then(never));
  await app.start();
  await expect.poll(server.calls).toContain('refresh');
  await app.kill();
  server.override('/refresh');
  await app.start();
  await expect(app.heading).toHaveText('Welcome back, Rowan');
  await expect(app.loginName).toHaveValue('one@example.com');
});

test('damaged settings lose no account, and newer ones are left alone', async ({ app }) => {
  await app.start();
  await app.signIn();
  await app.close();
  fs.truncateSync(app.configFile, 40);
  await app.start();
  await expect(app.alert('the last good one was restored')).toBeVisible();
  await app.expectSignedIn();
  await app.close();

  for (const name of ['config.json', 'config.backup.json']) fs.truncateSync(path.join(app.dataFolder, name));
  await app.start();
  await app.expectSignedIn();
  await app.close();

  fs.writeFileSync(app.configFile, '{"format":99}');
  await app.start();
  await expect(app.alert('newer version')).toBeVisible();
  await app.close();
  expect(fs.readFileSync(app.configFile, 'utf8')).toBe('{"format":99}');
});

test('a locked keyring is not an empty one', async ({ app, keyring, folder }) => {
  await app.start();
  await app.signIn();
  await app.close();
  const lock = [
    '/org/freedesktop/secrets',
    'org.freedesktop.Secret.Service.Lock',
    'array:objpath:/org/freedesktop/secrets/collection/login',
  ];
  execFileSync('dbus-send', ['--session', '--print-reply', '--dest=org.freedesktop.secrets', ...lock], {
    timeout: 20_000,
    env: app.env,
  });
  await app.start();
  await expect(app.heading).toHaveText('Rowan');
  await expect(app.alert('keychain is locked')).toBeVisible();
  await app.button('Try again').click();
  await app.close();

  keyring.stop();
  const unlocked = await startPrivateKeyring(path.join(folder, 'keyring'));
  await app.start({ env: unlocked.env });
  await app.expectSignedIn();
  await app.close();
  unlocked.stop();
});

test('a keyring that stops answering is waited for, and does not keep the app from ending', async ({
  app,
  keyring,
}) => {
  await app.start();
  await app.signIn();
  await app.close();
  process.kill(keyring.daemonPid, 'SIGSTOP');
  await app.start();
  await app.close();
  await app.start();
  await expect(app.alert('not answering')).toBeVisible();
  await expect(app.button('Try again')).toBeVisible();
  process.kill(keyring.daemonPid, 'SIGCONT');
  await app.expectSignedIn();
});

test('without a keyring the sign-in lasts for this run, and the player is told', async ({ app }) => {
  await app.start({ env: { DBUS_SESSION_BUS_ADDRESS: 'unix:path=/nonexistent' } });
  await app.signIn();
  await expect(app.alert('only until you close')).toBeVisible();
});

test('a crashed page comes back', async ({ app }) => {
  await app.start();
  await app.signIn();
  const heading = await app.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    return webContents.executeJavaScript(
      `new Promise((done) => setInterval(() => document.querySelector('h1') && done(document.querySelector('h1').textContent), 50))`,
    );
  });
  expect(heading).toBe('Rowan');
});

test('names a bad certificate and a dead proxy', async ({ app, folder, standIns }) => {
  const pem = path.join(folder, 'self-signed.pem');
  selfSign(pem);
  const tls = await standIns.add(
    serve(never, 0, (handler) => createServer({ key: fs.readFileSync(pem), cert: fs.readFileSync(pem) }, handler)),
  );
  app.brand({ authServers: [{ url: tls.host }] });
  await app.start();
  await app.submit();
  await expect(app.alert(`The certificate of ${tls.host} cannot be trusted`)).toBeVisible();
  expect(tls.requests).toEqual([]);

  await tls.stop();
  app.brand({ authServers: [{ url: 'skin.example.org' }] });
  await app.restart({
    flags: app.flags.map((flag) => (flag === '--no-proxy-server' ? `--proxy-server=${tls.host}` : flag)),
  });
  await app.submit();
  await expect(app.alert('Your proxy could not connect')).toBeVisible();
});

test('a password follows no redirect to another origin, a huge reply is cut off, and a wait can be cancelled', async ({
  app,
  server,
  standIns,
}) => {
  const other = await standIns.add(startYggdrasil());
  await app.start();
  server.override('/authenticate', redirect(307, `${other.root}/authserver/authenticate`));
  await app.submit();
  await expect(app.alert('tried to redirect')).toBeVisible();
  expect(other.requests).toEqual([]);

  async function* endless() {
    for (;;) yield Buffer.alloc(65_536, ' ');
  }
  server.override('/authenticate', () => ({ status: 200, body: endless() }));
  await app.submit();
  await expect(app.alert('is too large')).toBeVisible();

  server.override('/authenticate', never);
  await app.submit();
  await app.button('Cancel').click();
  await expect(app.button('Sign in')).toBeEnabled();
  await expect(app.alert()).toHaveCount(0);
});

test('contacts no server before it is chosen, asks before adding a dropped one, and removes it again', async ({
  app,
  server,
  standIns,
}) => {
  const [second, dropped] = await Promise.all(
    [DIALECTS.drasl, DIALECTS.ely].map((dialect) => standIns.add(startYggdrasil(dialect))),
  );
  dropped.site.meta.serverName = 'Dropped <b>one</b>';
  dropped.auth.users[0].code = '123456';
  app.brand({
    authServers: [{ url: server.root }, { url: second.origin }, { url: 'http://plain.example', name: 'Plain' }],
  });
  await app.start();
  await app.page.evaluate((root) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.setData('text/plain', `authlib-injector:yggdrasil-server:${encodeURIComponent(root)}`);
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }, dropped.root);
  await expect(app.page.getByLabel('Server address')).toHaveValue(dropped.root);
  expect([server, second, dropped].flatMap(({ requests }) => requests)).toEqual([]);
  await app.button('Add').click();
  await expect(app.page.getByRole('radio', { name: 'Dropped <b>one</b>' })).toBeChecked();

  await app.submit();
  await app.page.getByLabel('Two-factor code').fill('123 456');
  await app.button('Sign in').click();
  await app.expectSignedIn();
  await app.button('Sign out').click();
  await app.button('Remove this server').click();
  await expect(app.page.getByRole('radio')).toHaveCount(3);
  await app.page.getByRole('radio', { name: 'Plain' }).click();
  await expect(app.page.getByText('This server uses plain HTTP')).toBeVisible();
  expect([server, second].flatMap(({ requests }) => requests)).toEqual([]);
});

test('the page has no Node, no network, no other files and no pop-ups', async ({ app, server }) => {
  await app.start();
  const reach = await app.page.evaluate(async (origin) => {
    const fetched = await fetch(`${origin}/from-the-page`).then(
      () => 'fetched',
      () => 'refused',
    );
    const link = await window.ashgate.openLink({ url: 'file:///etc/hostname' });
    const texture = await window.ashgate.getTexture({ id: '../config' });
    return [typeof window.require, fetched, window.open(origin), link.ok, texture.ok];
  }, server.origin);
  expect(reach).toEqual(['undefined', 'refused', null, false, false]);
  expect(server.requests.map(({ path }) => path)).not.toContain('/from-the-page');
});

test('diagnostics are safe to paste, and still name the cause', async ({ app, server }) => {
  await app.start();
  await app.submit('one@example.com', 'not-the-password');
  await expect(app.alert('Wrong login name or password')).toBeVisible();
  await app.signIn();
  await app.button('Settings').click();
  const text = await app.copiedBy('Copy diagnostics');
  expect(text).toContain(`yggdrasil at ${server.host}, ready`);
  expect(text).toContain(`wrongPassword ${server.host} 403`);
  expect(text).not.toMatch(new RegExp(`one@example|Rowan|${server.auth.issued[0]}|${app.config.clientToken}`));
});

test('opens from a folder whose name means something in an address', async ({ app, folder }) => {
  const home = path.join(folder, '50% off #1?');
  for (const name of ['dist', 'package.json'])
    fs.cpSync(path.join(PROJECT, name), path.join(home, name), { recursive: true });
  fs.symlinkSync(path.join(PROJECT, 'node_modules'), path.join(home, 'node_modules'));
  await app.start({ flags: app.flags.with(0, home) });
  await app.signIn();
});

test('a host that asks for a client certificate gets none', async ({ app, folder, server, standIns }) => {
  const [pem, bundle, store] = ['own.pem', 'own.p12', '.pki/nssdb'].map((name) => path.join(folder, name));
  const tool = (command, args) => execFileSync(command, args, { stdio: 'ignore', timeout: 20_000 });
  selfSign(pem);
  tool('openssl', ['pkcs12', '-export', '-in', pem, '-out', bundle, '-passout', 'pass:']);
  fs.mkdirSync(store, { recursive: true });
  tool('certutil', ['-N', '-d', `sql:${store}`, '--empty-password']);
  tool('pk12util', ['-i', bundle, '-d', `sql:${store}`, '-W', '']);

  const shown = [];
  const key = fs.readFileSync(pem);
  const asking = (handler) =>
    createServer({ key, cert: key, requestCert: true, rejectUnauthorized: false }, handler).on(
      'secureConnection',
      (socket) => shown.push(socket.getPeerCertificate().subject),
    );
  const tls = await standIns.add(serve(server.site.handle, 0, asking));
  app.brand({ authServers: [{ url: `${tls.host}/api/yggdrasil` }] });
  await app.start({ args: ['--ignore-certificate-errors'], env: { HOME: folder } });
  await app.submit();
  // Electron 33 ends such a request by itself; later ones ask the app, and go on.
  await expect(app.alert().or(app.status('Signed in'))).toBeVisible();
  expect(shown.filter(Boolean)).toEqual([]);
  const answer = await app.electron.evaluate(({ app: electron }) => {
    const calls = [];
    const event = { preventDefault: () => calls.push('prevented') };
    electron.emit('select-client-certificate', event, { emit: () => {} }, 'host:443', [{}], (...chosen) =>
      calls.push(chosen),
    );
    return calls;
  });
  expect(answer).toEqual(['prevented', []]);
});
