import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { buildCommand } from '../../../electron/play/launch/arguments';
import { startGame } from '../../../electron/play/launch/game-process';
import { findJava, requireJavaVersion, statedVersionOf } from '../../../electron/install/plan/own-java';
import { DIALECTS } from '../../stand-ins/dialects';
import { startMirror } from '../../stand-ins/mirror';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, running, tempFolder } from '../../support/computer';
import { gameFolder } from '../../support/game-folder';

const { signal } = new AbortController();
const account = { uuid: 'a'.repeat(32), name: '玩家 $&', root: 'https://skin.example/api' };

async function commandFor(version, changes = {}) {
  const { folder, run } = await gameFolder();
  return buildCommand({
    ...(await run({ version })),
    folder,
    memoryMb: 3000,
    launcherVersion: '1.0.0',
    signIn: { account, secret: { accessToken: 'the-token' } },
    agent: { jar: 'agent.jar', metadata: '{"meta":{"serverName":"橡木"}}' },
    server: { host: 'play.example' },
    resolveSrv: async () => ({ host: 'node.example', port: 25570 }),
    ...changes,
  });
}

test('32-bit Java gets the larger stack that the game asks for', async () => {
  const commandOn = (arch) => commandFor('1.21.4', { platform: { name: 'linux', version: '', arch } });
  expect([(await commandOn('x32')).includes('-Xss1M'), (await commandOn('x64')).includes('-Xss1M')]).toEqual([
    true,
    false,
  ]);
});

describe('the command', () => {
  const after = (command, flag) => command[command.indexOf(flag) + 1];
  const prefixed = (command, prefix) =>
    command.filter((arg) => arg.startsWith(prefix)).map((arg) => arg.slice(prefix.length));

  test('of a new version has Quick Play, the agent and no unfilled placeholder', async () => {
    const command = await commandFor('1.21.4');
    expect(['--quickPlayMultiplayer', '--username', '--accessToken'].map((flag) => after(command, flag))).toEqual([
      'play.example',
      account.name,
      'the-token',
    ]);
    expect(prefixed(command, '-javaagent:')).toEqual([`agent.jar=${account.root}`]);
    expect(prefixed(command, '-Xmx')).toEqual(['3000M']);
    const [prefetched] = prefixed(command, '-Dauthlibinjector.yggdrasil.prefetched=');
    expect(String(Buffer.from(prefetched, 'base64'))).toContain('橡木');
    expect(command.filter((arg) => arg.includes('${') || arg === '--server')).toEqual([]);
  });

  test('of an old version has the SRV target, and a Log4j file that drops the token’s line', async () => {
    const command = await commandFor('1.8.9');
    expect(['--server', '--port', '--userProperties'].map((flag) => after(command, flag))).toEqual([
      'node.example',
      '25570',
      '{}',
    ]);
    const [logConfig] = prefixed(command, '-Dlog4j.configurationFile=');
    expect(fs.readFileSync(logConfig, 'utf8')).toMatch(/Session ID is.*regex="lookups"/);
  });

  test.each([
    ['linux', 60_000, 1],
    ['linux', 100_000, 0],
    ['windows', 14_000, 1],
    ['windows', 22_000, 0],
  ])('on %s, %i bytes of metadata are passed %i times', async (name, bytes, count) => {
    const platform = { name, version: '10', arch: 'x64' };
    const command = await commandFor('1.21.4', { platform, agent: { jar: 'agent.jar', metadata: 'x'.repeat(bytes) } });
    expect(prefixed(command, '-Dauthlibinjector.yggdrasil')).toHaveLength(count);
    if (name === 'windows') expect(command.map((arg) => `"${arg}"`).join(' ').length).toBeLessThan(32_767);
  });

  test('hands the proxy to Java, and a SOCKS one to the game too', async () => {
    const proxy = { host: 'proxy.example', port: 8080 };
    expect(await commandFor('1.8.9', { proxy })).toEqual(
      expect.arrayContaining(['-Dhttps.proxyHost=proxy.example', '-Dhttp.proxyPort=8080']),
    );
    expect(after(await commandFor('1.8.9', { proxy: { ...proxy, isSocks: true } }), '--proxyHost')).toBe(
      'proxy.example',
    );
  });

  test('is never made without a token', async () => {
    const signIn = { account, secret: { accessToken: '' } };
    expect((await failureIn(commandFor('1.21.4', { signIn }))).code).toBe('signInNeeded');
  });
});

test('a Java that cannot start is named, without its arguments', async () => {
  const folder = tempFolder();
  const error = await startGame([path.join(folder, 'java'), 'the-token'], { cwd: folder }).catch((thrown) => thrown);
  expect(error.failure).toMatchObject({ code: 'javaFailed', detail: 'ENOENT' });
  expect(inspect(error, { depth: 9 })).not.toContain('the-token');
});

test('an own Java is found from its quoted folder, and refused when too old', () => {
  const home = tempFolder();
  const java = path.join(home, 'bin', process.platform === 'win32' ? 'javaw.exe' : 'java');
  fs.mkdirSync(path.dirname(java));
  fs.writeFileSync(java, '', { mode: 0o755 });
  fs.writeFileSync(path.join(home, 'release'), 'JAVA_VERSION="1.8.0_51"\n');
  expect(findJava(` "${home}" `)).toBe(java);
  expect(() => findJava(path.join(home, 'none'))).toThrow('badJava');
  expect(() => requireJavaVersion(statedVersionOf(java), 8)).not.toThrow();
  expect(() => requireJavaVersion(statedVersionOf(java), 21)).toThrow('javaTooOld');
});

test('Play says that the flat layout has no agent, before it downloads anything', async () => {
  const [server, mirror] = [await running(startYggdrasil(DIALECTS.flat)), await running(startMirror())];
  const computer = await new Computer([server], { game: { mirror: mirror.origin } }).start();
  await computer.signIn(server);
  expect((await failureIn((await computer.application.game()).play({}, signal))).code).toBe('flatLayout');
  expect(mirror.requests).toEqual([]);
});
