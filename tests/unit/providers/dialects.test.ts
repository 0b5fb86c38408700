import { describe, expect, test, vi } from 'vitest';
import { DIALECTS, forbidden } from '../../stand-ins/dialects';
import { art, PASSWORD } from '../../stand-ins/users';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

const { signal } = new AbortController();

describe.each(Object.entries(DIALECTS))('%s', (_, dialect) => {
  async function setUp() {
    const server = await running(startYggdrasil(dialect));
    return { server, computer: await new Computer([server]).start() };
  }
  async function signedIn() {
    const { server, computer } = await setUp();
    await computer.signIn(server);
    server.takeCalls();
    return { server, computer };
  }

  test('is found from the site’s address', async () => {
    const server = await running(startYggdrasil(dialect));
    const computer = await new Computer([]).start();
    await computer.services.servers.add(` ${server.origin.toUpperCase()}/ `, signal);
    expect(computer.services.servers.list()).toMatchObject([
      { root: server.root, record: { layout: dialect.flat ? 'flat' : 'injector' } },
    ]);
  });

  test('validates a good token, refreshes a stale one, and asks for the password after a dead one', async () => {
    const { server, computer } = await signedIn();
    for (const [state, calls, shown] of [
      ['valid', ['validate'], 'ready'],
      ['stale', ['validate', 'refresh', ...(dialect.statedLifetimeMs ? ['validate'] : [])], 'ready'],
      ['valid', ['validate'], 'ready'],
      ['dead', ['validate', 'refresh'], 'needsSignIn'],
    ]) {
      if (state !== 'valid') server.auth.degrade(state);
      await computer.start();
      expect(server.requests.filter(({ json }) => json?.selectedProfile)).toEqual([]);
      expect(server.takeCalls()).toEqual(calls);
      expect(computer.active).toMatchObject({ loginName: 'one@example.com', connection: { state: shown } });
    }
  });

  test('tells a wrong password from a missing character', async () => {
    const { server, computer } = await setUp();
    const wrong = await failureIn(computer.signIn(server, 'one@example.com', { password: 'wrong-one' }));
    expect(wrong.code).toBe('wrongPassword');
    expect(await failureIn(computer.signIn(server, 'none@example.com'))).toMatchObject(
      dialect.noProfileRefusal ? { detail: expect.stringContaining('no available players') } : { code: 'noProfile' },
    );
    expect(computer.view.accounts).toEqual([]);
  });

  test.each(['a\\b"c', '密码é🙂', ' spaces '])('sends the password %j as typed', async (password) => {
    const { server, computer } = await setUp();
    server.auth.users[0].password = password;
    await computer.signIn(server, ' one@example.com ', { password });
    expect(computer.active.name).toBe('Rowan');
  });

  test.runIf(dialect.severalProfiles)('keeps two profiles of one user signed in, each as itself', async () => {
    const { server, computer } = await setUp();
    for (const { id } of server.auth.users[1].profiles) {
      const signingIn = computer.signIn(server, 'two@example.com');
      await vi.waitFor(() => computer.services.signInFlow.chooseProfile(id), 10_000);
      await signingIn;
    }
    await computer.start();
    expect(computer.view.accounts.map(({ name }) => name)).toEqual(['Juniper', 'Flint']);
    for (const { id, uuid } of computer.view.accounts) {
      const { secret } = await computer.services.accounts.verifiedSignIn(id);
      expect(server.auth.profileOfToken(secret.accessToken).id).toBe(uuid);
    }
  });

  test('signing in again replaces the account', async () => {
    const { server, computer } = await signedIn();
    await computer.signIn(server, 'Rowan');
    await computer.start();
    expect(computer.view.accounts).toMatchObject([{ name: 'Rowan', connection: { state: 'ready' } }]);
  });

  const revokes = dialect.invalidateRevokes !== 'nothing';

  test('signs out, and either leaves nothing or says that the token lives', async () => {
    const { server, computer } = await signedIn();
    await computer.services.accounts.signOut(computer.active.id);
    expect(server.calls().slice(0, 2)).toEqual(['invalidate', 'validate']);
    expect([computer.view.accounts, computer.view.notices, computer.keychain.entries.size]).toEqual(
      revokes ? [[], [], 0] : [[], ['notRevoked'], 1],
    );
  });

  test.runIf(revokes)('a replaced token dies, and the new one and another device’s live on', async () => {
    const { server, computer } = await signedIn();
    const elsewhere = server.auth.issue('one@example.com', computer.active.uuid, 'elsewhere');
    await computer.start();
    await computer.signIn(server);
    await computer.services.accounts.settle();
    expect([server.auth.issued[0], elsewhere].map((token) => server.auth.stateOf(token))).toEqual(['dead', 'valid']);
    expect((await computer.start()).active.connection.state).toBe('ready');
    expect(computer.keychain.entries.size).toBe(1);
  });

  test.runIf(revokes)('closing ends a sign-in that was not to stay, and no other', async () => {
    const { server, computer } = await setUp();
    const elsewhere = server.auth.issue('one@example.com', server.auth.users[0].profiles[0].id, 'elsewhere');
    await computer.signIn(server, 'one@example.com', { remember: false });
    await computer.services.accounts.settle();
    expect([server.auth.issued[1], elsewhere].map((token) => server.auth.stateOf(token))).toEqual(['dead', 'valid']);
    expect(computer.keychain.entries.size).toBe(0);
  });

  test.runIf(dialect.severalProfiles)('a character’s own name signs in as it, and follows a rename', async () => {
    const { server, computer } = await setUp();
    await computer.signIn(server, 'Flint');
    server.auth.users[1].profiles[1].name = 'Steel';
    await computer.application.testConnection();
    expect(computer.active).toMatchObject({ name: 'Steel', loginName: 'Steel' });
  });

  test('a ban is told in the server’s words, also to a player who was signed in', async () => {
    const { server, computer } = await signedIn();
    server.auth.users[0].refusal = "You're banned.";
    const told = { detail: "You're banned." };
    expect((await computer.start()).active.connection).toMatchObject({ state: 'needsSignIn', failure: told });
    expect(await failureIn(computer.signIn(server))).toMatchObject(told);
  });

  test('reports what signing out everywhere really did', async () => {
    const { computer } = await signedIn();
    await computer.application.signInCommands.signOutEverywhere({ id: computer.active.id, password: PASSWORD });
    expect(computer.view.notices).toEqual([dialect.signOutRevokes ? 'signedOutEverywhere' : 'tokenSurvived']);
  });

  test('passes the connection test, and starts no download that outlasts it', async () => {
    const { computer } = await signedIn();
    const download = vi.spyOn(computer.services.textures, 'fetch');
    expect(await computer.application.testConnection()).toEqual({
      passed: ['token', 'join', 'hasJoined', ...(dialect.flat ? [] : ['signature'])],
    });
    expect(download).not.toHaveBeenCalled();
  });

  test('says when the character is gone, starts no game as it, and keeps the token', async () => {
    const { server, computer } = await signedIn();
    const saved = [...computer.keychain.entries];
    const profiles = server.auth.users[0].profiles.splice(0);
    expect((await failureIn(computer.application.play(true))).code).toBe('characterGone');
    expect(computer.active.connection).toMatchObject({ retrying: false, failure: { code: 'characterGone' } });
    expect([...computer.keychain.entries]).toEqual(saved);
    expect((await computer.start()).active.connection.failure.code).toBe('characterGone');

    server.auth.users[0].profiles = profiles;
    expect((await computer.application.testConnection()).failed).toBeUndefined();
  });

  test('picks up a rename and the skin, and uploads where the server takes it', async () => {
    const { server, computer } = await signedIn();
    const { wardrobe } = await computer.application.profiles();
    const [profile] = server.auth.users[0].profiles;
    profile.name = 'Renamed';
    await wardrobe.update(await computer.services.accounts.verifiedSignIn());
    const takesUploads = dialect.uploads !== 'none';
    expect(computer.active).toMatchObject({
      name: 'Renamed',
      look: { skin: expect.any(String), slim: false, uploadable: takesUploads ? ['skin', 'cape'] : [] },
    });

    const upload = await failureIn(wardrobe.upload({ kind: 'skin', png: art('mage'), slim: true }, signal));
    expect(upload.code).toBe(takesUploads ? 'no failure' : 'uploadUnsupported');
    expect(computer.active.look.slim).toBe(takesUploads);
  });
});

test('Ely.by’s two-factor code is asked for, and taken as an input method types it', async () => {
  const server = await running(startYggdrasil(DIALECTS.ely));
  server.auth.users[0].code = '123456';
  const computer = await new Computer([server]).start();
  const attempt = async (code) => (await failureIn(computer.signIn(server, 'one@example.com', { code }))).code;
  expect(await attempt(undefined)).toBe('twoFactorNeeded');
  expect(await attempt('000000')).toBe('wrongPasswordOrCode');
  expect(await attempt('１２３ 456')).toBe('no failure');
});

test.each(['Falsches Passwort', 'Неверный пароль', "You're banned."])(
  'the refusal %j points at login name and password, beside its own words',
  async (words) => {
    const server = await running(startYggdrasil({ ...DIALECTS.spec, badPassword: forbidden(words) }));
    const computer = await new Computer([server]).start();
    expect(await failureIn(computer.signIn(server, 'one@example.com', { password: 'wrong-one' }))).toMatchObject({
      code: 'signInRefused',
      detail: words,
    });
  },
);
