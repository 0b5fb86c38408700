import { describe, expect, test, vi } from 'vitest';
import { listenForRedirect } from '../../../electron/providers/oauth/loopback';
import { startConnect } from '../../stand-ins/connect';
import { json } from '../../stand-ins/http';
import { startMicrosoft } from '../../stand-ins/microsoft';
import { CLIENT_ID } from '../../stand-ins/oauth';
import { Computer, running } from '../../support/computer';

test('the loopback redirect takes only its own state, and only once', async () => {
  const listener = await listenForRedirect('right', 'done');
  const visit = (state) => fetch(`${listener.redirectUri.replace('localhost', '127.0.0.1')}?code=c&state=${state}`);
  expect((await visit('wrong')).status).toBe(400);
  expect(await (await visit('right')).text()).toBe('done');
  expect((await listener.callback).searchParams.get('code')).toBe('c');
  await expect(visit('right')).rejects.toThrow();
});

describe('Microsoft', () => {
  async function signedIn() {
    const microsoft = await running(startMicrosoft());
    const computer = new Computer([], { microsoftClientId: CLIENT_ID });
    computer.microsoftStandIn = microsoft.origin;
    computer.openBrowser = (url) => void microsoft.browse(url);
    await computer.start();
    await computer.application.signInCommands.withMicrosoft({ useCode: false, remember: true });
    return { microsoft, computer };
  }

  test('renews once half of the token’s life has passed, and not earlier', async () => {
    const { microsoft, computer } = await signedIn();
    await computer.clock.advance(11.5 * 3600_000);
    await computer.start();
    expect(microsoft.xbox.logins).toBe(1);
    computer.clock.time += 45 * 60_000;
    await computer.start();
    expect([microsoft.xbox.logins, computer.active.connection.state]).toEqual([2, 'ready']);
  });

  test.each([
    ['an outage', '/xsts/authorize', json(503, {}), { retrying: true }],
    ['a rate limit', '/login_with_xbox', json(429, {}), { failure: { code: 'serverBusy' } }],
    ['a child account', '/xsts/authorize', json(401, { XErr: 2148916238 }), { failure: { code: 'xboxChild' } }],
    [
      'an unapproved app',
      '/login_with_xbox',
      json(403, { errorMessage: 'Invalid app registration, see https://aka.ms/AppRegInfo' }),
      { failure: { code: 'appNotApproved' } },
    ],
    [
      'a suspension',
      '/login_with_xbox',
      json(403, { details: { reason: 'ACCOUNT_SUSPENDED' } }),
      { failure: { code: 'accountSuspended' } },
    ],
    [
      'a blocked network',
      '/login_with_xbox',
      json(403, { path: '/authentication/login_with_xbox' }),
      { failure: { code: 'minecraftRefused' } },
    ],
  ])('keeps the rotated refresh token through %s', async (_, ending, reply, shown) => {
    const { microsoft, computer } = await signedIn();
    microsoft.auth.degrade('dead');
    microsoft.xbox.failures.set(ending, reply);
    expect((await computer.start()).active.connection).toMatchObject({ state: 'offline', ...shown });
    microsoft.xbox.failures.clear();
    expect((await computer.start()).active.connection.state).toBe('ready');
    expect(microsoft.refusals).toEqual([]);
  });

  test('a token near its end still serves the game while renewal is down', async () => {
    const { microsoft, computer } = await signedIn();
    computer.clock.time += 23.75 * 3600_000;
    microsoft.xbox.failures.set('/xsts/authorize', json(503, {}));
    expect((await computer.services.accounts.freshSignIn()).connection.state).toBe('ready');
  });

  test('an account stays as it was when its renewal returns another player', async () => {
    const { microsoft, computer } = await signedIn();
    const before = (await computer.services.accounts.verifiedSignIn()).secret;
    const [player, sibling] = microsoft.auth.users;
    microsoft.auth.degrade('dead');
    player.profiles = sibling.profiles;
    await computer.start();
    expect(computer.view.accounts).toMatchObject([
      { name: 'Sorrel', connection: { failure: { code: 'wrongProfile' } } },
    ]);
    expect((await computer.services.vault.read(computer.services.accounts.active.entry)).secret).toEqual(before);
  });
});

describe('Yggdrasil Connect', () => {
  async function setUp(interfere) {
    const server = await running(startConnect());
    const computer = new Computer([server]);
    computer.openBrowser = () => void server.oauth.enterCode(computer.view.signIn.userCode);
    const app = server.oauth.provider;
    app.use((context, next) => (context.path === '/token' ? interfere(context, next) : next()));
    await computer.start();
    const signIn = () => computer.application.signInCommands.withBrowser({ serverKey: server.root, remember: true });
    return { server, computer, signIn };
  }

  test('polls more slowly after slow_down', async () => {
    const polls = [];
    const { computer, signIn } = await setUp((context, next) =>
      polls.push(Date.now()) > 1 ? next() : Object.assign(context, { status: 400, body: { error: 'slow_down' } }),
    );
    await signIn();
    expect(computer.active.name).toBe('Rowan');
    expect(polls[1] - polls[0]).toBeGreaterThan(5000);
  });

  test.each([
    ['a dropped connection', (context) => context.socket.destroy()],
    ['a gateway’s time-out', (context) => Object.assign(context, { status: 504, body: '' })],
    ['Cloudflare’s time-out', (context) => Object.assign(context, { status: 524, body: '' })],
  ])('a refresh token whose reply was lost to %s is never sent again; one that met an outage is', async (_, lose) => {
    const interfere = vi.fn((_, next) => next());
    const { server, computer, signIn } = await setUp(interfere);
    await signIn();
    server.auth.degrade('dead');
    interfere.mockImplementationOnce((context) => (context.status = 503));
    expect((await computer.start()).active.connection.state).toBe('offline');
    expect((await computer.start()).active.connection.state).toBe('ready');

    server.auth.degrade('dead');
    interfere.mockImplementationOnce((context, next) => next().then(() => lose(context)));
    await computer.start();
    expect((await computer.start()).active.connection.state).toBe('needsSignIn');
    expect(server.oauth.refusals).toEqual([]);
  });
});
