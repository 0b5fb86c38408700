import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { tokenAge } from '../../../electron/accounts/token-age';
import { DAY, DIALECTS, forbidden } from '../../stand-ins/dialects';
import { html, json } from '../../stand-ins/http';
import { PASSWORD } from '../../stand-ins/users';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

const RENEWAL = ['validate', 'refresh', 'validate'];

async function signedIn(login = 'one@example.com') {
  const server = await running(startYggdrasil(DIALECTS.blessingSkin));
  const computer = await new Computer([server]).start();
  let time = computer.clock.now();
  server.auth.now = () => time;
  server.auth.users[0].login = login;
  await computer.signIn(server, login);
  server.takeCalls();
  /** No timer runs meanwhile, as when the app is closed or the computer sleeps. */
  const pass = (ms) => ([time, computer.clock.time] = [time + ms, computer.clock.time + ms]);
  const returnAfter = async (ms) => (pass(ms), (await computer.start()).active.connection.state);
  return { server, computer, pass, returnAfter };
}

async function addCharacter(computer, server, index) {
  const signingIn = computer.signIn(server, 'two@example.com');
  await vi.waitFor(() => computer.services.signInFlow.chooseProfile(server.auth.users[1].profiles[index].id), 10_000);
  await signingIn;
}

test('a young token costs one request, and one past half its life is renewed', async () => {
  const { server, returnAfter } = await signedIn();
  expect([await returnAfter(1.4 * DAY), server.takeCalls()]).toEqual(['ready', ['validate']]);
  expect([await returnAfter(0.2 * DAY), server.takeCalls()]).toEqual(['ready', RENEWAL]);
  expect([await returnAfter(0), server.takeCalls()]).toEqual(['ready', ['validate']]);
});

test.each([0, -400 * DAY, 400 * DAY])(
  'a player who returns every two days stays signed in, with the clock off by %d ms',
  async (offset) => {
    const { server, computer, returnAfter } = await signedIn();
    computer.clock.time += offset;
    for (let visit = 0; visit < 10; visit++) expect(await returnAfter(2 * DAY)).toBe('ready');
    server.takeCalls();
    expect([await returnAfter(1000), server.takeCalls()]).toEqual(['ready', ['validate']]);
  },
);

test('so does their other account, and one in an app that is never closed', async () => {
  const { server, computer, pass, returnAfter } = await signedIn();
  const { id } = computer.active;
  await addCharacter(computer, server, 0);
  for (let visit = 0; visit < 5; visit++) await returnAfter(2 * DAY);
  for (let round = 0; round < 5; round++) {
    pass(2 * DAY);
    await computer.clock.advance(1);
    await vi.waitFor(
      () => expect(computer.services.list.all().filter(({ renewAt }) => renewAt < computer.clock.now())).toEqual([]),
      10_000,
    );
    await computer.services.accounts.settle();
  }
  await computer.services.accounts.switchTo(id);
  expect(computer.view.accounts.map(({ connection }) => connection.state)).toEqual(['ready', 'ready']);
});

test('Play with ten minutes left gets a new token, unless a running game holds the old one', async () => {
  const { server, computer, pass } = await signedIn();
  const tokenAtPlay = async () => (await computer.services.accounts.freshSignIn()).secret.accessToken;
  pass(3 * DAY - 600_000);
  const release = computer.services.accounts.hold(computer.active.id);
  expect(await tokenAtPlay()).toBe(server.auth.issued[0]);
  release();
  expect(await tokenAtPlay()).toBe(server.auth.issued[1]);
});

test.each([
  ['a refusal', forbidden('Invalid token.')],
  ['an outage', html(503)],
  ['a web page', html(200)],
  ['a bare null', { status: 200, body: 'null' }],
  ['another player', json(200, { accessToken: 'other-token', selectedProfile: { id: 'f'.repeat(32), name: 'X' } })],
])('%s in answer to an early renewal leaves the player signed in with the old token', async (_, reply) => {
  const { server, computer, returnAfter } = await signedIn();
  server.override('/refresh', reply);
  expect(await returnAfter(2 * DAY)).toBe('ready');
  expect((await computer.services.accounts.verifiedSignIn()).secret.accessToken).toBe(server.auth.issued[0]);
  server.override('/refresh');
  expect(await returnAfter(2 * DAY)).toBe('ready');
  expect(server.auth.issued).toHaveLength(2);
});

test('a token is not renewed early while the keychain could not keep the new one', async () => {
  const { server, computer, pass } = await signedIn();
  pass(2 * DAY);
  computer.keychain.mode = 'locked';
  await computer.services.accounts.freshSignIn();
  expect(server.calls()).toEqual(['validate']);
});

test('where a refreshed token is refused, the password is asked for once, and then no more often than before', async () => {
  const { server, computer, returnAfter } = await signedIn('One@Example.com');
  expect([await returnAfter(2 * DAY), server.takeCalls()]).toEqual(['needsSignIn', RENEWAL]);
  expect(computer.active.connection.failure.code).toBe('newTokenRefused');
  expect((await failureIn(computer.services.accounts.freshSignIn())).code).toBe('signInNeeded');

  await computer.signIn(server, 'One@Example.com');
  server.takeCalls();
  for (let visit = 0; visit < 3; visit++) expect(await returnAfter(2 * DAY)).toBe('ready');
  expect(server.calls()).toEqual(['validate', 'validate', 'validate']);
});

test('the game gets no refreshed token that the server refuses, whatever its format', async () => {
  const server = await running(startYggdrasil());
  const computer = await new Computer([server]).start();
  await computer.signIn(server);
  server.override('/validate', forbidden('Invalid token.'));
  expect((await failureIn(computer.services.accounts.freshSignIn())).code).toBe('signInNeeded');
});

test('signing out everywhere leaves every character of that login needing sign-in, also after a restart', async () => {
  const { server, computer } = await signedIn();
  await addCharacter(computer, server, 0);
  await addCharacter(computer, server, 1);
  await computer.application.signInCommands.signOutEverywhere({ id: computer.active.id, password: PASSWORD });
  const ended = () =>
    computer.view.accounts.filter(({ connection }) => connection.state === 'needsSignIn').map(({ name }) => name);
  expect(ended()).toEqual(['Juniper', 'Flint']);
  await computer.start();
  expect(ended()).toEqual(['Juniper', 'Flint']);
});

test('any token has a positive, finite lifetime or none', () => {
  const claims = fc.record({ exp: fc.jsonValue(), iat: fc.jsonValue() }, { requiredKeys: [] });
  const jwt = claims.map((value) => `e30.${Buffer.from(JSON.stringify(value)).toString('base64url')}.x`);
  fc.assert(
    fc.property(fc.oneof(fc.string(), jwt), (accessToken) => {
      const { lifetimeMs = 1, ageMs = 0 } = tokenAge({ accessToken }, 1e12) ?? {};
      expect(lifetimeMs > 0 && Number.isFinite(lifetimeMs + ageMs)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});
