import { startConnect } from '../stand-ins/connect';
import { startGameServer } from '../stand-ins/game-server';
import { json } from '../stand-ins/http';
import { startMicrosoft } from '../stand-ins/microsoft';
import { startMirror } from '../stand-ins/mirror';
import { CLIENT_ID } from '../stand-ins/oauth';
import { art } from '../stand-ins/users';
import { expect, test as base } from './fixtures';

const test = base.extend({
  async microsoft({ app, standIns }, use) {
    const microsoft = await standIns.add(startMicrosoft());
    app.env.ASHGATE_MICROSOFT_STAND_IN = microsoft.origin;
    app.brand({ microsoftClientId: CLIENT_ID });
    await use(microsoft);
  },
  async connect({ app, standIns }, use) {
    const connect = await standIns.add(startConnect());
    app.brand({ authServers: [{ url: connect.origin }] });
    await use(connect);
  },
});

const shownCode = (app) => app.page.getByText(/^\w{4}-\w{4}$/).textContent();

async function throughBrowser(app, microsoft) {
  await app.button('Sign in with Microsoft').click();
  return microsoft.browse(await app.openedLink());
}

test('Microsoft: signs in through the browser, reuses its long token, and renews only when it must', async ({
  app,
  microsoft,
}) => {
  await app.start();
  await app.button('Sign in with Microsoft').click();
  const link = await app.openedLink();
  const callback = new URL(link).searchParams.get('redirect_uri').replace('localhost', '127.0.0.1');
  expect(new URL(link).searchParams.get('code_challenge_method')).toBe('S256');
  expect((await fetch(`${callback}?code=x&state=wrong`)).status).toBe(400);
  const lastPage = await microsoft.browse(link);
  expect(lastPage.text).toContain('You can close this tab');
  await app.expectSignedIn('Sorrel');
  await expect(microsoft.browse(lastPage.url)).rejects.toThrow();
  expect(microsoft.auth.issued[0]).toHaveLength(5000);
  expect(Math.max(...app.keychain().map((value) => Buffer.byteLength(value)))).toBeLessThanOrEqual(2560);

  await app.restart();
  await app.expectSignedIn('Sorrel');
  expect(microsoft.xbox.logins).toBe(1);

  // The refresh token rotates and then Xbox fails: the next start must hold the new one.
  microsoft.auth.degrade('dead');
  microsoft.xbox.failures.set('login_with_xbox', json(429, {}));
  await app.restart();
  await expect(app.status('Offline')).toBeVisible();
  microsoft.xbox.failures.clear();
  await app.restart();
  await app.expectSignedIn('Sorrel');
  expect(microsoft.refusals).toEqual([]);

  microsoft.auth.degrade('dead');
  await (await microsoft.provider.RefreshToken.find(microsoft.grants.at(-1).refresh_token)).destroy();
  await app.restart();
  await expect(app.heading).toHaveText('Welcome back, Sorrel');
  await throughBrowser(app, microsoft);
  await app.expectSignedIn('Sorrel');
  expect(microsoft.refusals).toEqual(['invalid_grant']);
});

test('Microsoft: a device code, then skins, the connection test and Play without the agent', async ({
  app,
  microsoft,
  standIns,
}) => {
  const [mirror, gameServer] = await Promise.all([startMirror(), startGameServer(microsoft.origin)].map(standIns.add));
  app.brand({ microsoftClientId: CLIENT_ID, game: { server: gameServer.address, mirror: mirror.origin } });
  await app.start();
  await app.button('Sign in with Microsoft').click();
  await app.button('Use a code instead').click();
  await microsoft.enterCode(await shownCode(app));
  await app.expectSignedIn('Sorrel');

  const [profile] = microsoft.auth.users[0].profiles;
  await app.button('Change skin').click();
  await app.page
    .getByLabel('Choose a PNG')
    .setInputFiles({ name: 'new.png', mimeType: 'image/png', buffer: art('ranger') });
  await app.button('Upload').click();
  await expect.poll(() => profile.skin).toEqual(art('ranger'));
  await app.button('Change skin').click();
  await app.page.getByRole('radio', { name: 'Cape' }).click();
  await app.button('Wear Founder').click();
  await expect.poll(() => profile.cape).toBeDefined();

  await app.button('Test connection').click();
  await expect(app.page.getByRole('listitem').filter({ hasText: 'Passed' })).toHaveCount(5);
  await app.button('Close').click();
  await app.button('Play').click();
  await expect.poll(() => gameServer.players[0]?.profile?.name).toBe('Sorrel');
  expect(gameServer.players[0].args.join(' ')).not.toContain('javaagent');

  await app.electron.evaluate(() => (globalThis.opened = []));
  await app.button('Sign out everywhere').click();
  expect(await app.openedLink()).toContain('https://account.live.com/');
  await expect(app.status('Nothing is signed out yet')).toBeInViewport();
});

