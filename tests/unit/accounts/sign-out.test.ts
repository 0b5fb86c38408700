import { expect, test, vi } from 'vitest';
import { RETRY_FOR_MS } from '../../../electron/accounts/revocations';
import { startConnect } from '../../stand-ins/connect';
import { DIALECTS, forbidden } from '../../stand-ins/dialects';
import { html, never } from '../../stand-ins/http';
import { PASSWORD } from '../../stand-ins/users';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

async function signedIn(dialect = DIALECTS.spec, login = 'one@example.com', more = {}) {
  const server = await running(startYggdrasil(dialect));
  const computer = await new Computer([server]).start();
  await computer.signIn(server, login, more);
  const signOut = () => computer.services.accounts.signOut(computer.active.id);
  return { server, computer, signOut, state: () => server.auth.stateOf(server.auth.issued[0]) };
}

test.each([
  ['does nothing', { status: 204 }],
  ['answers 403', forbidden('No.')],
  ['fails', html(500)],
])('where /invalidate %s the player is told once, and the next start tries again', async (_, reply) => {
  const { server, computer, signOut, state } = await signedIn();
  server.override('/invalidate', reply);
  await signOut();
  expect([computer.view.notices, state()]).toEqual([['notRevoked'], 'valid']);
  expect((await computer.start()).view).toMatchObject({ notices: [], accounts: [] });
  server.override('/invalidate');
  await computer.start();
  expect([state(), computer.keychain.entries.size]).toEqual(['dead', 0]);
});

test('a sign-out that hangs until the window closes is told at the next start, and given up after a week', async () => {
  const { server, computer, signOut } = await signedIn();
  server.override('/invalidate', never);
  void signOut();
  await vi.waitFor(() => expect(server.calls()).toContain('invalidate'));
  await Promise.all([computer.services.accounts.settle(), computer.clock.advance(10_001)]);
  server.override('/invalidate', html(500));
  expect((await computer.start()).view.notices).toEqual(['notRevoked']);
  computer.clock.time += RETRY_FOR_MS;
  expect((await computer.start()).keychain.entries.size).toBe(0);
});

test('a late revocation on Drasl does not end the sign-in that came after it', async () => {
  const { server, computer, signOut, state } = await signedIn(DIALECTS.drasl);
  await server.stop();
  await signOut();
  await server.start();
  const elsewhere = server.auth.issue('one@example.com', server.auth.users[0].profiles[0].id, 'elsewhere');
  await computer.start();
  expect([state(), server.auth.stateOf(elsewhere)]).toEqual(['dead', 'valid']);
});

test('a replaced token lives for as long as a game holds it', async () => {
  const { server, computer, state } = await signedIn();
  const release = computer.services.accounts.hold(computer.active.id);
  await computer.signIn(server);
  await computer.services.accounts.settle();
  expect(state()).toBe('valid');
  release();
  await vi.waitFor(() => expect(state()).toBe('dead'));
});

test('closing leaves the token of a running game, even one that was not to stay', async () => {
  const { computer, state } = await signedIn(DIALECTS.spec, 'one@example.com', { remember: false });
  computer.services.accounts.hold(computer.active.id);
  await computer.services.accounts.settle();
  expect([state(), computer.keychain.entries.size]).toEqual(['valid', 0]);
});

test('a token that the server hands out again is not revoked', async () => {
  const { server, computer, signOut, state } = await signedIn();
  server.override('/invalidate', html(500));
  await signOut();
  server.override('/invalidate');
  vi.spyOn(server.auth, 'mint').mockReturnValue(server.auth.issued[0]);
  await computer.signIn(server);
  await computer.start();
  expect([state(), computer.keychain.entries.size]).toEqual(['valid', 1]);
});

test.each([true, false])(
  'signing out of a browser sign-in, where the site takes passwords: %s',
  async (takesPasswords) => {
    const server = await running(startConnect({ takesPasswords }));
    const computer = new Computer([server]);
    computer.openBrowser = () => void server.oauth.enterCode(computer.view.signIn.userCode);
    await computer.start();
    await computer.application.signInCommands.withBrowser({ serverKey: server.root, remember: true });
    await computer.services.accounts.signOut(computer.active.id);
    expect([server.auth.stateOf(server.auth.issued[0]), computer.view.notices]).toEqual(
      takesPasswords ? ['dead', []] : ['valid', ['notRevoked']],
    );
  },
);

test('signing out everywhere by a character’s name asks for the e-mail where that did nothing', async () => {
  const { computer, state } = await signedIn(DIALECTS.blessingSkin, 'Rowan');
  const attempt = (email) =>
    failureIn(
      computer.application.signInCommands.signOutEverywhere({ id: computer.active.id, password: PASSWORD, email }),
    );
  expect((await attempt('')).code).toBe('signOutNeedsEmail');
  await attempt(' one@example.com');
  expect([state(), computer.view.notices]).toEqual(['dead', ['signedOutEverywhere']]);
});
