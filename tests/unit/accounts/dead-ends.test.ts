import { expect, test, vi } from 'vitest';
import { waysOutOf } from '../../../shared/connection';
import { startConnect } from '../../stand-ins/connect';
import { DAY, DIALECTS, EXPIRY_FAULT } from '../../stand-ins/dialects';
import { html } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

const { signal } = new AbortController();

async function signedIn(dialect, more = {}) {
  const server = await running(startYggdrasil(dialect));
  const computer = await new Computer([server]).start();
  server.auth.now = computer.clock.now;
  await computer.signIn(server, 'one@example.com', more);
  server.takeCalls();
  return { server, computer };
}

test.each([
  ['three days away', { ...DIALECTS.blessingSkinConnect, ...EXPIRY_FAULT }, 3 * DAY, 'one@example.com'],
  ['a changed e-mail', DIALECTS.blessingSkin, 0, 'new@example.com'],
])('after %s the token is kept, and the password is offered and works', async (_, dialect, awayMs, login) => {
  const { server, computer } = await signedIn(dialect);
  const saved = [...computer.keychain.entries];
  computer.clock.time += awayMs;
  server.auth.users[0].login = login;
  expect(waysOutOf((await computer.start()).active.connection)).toEqual(['tryAgain', 'signInAgain']);
  expect([...computer.keychain.entries]).toEqual(saved);
  await computer.signIn(server, login);
  await computer.services.accounts.settle();
  expect((await computer.start()).view.accounts).toMatchObject([{ connection: { state: 'ready' } }]);
});

test('no game starts as the character of a deleted account, whose token the server chokes on', async () => {
  const { server, computer } = await signedIn(DIALECTS.blessingSkin);
  server.auth.users.shift();
  expect((await failureIn(computer.application.play(true))).code).toBe('characterGone');
});

test('an e-mail with capitals and two characters gets its hint at sign-in', async () => {
  const server = await running(startYggdrasil(DIALECTS.blessingSkin));
  server.auth.users[1].login = 'Two@example.com';
  const computer = await new Computer([server]).start();
  expect((await failureIn(computer.signIn(server, 'Flint'))).code).toBe('newTokenRefused');
  expect(computer.view.accounts).toEqual([]);
});

test('a first browser sign-in that the site refuses has not "ended"', async () => {
  const server = await running(startConnect({ takesPasswords: true }));
  server.oauth.provider.use((context, next) =>
    context.path === '/token' ? Object.assign(context, { status: 400, body: { error: 'invalid_grant' } }) : next(),
  );
  const { signInCommands } = (await new Computer([server]).start()).application;
  const failure = await failureIn(signInCommands.withBrowser({ serverKey: server.root, remember: true }));
  expect(failure.code).toBe('browserRefused');
});

test('coming back to the window checks the token, five seconds after the last check at the soonest', async () => {
  const { server, computer } = await signedIn(DIALECTS.spec, { remember: false });
  server.auth.degrade('dead');
  computer.services.accounts.comeBack();
  await computer.clock.advance(4999);
  expect(computer.active.connection.state).toBe('ready');
  await computer.clock.advance(1);
  await vi.waitFor(() =>
    expect(computer.active).toMatchObject({ isRemembered: false, connection: { state: 'needsSignIn' } }),
  );
});

test('a player whose server was dropped is offered the new one, which is not contacted', async () => {
  const { server, computer } = await signedIn(DIALECTS.spec);
  const next = await running(startYggdrasil());
  const successorWith = async (url) => {
    computer.community.authServers = [{ url, name: 'Next' }];
    return (await computer.start()).active.successor;
  };
  expect(await successorWith(server.origin)).toBeUndefined();
  await server.stop();
  expect(await successorWith(next.root)).toEqual({ key: next.root, name: 'Next' });
  expect(next.requests).toEqual([]);
  await computer.signIn(next);
  expect(computer.active.successor).toBeUndefined();
  expect(JSON.stringify(next.requests)).not.toContain(server.auth.issued[0]);
});

test.each([
  ['blessingSkin', undefined, '{origin}/auth/forgot'],
  ['blessingSkin', 'https://oak.example/reset', 'https://oak.example/reset'],
  ['ely', undefined, 'https://account.ely.by/forgot-password'],
  ['drasl', undefined, undefined],
])('on %s, with resetUrl %s, a forgotten password leads to %s', async (dialect, resetUrl, expected) => {
  const server = await running(startYggdrasil(DIALECTS[dialect]));
  const computer = await new Computer([], { authServers: [{ url: server.root, resetUrl }] }).start();
  await computer.services.servers.choose(server.root);
  expect(computer.view.servers[0].resetUrl).toBe(expected?.replace('{origin}', server.origin));
});

test('a wrong password on Drasl points to the Minecraft Token', async () => {
  const { server, computer } = await signedIn(DIALECTS.drasl);
  expect(await failureIn(computer.signIn(server, 'one@example.com', { password: 'wrong-one' }))).toMatchObject({
    advice: 'minecraftToken',
    link: `${server.origin}/web/user`,
  });
});

test('a site is found without its location header, is asked in the app’s language, and is told from TLS', async () => {
  const server = await running(startYggdrasil(DIALECTS.blessingSkin));
  server.override('/', (request, answer) => (request.path === '/' ? html(200) : answer()));
  const computer = await new Computer([], { language: 'de' }).start();
  expect((await failureIn(computer.services.servers.add(server.host, signal))).code).toBe('noHttps');
  await computer.services.servers.add(server.origin, signal);
  expect(computer.view.servers[0].key).toBe(server.root);
  expect(server.requests.at(-1).headers['accept-language']).toMatch(/^de,/);
});
