import fc from 'fast-check';
import { waysOutOf } from '../../shared/connection';
import { DAY } from '../stand-ins/dialects';
import { html } from '../stand-ins/http';
import { PASSWORD } from '../stand-ins/users';
import { PASSWORD_HOSTS, serverOf } from './servers';
import { NETWORK_MODES, World } from './world';

const nth = (app, index) => app.list.all()[index % (app.list.all().length || 1)];

const STEPS = {
  signIn(world, server, player, remember) {
    const { app } = world;
    const { root, grant } = world.servers[server];
    if (app.flow.step.step !== 'idle') return;
    const attempt = {
      loginName: player === 0 ? 'one@example.com' : 'two@example.com',
      password: PASSWORD,
      clientToken: app.list.clientTokenFor(root),
    };
    world.signIn(server, remember, async (prompts) =>
      grant
        ? { provider: server, root, layout: 'flat', loginName: '', ...grant() }
        : app.passwords.signIn({ root, layout: 'injector' }, attempt, {
            ...prompts,
            choose: async (profiles) => profiles[player - 1].id,
          }),
    );
  },
  signOut(world, index) {
    const { id, root } = nth(world.app, index) ?? {};
    const token = world.owed.get(id)?.latest?.accessToken;
    // "Forget this account" is offered where the server has refused the token, which the player knows.
    const isTold = world.app.accounts.connectionOf(id).state === 'needsSignIn';
    if (token) world.signOuts.push({ id, serverName: serverOf(root), token, isTold });
    if (world.game?.id === id) STEPS.quitGame(world);
    world.owed.delete(id);
    void world.app.accounts.signOut(id);
  },
  switchTo: ({ app }, index) => void app.accounts.switchTo(nth(app, index)?.id),
  play(world) {
    const { app } = world;
    const startGame = ({ account: { id }, secret }) => {
      if (world.app === app) world.game ??= { id, token: secret.accessToken, release: app.accounts.hold(id) };
    };
    app.accounts.freshSignIn().then(startGame, () => {});
  },
  quitGame(world) {
    world.game?.release();
    world.game = undefined;
  },
  /** The computer sleeps, so that each timer fires once. */
  sleep: (world, ms) => void (world.clock.time += ms),
  async stayAway(world, ms) {
    await world.close();
    world.clock.time += ms;
  },
  setClock: (world, skew) => (world.skew = skew),
  retry: ({ app }) => void app.accounts.retry(),
  wait: (world, ms) => world.clock.advance(ms),
  restart: (world) => world.close(),
  killAfter: (world, effects) => (effects < 0 ? world.end(true) : (world.fuse = effects)),
  network: (world, mode) => (world.network = mode),
  keychain: (world, mode) => (world.keychain.mode = mode),
  disk: (world, writable) => (world.file.writable = world.backup.writable = writable),
  corrupt(world, both) {
    world.end(true);
    for (const file of both ? [world.file, world.backup] : [world.file]) file.text = file.text?.slice(0, 30);
  },
  expire: ({ servers }) => Object.values(servers).forEach(({ auth }) => auth.degrade('stale')),
  /** Only /invalidate can fail for tokens to come as well: otherwise the right password would not work either. */
  failForGood(world, serverName, call, answer, isForAll) {
    const tokens = isForAll && call === 'invalidate' ? undefined : [...world.servers[serverName].auth.issued];
    world.faults.push({ serverName, call, answer, tokens });
  },
  revoke({ servers }, server) {
    servers[server].auth.degrade('dead');
    servers[server].tokens?.revokeAll();
  },
};

const server = fc.constantFrom(...PASSWORD_HOSTS, 'connect', 'microsoft');
const step = (weight, name, ...parameters) => ({ weight, arbitrary: fc.tuple(fc.constant(name), ...parameters) });
const signIn = step(4, 'signIn', server, fc.nat(2), fc.constantFrom(true, true, true, true, false));
const setClock = step(1, 'setClock', fc.constantFrom(0, -400 * DAY, -2 * DAY, 2 * DAY, 400 * DAY));
const anyStep = fc.oneof(
  setClock,
  step(2, 'quitGame'),
  step(2, 'sleep', fc.constantFrom(DAY, 2 * DAY)),
  step(2, 'stayAway', fc.constantFrom(DAY, 2 * DAY, 8 * DAY)),
  signIn,
  step(2, 'signOut', fc.nat(3)),
  step(
    2,
    'failForGood',
    fc.constantFrom(...PASSWORD_HOSTS),
    fc.constantFrom('validate', 'refresh', 'invalidate'),
    fc.constantFrom(html(500), html(404), html(403), { status: 429 }, 'silence'),
    fc.boolean(),
  ),
  step(2, 'switchTo', fc.nat(3)),
  step(4, 'play'),
  step(1, 'retry'),
  step(2, 'wait', fc.constantFrom(3000, 11_000, 40_000)),
  step(3, 'restart'),
  step(3, 'killAfter', fc.integer({ min: -1, max: 14 })),
  step(4, 'network', fc.constantFrom('up', 'up', 'slow', ...NETWORK_MODES)),
  step(2, 'keychain', fc.constantFrom('open', 'open', 'locked', 'broken')),
  step(2, 'disk', fc.boolean()),
  step(1, 'corrupt', fc.boolean()),
  step(5, 'expire'),
  step(1, 'revoke', server),
);

