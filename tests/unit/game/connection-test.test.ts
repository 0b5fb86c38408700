import { Resolver } from 'node:dns/promises';
import v8 from 'node:v8';
import vm from 'node:vm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withTimeLimit } from '../../../core/async/waiting';
import { listen } from '../../stand-ins/game-server';
import { startLoginServer } from '../../stand-ins/login-server';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running } from '../../support/computer';

async function setUp(options = {}, startGame = (root) => startLoginServer(`${root}/sessionserver`, options)) {
  const server = await running(startYggdrasil());
  const game = await running(startGame(server.root));
  const computer = await new Computer([server], { game: { server: game.address } }).start();
  await computer.signIn(server);
  return { server, game, computer, run: async () => computer.application.testConnection() };
}

test.each(['1.8.8', '1.12.2', '1.16.5', '1.19', '1.19.2', '1.20.1', '1.20.4'])(
  'a %s server lets the player in, and hears nothing more',
  async (version) => {
    const { game, run } = await setUp({ version });
    expect(await run()).toEqual({ passed: ['token', 'join', 'hasJoined', 'signature', 'gameServer'] });
    expect([game.admitted, game.sentAfterLogin]).toEqual([['Rowan'], []]);
  },
);

test('a game server on another sign-in server is the operator’s mistake', async () => {
  const other = await running(startYggdrasil());
  const { server, run } = await setUp({}, () => startLoginServer(`${other.root}/sessionserver`));
  expect((await run()).failed).toMatchObject({
    step: 'gameServer',
    failure: { code: 'otherSignInServer', subject: server.host, detail: 'Failed to verify username!' },
  });
  expect(JSON.stringify(other.requests)).not.toContain(server.auth.issued[0]);
});

test.each([
  [
    { translate: 'multiplayer.disconnect.not_whitelisted' },
    'notWhitelisted',
    'You are not white-listed on this server!',
  ],
  [
    { translate: 'multiplayer.disconnect.banned.reason', with: ['Illegal mods'] },
    'bannedFromServer',
    'You are banned from this server.\nReason: Illegal mods',
  ],
  ['Maintenance: we update the mods and the whitelist', 'gameServerRefused', expect.stringContaining('Maintenance')],
  ['Kicked for good. Reason: illegal mods', 'gameServerRefused', expect.stringContaining('illegal mods')],
  ['You are banned: you sold whitelist slots', 'bannedFromServer', expect.any(String)],
  ['§cDu bist nicht in deinem Minecraft Konto eingeloggt.', 'otherSignInServer', expect.any(String)],
  ['您尚未登录至 Minecraft 账户。', 'otherSignInServer', expect.any(String)],
  ['Error occurred while contacting login servers, are they down?', 'gameServerCannotVerify', expect.any(String)],
  [{ text: '§c你不在白名单中' }, 'notWhitelisted', '你不在白名单中'],
  [{ text: '', extra: ['Wartung <b>bis</b> ', 18] }, 'gameServerRefused', 'Wartung <b>bis</b> 18'],
])('the refusal %j is shown in the server’s words', async (reason, code, detail) => {
  const { run } = await setUp({ refuse: () => reason });
  expect((await run()).failed).toMatchObject({ step: 'gameServer', failure: { code, detail } });
});

test.each(['1.12.2', '1.20.1'])('a %s server that says yes and throws the player out has refused', async (version) => {
  const { game, run } = await setUp({ version });
  game.server.on('login', (client) => client.end('You are not whitelisted'));
  expect((await run()).failed?.failure.code).toBe('notWhitelisted');
});

test.each([
  [{ refuse: () => 'This server has mods that require Forge to be installed on the client.' }, 'gameServerNeedsMods'],
  [{ version: '1.19.2', enforceSecureProfile: true }, 'gameServerNeedsGame'],
  [{ 'online-mode': false }, 'gameServerOpen'],
])('a server with %j is no sign-in failure', async (options, code) => {
  const { failed, undecided } = await (await setUp(options)).run();
  expect([failed, undecided.code]).toEqual([undefined, code]);
});

test.each([
  ['hangs up', (socket) => socket.end(), 'gameServerDropped'],
  ['is a web server', (socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n'), 'gameServerDropped'],
  ['sends noise', (socket) => socket.end(Buffer.alloc(100, 0xff)), 'gameServerDown'],
])('a game server that %s fails that step alone', async (_, onSocket, code) => {
  const { computer, run } = await setUp({}, () => listen((socket) => socket.once('data', () => onSocket(socket))));
  expect((await run()).failed).toMatchObject({ step: 'gameServer', failure: { code } });
  expect(computer.active.connection.state).toBe('ready');
});

test('nothing is sent while that player’s game runs', async () => {
  const { server, game, computer, run } = await setUp();
  server.takeCalls();
  const release = computer.services.accounts.hold(computer.active.id);
  expect((await failureIn(run())).code).toBe('gameRunning');
  expect([server.requests, game.admitted]).toEqual([[], []]);
  release();
  expect((await run()).failed).toBeUndefined();
});

test('during an install the test says so', async () => {
  const { computer, run } = await setUp();
  computer.application.playState.set({ state: 'downloading' });
  expect((await failureIn(run())).code).toBe('gamePreparing');
});

test('after an SRV look-up the login names the target', async () => {
  const { game, computer, run } = await setUp();
  const lookUp = vi.spyOn(Resolver.prototype, 'resolveSrv').mockResolvedValue([{ name: '127.0.0.1', port: game.port }]);
  onTestFinished(() => lookUp.mockRestore());
  computer.community.game.server = 'play.example';
  const named = new Promise((resolve) => game.server.on('login', (client) => resolve(client.serverHost)));
  await run();
  expect(await named).toBe('127.0.0.1');
});

test('a time limit holds through a garbage collection', async () => {
  v8.setFlagsFromString('--expose-gc');
  const aborted = (signal) => new Promise((resolve) => signal.addEventListener('abort', () => resolve('ended')));
  const waiting = withTimeLimit(200, aborted, new AbortController().signal);
  setTimeout(vm.runInNewContext('gc'), 20);
  expect(await waiting).toBe('ended');
});