test('Microsoft: each refusal gets a plain next step', async ({ app, microsoft }) => {
  const noProfile = ['/minecraft/profile', json(404, { error: 'NOT_FOUND' })];
  const refusals = [
    ['add it to a Microsoft family', ['/xsts/authorize', json(401, { XErr: 2148916238 })]],
    ['no Xbox profile yet', ['/xsts/authorize', json(401, { XErr: 2148916233 })]],
    ['(2148916299)', ['/xsts/authorize', json(401, { XErr: 2148916299 })]],
    ['app id is not approved', ['/login_with_xbox', json(403, { errorMessage: 'Invalid app registration' })]],
    ['too many requests', ['/login_with_xbox', { status: 429 }]],
    ['does not own Minecraft', noProfile],
    ['no player name yet', noProfile, ['/entitlements/license', json(200, { items: [{ name: 'game_minecraft' }] })]],
  ];
  await app.start();
  for (const [message, ...failures] of refusals) {
    microsoft.xbox.failures = new Map(failures);
    await throughBrowser(app, microsoft);
    await expect(app.alert(message)).toBeVisible();
  }
  microsoft.person.agrees = false;
  await throughBrowser(app, microsoft);
  await expect(app.alert('declined in the browser')).toBeVisible();
});

test('Connect: leads away from passwords, signs in by code, and never reuses a refresh token', async ({
  app,
  connect,
}) => {
  await app.start();
  await app.submit();
  await expect(app.alert('switched password sign-in off')).toBeVisible();
  await expect(app.button('Sign in with browser')).toBeFocused();
  await app.button('Sign in with browser').click();
  const code = await shownCode(app);
  expect(await app.openedLink()).toContain(code);
  await connect.oauth.enterCode(code);
  await app.expectSignedIn();

  await app.restart();
  await app.expectSignedIn();
  expect(connect.oauth.grants).toHaveLength(1);
  for (const grants of [2, 3]) {
    connect.auth.degrade('dead');
    await app.restart();
    await app.expectSignedIn();
    expect(connect.oauth.grants).toHaveLength(grants);
  }
  expect(connect.oauth.refusals).not.toContain('invalid_grant');
  await app.button('Test connection').click();
  await expect(app.page.getByRole('listitem').filter({ hasText: 'Passed' })).toHaveCount(4);
});

test('Connect: cancel, denial, expiry and a forged ID token', async ({ app, connect: { oauth } }) => {
  const begin = () =>
    app
      .button('Sign in with browser')
      .click()
      .then(() => shownCode(app));
  await app.start();
  await begin();
  await app.button('Cancel').click();

  oauth.person.agrees = false;
  await oauth.enterCode(await begin());
  await expect(app.alert('declined')).toBeVisible();

  const code = await oauth.provider.DeviceCode.findByUserCode((await begin()).replace('-', ''));
  await Object.assign(code, { error: 'expired_token' }).save();
  await expect(app.alert('has expired')).toBeVisible();

  oauth.person.agrees = true;
  oauth.provider.on('grant.success', ({ body }) => (body.id_token = `${body.id_token.slice(0, -9)}AAAAAAAAA`));
  await oauth.enterCode(await begin());
  await expect(app.alert('could not be verified')).toBeVisible();
  expect(app.keychain()).toEqual([]);
});
