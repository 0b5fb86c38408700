import { DIALECTS } from '../stand-ins/dialects';
import { html } from '../stand-ins/http';
import { PASSWORD } from '../stand-ins/users';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { expect, test } from './fixtures';
import { inspect } from './inspect';

const leaveAndReturn = (app) =>
  app.electron.evaluate(({ BrowserWindow }) =>
    ['blur', 'focus'].map((name) => BrowserWindow.getAllWindows()[0].emit(name)),
  );

test('a server that chokes on one token leaves a way to sign in, and skins upload there', async ({ app, standIns }) => {
  const server = await standIns.add(startYggdrasil(DIALECTS.blessingSkin));
  app.brand({ authServers: [server.root] });
  await app.start();
  await expect(app.page.getByText('Use your Stand-in account.')).toBeVisible();
  await app.page.getByRole('link', { name: 'Forgot your password?' }).click();
  expect(await app.openedLink()).toBe(`${server.origin}/auth/forgot`);
  await app.signIn();
  server.auth.users[0].login = 'new@example.com';
  await app.restart();
  await expect(app.status('Offline')).toBeVisible();
  await expect(app.password).toHaveCount(0);
  await app.button('Sign in again').click();
  await app.submit('new@example.com');
  await app.expectSignedIn();

  await app.button('Change skin').click();
  await app.page.locator('input[type=file]').setInputFiles('tests/stand-ins/art/mage.png');
  await app.button('Upload').click();
  await expect(app.page.getByRole('dialog')).toHaveCount(0);
});

test('a ban shows on coming back to the window, and "Stay signed in" stays off', async ({ app, server }) => {
  await app.start();
  await app.page.getByLabel('Stay signed in').uncheck();
  await app.signIn();
  server.auth.users[0].refusal = "You're banned.";
  await leaveAndReturn(app);
  await expect(app.alert("You're banned.")).toBeVisible();
  await expect(app.page.getByLabel('Stay signed in')).not.toBeChecked();
  await inspect(app, 'banned');

  server.auth.users[0].refusal = undefined;
  await app.signIn();
  await app.close();
  expect([server.auth.stateOf(server.auth.issued.at(-1)), app.keychain()]).toEqual(['dead', []]);
});

test('a double-click is one action, and a sign-out shows who is left', async ({ app, server }) => {
  await app.start();
  await app.signIn();
  await app.button('Accounts').click();
  await app.button('Add an account').click();
  await app.loginName.fill('Flint');
  await app.password.fill(PASSWORD);
  await app.button('Sign in').click();
  await app.expectSignedIn('Flint');
  await app.button('Sign out').hover();
  await app.page.mouse.down({ clickCount: 2 });
  await app.page.mouse.up({ clickCount: 2 });
  await app.button('Settings').click();
  await app.page.keyboard.press('Escape');
  await app.expectSignedIn('Flint');

  server.override('/invalidate', html(500));
  await app.button('Sign out').click();
  await expect(app.alert('may still be valid')).toBeVisible();
  await inspect(app, 'signed-out');
  await app.button('Continue as Rowan').click();
  await app.expectSignedIn();
});

test('a community that has changed its sign-in server leads its players there', async ({ app, server, standIns }) => {
  await app.start();
  await app.signIn();
  const next = await standIns.add(startYggdrasil());
  await server.stop();
  app.brand({ authServers: [{ url: next.root, name: 'Newskins' }] });
  await app.restart();
  await app.status('Offline').waitFor();
  await inspect(app, 'server-changed');
  await app.button('Sign in at Newskins').click();
  await expect(app.page.getByText(`Your password goes to ${next.host}`)).toBeVisible();
  await app.signIn();
  expect(JSON.stringify(next.requests.map(({ body }) => String(body)))).not.toContain(server.auth.issued[0]);
});
