import { describe, expect, test, vi } from 'vitest';
import { forbidden, illegal } from '../../stand-ins/dialects';
import { html, json, never } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

async function signedIn() {
  const server = await running(startYggdrasil());
  const computer = await new Computer([server]).start();
  await computer.signIn(server);
  server.takeCalls();
  return { server, computer };
}

const becomes = (computer, state) => vi.waitFor(() => expect(computer.active.connection.state).toBe(state), 10_000);

describe.each(['validate', 'refresh'])('from /%s', (call) => {
  test.each([
    ['503', html(503)],
    ['a Yggdrasil error with status 500', forbidden('Invalid token.', 500)],
    ['429', forbidden('Invalid token.', 429)],
    ['a JSON 404', json(404, { error: 'Not Found' })],
    ['an empty 400', { status: 400 }],
    ['a firewall’s HTML 403', html(403)],
    ['a hotel’s login page', html(200)],
    ['JSON that is cut short', { status: 200, body: '{"accessTo' }],
    ['the rate limit’s 403', forbidden('Invalid credentials.')],
    ['a dropped connection', () => Promise.reject(new Error('reset'))],
  ])('%s is an outage, which ends by itself', async (_, reply) => {
    const { server, computer } = await signedIn();
    const saved = [...computer.keychain.entries];
    if (call === 'refresh') server.auth.degrade('stale');
    server.override(`/${call}`, reply);
    await computer.start();
    expect(computer.active.connection).toMatchObject({ state: 'offline', retrying: true });
    expect([...computer.keychain.entries]).toEqual(saved);
    expect(server.calls().at(-1)).toBe(call);

    server.override(`/${call}`);
    await computer.clock.advance(2000);
    await becomes(computer, 'ready');
  });
});

test.each([
  ['a bare null', { status: 200, body: 'null' }],
  ['an empty 401', { status: 401 }],
  ['an empty 403', { status: 403 }],
  ['a Yggdrasil error with status 400', illegal('no')],
])('%s from /refresh asks for the password', async (_, reply) => {
  const { server, computer } = await signedIn();
  server.auth.degrade('stale');
  server.override('/refresh', reply);
  await computer.start();
  expect(computer.active).toMatchObject({ loginName: 'one@example.com', connection: { state: 'needsSignIn' } });
});

test('Retry-After is honoured, even when the player or the network asks sooner', async () => {
  const { server, computer } = await signedIn();
  server.override('/validate', { status: 429, headers: { 'retry-after': '120' } });
  await computer.start();
  server.override('/validate');
  await computer.clock.advance(119_000);
  computer.services.accounts.wake();
  await computer.services.accounts.retry();
  expect(server.calls()).toEqual(['validate']);
  await computer.clock.advance(3000);
  await becomes(computer, 'ready');
});

test('a refresh that takes a minute shows as offline, is not repeated, and is saved', async () => {
  const { server, computer } = await signedIn();
  let release;
  server.auth.degrade('stale');
  server.override('/refresh', (_, answer) => new Promise((resolve) => (release = resolve)).then(answer));
  void computer.open();
  await vi.waitFor(() => expect(release).toBeDefined(), 10_000);
  await computer.clock.advance(60_000);
  expect(computer.active.connection.state).toBe('offline');
  release();
  await becomes(computer, 'ready');
  expect(server.calls()).toEqual(['validate', 'refresh']);
  expect([...computer.keychain.entries.values()].join()).toContain(server.auth.issued[1]);
});

test('a failed or cancelled second sign-in leaves the saved account as it was', async () => {
  const { server, computer } = await signedIn();
  const before = [computer.settingsFile.text, [...computer.keychain.entries]];
  await failureIn(computer.signIn(server, 'one@example.com', { password: 'wrong-one' }));
  server.override('/authenticate', never);
  const waiting = failureIn(computer.signIn(server));
  expect((await failureIn(computer.signIn(server))).code).toBe('busy');
  await computer.services.tasks.cancel('signIn');
  expect((await waiting).code).toBe('cancelled');
  expect([computer.settingsFile.text, [...computer.keychain.entries]]).toEqual(before);
  expect(computer.active.connection.state).toBe('ready');
});

test('after a rate limit no password is sent until the countdown ends', async () => {
  const { server, computer } = await signedIn();
  server.override('/authenticate', forbidden('Invalid credentials.'));
  await failureIn(computer.signIn(server));
  server.override('/authenticate');
  expect((await failureIn(computer.signIn(server))).code).toBe('tooManyAttempts');
  expect(server.calls()).toEqual(['authenticate']);
  await computer.clock.advance(computer.view.servers[0].lockedUntil - computer.clock.now());
  expect((await failureIn(computer.signIn(server))).code).toBe('no failure');
});

