import { spawnSync } from 'node:child_process';
import { forbidden, illegal } from '../stand-ins/dialects';
import { json } from '../stand-ins/http';
import { PASSWORD } from '../stand-ins/users';
import { ELECTRON } from './driver';
import { expect, test } from './fixtures';

test('signs in, and is signed in again on later starts with a good, a stale and a revoked token', async ({
  app,
  server,
}) => {
  await app.start();
  await expect(app.page.getByText(`Your password goes to ${server.host}`)).toBeVisible();
  await expect(app.page.getByLabel('Stay signed in')).toBeChecked();
  await expect(app.loginName).toBeFocused();
  await app.signIn();
  const { clientToken } = app.config;
  expect(clientToken).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(server.requests.find(({ json }) => json?.password).json).toEqual({
    agent: { name: 'Minecraft', version: 1 },
    username: 'one@example.com',
    password: PASSWORD,
    clientToken,
    requestUser: true,
  });
  expect(server.takeCalls()).toEqual(['authenticate']);
  expect(app.keychain().join()).toContain(server.auth.issued[0]);
  await expect.poll(() => app.seen.join('')).toContain('"name":"Rowan"');

  expect(await app.copiedBy('Copy UUID')).toBe(await app.page.locator('code').textContent());

  await app.restart();
  await app.expectSignedIn();
  expect(server.requests.find(({ json }) => json).json).toEqual({ accessToken: server.auth.issued[0], clientToken });
  expect(server.takeCalls()).toEqual(['validate']);

  server.auth.degrade('stale');
  await app.restart();
  await app.expectSignedIn();
  expect(server.takeCalls()).toEqual(['validate', 'refresh']);
  expect(app.keychain()).toEqual([expect.stringContaining(server.auth.issued[1])]);

  server.auth.degrade('dead');
  await app.restart();
  await expect(app.loginName).toHaveValue('one@example.com');
  await expect(app.password).toBeFocused();
  expect(server.takeCalls()).toEqual(['validate', 'refresh']);
  await app.signIn();
  expect(app.config.accounts).toMatchObject([{ clientToken }]);
});

test('an outage shows the profile as offline, and ends by itself', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  await server.stop();
  await app.restart();
  await expect(app.heading).toHaveText('Rowan');
  await expect(app.status('Offline')).toBeVisible();
  server.takeCalls();
  await server.start();
  await app.electron.evaluate(({ powerMonitor }) => powerMonitor.emit('resume'));
  await app.expectSignedIn();
  expect(server.calls()).toEqual(['validate']);
});

test('signs out, also with the server down, and stays signed out', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  await app.button('Sign out').click();
  await expect.poll(() => server.auth.stateOf(server.auth.issued[0])).toBe('dead');
  await expect.poll(() => app.keychain()).toEqual([]);

  await app.signIn();
  await server.stop();
  await app.button('Sign out').click();
  await expect(app.alert('could not revoke the token')).toBeVisible();
  await server.start();
  await app.restart();
  await expect(app.loginName).toHaveValue('');
  await expect.poll(() => app.keychain()).toEqual([]);
  expect(server.auth.stateOf(server.auth.issued.at(-1))).toBe('dead');
});

test('signs out everywhere, and says whether the old token died', async ({ app, server }) => {
  const confirm = async (password) => {
    await app.password.fill(password);
    await app.password.press('Enter');
  };
  await app.start();
  await app.signIn();
  await app.button('Sign out everywhere').click();
  await confirm('not-the-password');
  await expect(app.alert('Wrong login name or password')).toBeVisible();
  await confirm(PASSWORD);
  await expect(app.status('the old token no longer works')).toBeVisible();

  server.override('/signout', { status: 204 });
  await app.signIn();
  await app.button('Sign out everywhere').click();
  await confirm(PASSWORD);
  await expect(app.alert('the old token still worked')).toBeVisible();
});

test('each error says what to do, and nothing is retried', async ({ app, server }) => {
  const errors = [
    [forbidden('Invalid credentials. Invalid username or password.'), 'Wrong login name or password'],
    [
      json(403, {
        error: 'ForbiddenOperationException',
        errormessage: 'Invalid credentials.',
        cause: 'UserMigratedException',
      }),
      'e-mail address',
    ],
    [forbidden('Invalid token.'), 'token is no longer valid'],
    [illegal('Access token already has a profile assigned.'), 'already has a profile'],
    [illegal('credentials is null'), 'login name or password is missing'],
    [illegal('Invalid salt version'), 'Reset your password'],
    [json(405, { error: 'Method Not Allowed' }), 'does not allow this kind of request'],
    [json(404, { error: 'Not Found' }), 'sign-in service was not found'],
    [json(415, { error: 'Unsupported Media Type' }), 'did not accept the format'],
    [json(403, { error: 'Other', errormessage: '<img src=x> 你已被封禁' }), '<img src=x> 你已被封禁'],
    [forbidden(`No such password: ${PASSWORD}`), 'No such password: [hidden]'],
    [forbidden('Invalid credentials.', 403), 'Your password may be right'],
  ];
  await app.start();
  for (const [reply, message] of errors) {
    server.override('/authenticate', reply);
    await app.submit();
    await expect(app.alert(message)).toBeVisible();
    expect(server.takeCalls()).toEqual(['authenticate']);
  }
  await expect(app.status(/try again in \d+ s/)).toBeVisible();
  await expect(app.button('Sign in')).toBeDisabled();
  await app.password.press('Enter');
  expect(server.calls()).toEqual([]);
});

test('an account with no character says so, and one with two gets a chooser', async ({ app, server }) => {
  await app.start();
  await app.submit('none@example.com');
  await expect(app.alert('no character or game licence')).toBeVisible();
  await app.alert().getByRole('link').click();
  expect(await app.openedLink()).toBe(`${server.origin}/`);

  await app.submit('two@example.com');
  await expect(app.heading).toBeFocused();
  await expect(app.button('Juniper')).toBeVisible();
  expect(app.keychain()).toEqual([]);
  await app.button('Flint').click();
  await app.expectSignedIn('Flint');

  await app.button('Accounts').click();
  await app.button('Add an account').click();
  await app.signIn();
  await app.button('Switch to Flint (Stand-in)').click();
  await app.expectSignedIn('Flint');
  await app.restart();
  await app.expectSignedIn('Flint');
});

test('without "Stay signed in" nothing is kept', async ({ app }) => {
  await app.start();
  await app.page.getByLabel('Stay signed in').uncheck();
  await app.signIn();
  expect(app.keychain()).toEqual([]);
  await app.restart();
  await expect(app.loginName).toHaveValue('');
});

test('a second start leaves the work to the first', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  server.auth.degrade('stale');
  server.takeCalls();
  await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  expect(spawnSync(ELECTRON, app.flags, { env: app.env, timeout: 30_000 }).status).toBe(0);
  await expect
    .poll(() =>
      app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().map((window) => window.isVisible())),
    )
    .toEqual([true]);
  expect(server.calls()).toEqual([]);
});

test('the password field shows, hints at Caps Lock, and ignores an input method’s Enter', async ({ app }) => {
  await app.start();
  await app.button('Show password').click();
  await expect(app.password).toHaveAttribute('type', 'text');
  const press = (init) =>
    app.password.evaluate(
      (field, init) => field.dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init })),
      init,
    );
  await press({ key: 'A', modifierCapsLock: true });
  await expect(app.page.getByText('Caps Lock is on')).toBeVisible();
  expect(await press({ key: 'Enter', isComposing: true })).toBe(false);
  expect(await press({ key: 'Enter' })).toBe(true);
});