export const sequences = fc
  .tuple(signIn.arbitrary, fc.array(anyStep, { minLength: 3, maxLength: 20, size: 'max' }))
  .map(([first, rest]) => [first, ...rest]);

const visit = fc.record({
  awayMs: fc.constantFrom(DAY / 24, DAY, 2 * DAY),
  doings: fc.array(fc.oneof(setClock, step(2, 'play'), step(1, 'retry'), step(1, 'restart')), { maxLength: 3 }),
  outage: fc.constantFrom(undefined, undefined, 'down', 'unavailable', 'limited'),
  gameOutlastsApp: fc.boolean(),
});
export const habits = fc.record({ first: signIn.arbitrary, visits: fc.array(visit, { minLength: 6, maxLength: 14 }) });

/** A player who is back within two days each time, and meets an outage or a running game at most every other visit. */
export async function promptsFor({ first: [, serverName, player], visits }) {
  const world = new World();
  const play = async (name, ...parameters) => {
    while (!world.app) await world.start();
    await STEPS[name](world, ...parameters);
    await world.clock.advance(1);
  };
  await play('signIn', serverName, player, true);
  for (const [index, { awayMs, doings, outage, gameOutlastsApp }] of visits.entries()) {
    const isUnlucky = index % 2 === 0;
    if (!(isUnlucky && gameOutlastsApp)) STEPS.quitGame(world);
    await play('stayAway', awayMs);
    world.network = (isUnlucky && outage) || 'up';
    for (const doing of [['wait', 1], ...doings]) await play(...doing);
    await play('wait', 1);
    if (world.app.accounts.connectionOf(world.app.accounts.active.id).state === 'needsSignIn')
      world.violations.push('a regular player was asked for the password');
  }
  return world.violations;
}

async function checkSignOuts(world) {
  await world.clock.advance(40_000);
  for (const { id, serverName, token, isTold } of world.signOuts) {
    const state = world.servers[serverName].auth.stateOf(token);
    const isUsable =
      state === 'valid' ||
      (state === 'stale' && PASSWORD_HOSTS.includes(serverName) && !world.isFaulty(serverName, 'refresh', token));
    if (isUsable && !isTold && !world.app.list.get(id)) world.violations.push('a token outlived a sign-out in silence');
  }
}

/** A player who knows their password, and does only what the screen offers. */
async function checkWaysOut(world) {
  const { accounts, list } = world.app;
  for (const { id, root, name } of list.all()) {
    void accounts.switchTo(id);
    await world.clock.advance(10_001);
    if (waysOutOf(accounts.connectionOf(id)).includes('signInAgain')) {
      STEPS.signIn(world, serverOf(root), ['Juniper', 'Flint'].indexOf(name) + 1, true);
      await world.clock.advance(40_000);
      void accounts.retry();
      await world.clock.advance(1);
    }
    if (accounts.connectionOf(id).state !== 'ready') world.violations.push('a player met a dead end');
  }
}

/** Plays a sequence, then lets everything recover and looks for each sign-in that is still owed. */
export async function violationsOf(sequence) {
  const world = new World();
  const running = async () => {
    while (!world.app) await world.start();
  };
  for (const [name, ...parameters] of sequence) {
    await running();
    // An account that is listed again was signed in again, or its sign-out never reached any storage.
    world.signOuts = world.signOuts.filter(({ id }) => !world.app.list.get(id));
    await STEPS[name](world, ...parameters);
    await world.clock.advance(1);
    world.checkPage();
  }

  Object.assign(world, { network: 'up', fuse: Infinity });
  STEPS.keychain(world, 'open');
  STEPS.disk(world, true);
  await running();
  await world.clock.advance(16_000);
  await world.close();
  await running();
  // Accounts that only the keychain has are taken up after the first check, which a silent server holds to its time-out.
  if (world.faults.length > 0) await world.clock.advance(11_000);
  for (const [id, debt] of world.owed) {
    if (!world.isHonoured(debt)) continue;
    await world.app.accounts.switchTo(id);
    if (world.app.accounts.connectionOf(id).state !== 'ready')
      world.violations.push('a token that is still honoured was dropped');
  }
  await checkSignOuts(world);
  await checkWaysOut(world);
  return world.violations;
}