test('two servers with the same e-mail, name and UUID are two accounts, and the last one used resumes', async () => {
  const servers = [await running(startYggdrasil()), await running(startYggdrasil())];
  const computer = await new Computer(servers).start();
  for (const server of servers) await computer.signIn(server);
  await computer.services.accounts.switchTo(computer.view.accounts[0].id);
  await computer.start();
  expect(computer.view.accounts).toMatchObject([
    { host: servers[0].host, connection: { state: 'ready' } },
    { host: servers[1].host, connection: { state: 'unchecked' } },
  ]);
  expect(servers[0].requests.map(({ body }) => body).join()).not.toContain(servers[1].auth.issued[0]);
  expect(servers[1].calls()).toEqual(['authenticate']);
});

test('an empty saved token needs sign-in, and is never sent', async () => {
  const { server, computer } = await signedIn();
  const [[name, value]] = computer.keychain.entries;
  computer.keychain.entries.set(name, value.replace(server.auth.issued[0], ''));
  await computer.start();
  expect(computer.active.connection.state).toBe('needsSignIn');
  expect(server.calls()).toEqual([]);
});

test('a token that the keychain refused is saved once it is back', async () => {
  const { server, computer } = await signedIn();
  server.auth.degrade('stale');
  computer.keychain.mode = 'broken';
  await computer.services.accounts.verifiedSignIn();
  expect(computer.view.notices).toEqual(['notRemembered']);
  computer.keychain.mode = 'open';
  await computer.clock.advance(2000);
  expect(computer.view.notices).toEqual([]);
  expect((await computer.start()).active.connection.state).toBe('ready');
});

test('signing out with the keychain locked holds, and the entry goes once it opens', async () => {
  const { computer } = await signedIn();
  computer.keychain.mode = 'locked';
  await computer.services.accounts.signOut(computer.active.id);
  computer.keychain.mode = 'open';
  await computer.start();
  expect([computer.view.accounts, [...computer.keychain.entries]]).toEqual([[], []]);
});

test('an account made while the settings could not be written comes back from the keychain', async () => {
  const server = await running(startYggdrasil());
  const computer = await new Computer([server]).start();
  computer.settingsFile.writable = false;
  await computer.signIn(server);
  expect(computer.view.notices).toEqual(['settingsUnwritable']);
  expect((await computer.start()).active).toMatchObject({ name: 'Rowan', connection: { state: 'ready' } });
});

test('signing out holds after the clock was set back', async () => {
  const { computer } = await signedIn();
  computer.clock.time -= 3600_000;
  await computer.services.accounts.switchTo(computer.active.id);
  await computer.services.accounts.signOut(computer.active.id);
  await computer.start();
  expect([computer.view.accounts, [...computer.keychain.entries]]).toEqual([[], []]);
});

test('a sign-in after the clock was set back is not taken for the one that was signed out', async () => {
  const { server, computer } = await signedIn();
  computer.keychain.mode = 'locked';
  await computer.services.accounts.signOut(computer.active.id);
  computer.keychain.mode = 'open';
  computer.clock.time -= 3600_000;
  computer.settingsFile.writable = computer.settingsBackup.writable = false;
  await computer.signIn(server);
  expect((await computer.start()).active).toMatchObject({ name: 'Rowan', connection: { state: 'ready' } });
});

test('the warning about the keychain ends once a sign-in is saved in it', async () => {
  const server = await running(startYggdrasil());
  const computer = new Computer([server]);
  computer.keychain.mode = 'locked';
  expect((await computer.start()).view.notices).toEqual(['notRemembered']);
  computer.keychain.mode = 'open';
  await computer.signIn(server);
  expect(computer.view.notices).toEqual([]);
});

test('the game is not given a token that the server has just refused', async () => {
  const { server, computer } = await signedIn();
  server.auth.degrade('stale');
  server.override('/refresh', html(503));
  expect((await failureIn(computer.services.accounts.freshSignIn())).code).toBe('serverError');
});

test('a known server whose API has gone is named as no sign-in server', async () => {
  const { server, computer } = await signedIn();
  server.override('/authenticate', html(404));
  expect(await failureIn(computer.signIn(server))).toEqual({ code: 'notSignInServer', host: server.host, status: 404 });
});

test('a rate limit on signing out everywhere shows its countdown', async () => {
  const { server, computer } = await signedIn();
  server.override('/signout', forbidden('Invalid credentials.'));
  await failureIn(computer.application.signInCommands.signOutEverywhere({ id: computer.active.id, password: 'any' }));
  expect(computer.published.servers[0].lockedUntil).toBe(computer.clock.now() + 10_000);
});
