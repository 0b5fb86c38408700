// A machine, its network and its servers, on which runs of the account service start, fail and die.
import { accountId } from '../../electron/accounts/account-list';
import { accountView } from '../../electron/app/view';
import { html, json, never, toRequest } from '../stand-ins/http';
import { PASSWORD, PROPERTY_SECRET } from '../stand-ins/users';
import { accountStack } from '../support/account-stack';
import { FakeClock, FakeFile, FakeKeychain } from '../support/fakes';
import { makeServers, serverOf } from './servers';

const OUTAGES = {
  unavailable: () => json(503, {}, { 'retry-after': '20' }),
  limited: () => ({ status: 429 }),
  portal: () => html(200),
  echo: (request) => json(500, { error: 'Crash', errorMessage: `${request.json?.accessToken}` }),
};
export const NETWORK_MODES = ['up', 'down', 'silent', 'slow', 'lossy', ...Object.keys(OUTAGES)];

export class World {
  clock = new FakeClock();
  keychain = new FakeKeychain();
  file = new FakeFile();
  backup = new FakeFile();
  servers = makeServers();
  network = 'up';
  /** How far the player's clock is off. */
  skew = 0;
  /** The running game: its account, its token, and how to tell the app that it has ended. */
  game;
  /** Side effects left until the process is killed. */
  fuse = Infinity;
  app;
  violations = [];
  /** By account id: the newest tokens that reached the app, and the newest that were seen whole in the keychain. */
  owed = new Map();
  /** Faults that last: `call` fails on that server for the tokens that it had issued by then, or for all. */
  faults = [];
  /** Each sign-out: the account's tokens, and whether the player has seen a warning since. */
  signOuts = [];

  constructor() {
    for (const { auth } of Object.values(this.servers)) auth.now = this.clock.now;
  }

  async start() {
    const run = { alive: true, refreshing: new Set() };
    const survives = () => {
      if (run.alive && this.fuse-- <= 0) this.end(true);
      return run.alive;
    };
    const keychainCall =
      (call) =>
      async (...input) => {
        if (!survives()) return never();
        const result = await this.keychain[call](...input);
        this.noteDurable();
        return result;
      };
    const fileOf = (file) => ({
      read: () => file.read(),
      setAside: () => file.setAside(),
      write: (data) => survives() && file.write(this.checkPublic('a file', data)),
    });

    this.run = run;
    const app = accountStack({
      clock: {
        ...this.clock,
        now: () => this.clock.now() + this.skew,
        after: (ms, action) => this.clock.after(ms, () => run.alive && action()),
      },
      keychain: Object.fromEntries(['get', 'set', 'delete', 'names'].map((call) => [call, keychainCall(call)])),
      file: fileOf(this.file),
      backup: fileOf(this.backup),
      transport: (request) => this.exchange(run, survives, request),
      log: (message, error) => this.checkPublic('the log', [message, error?.message]),
    });
    if (!run.alive) return;
    this.app = app;
    const raise = app.notices.raise.bind(app.notices);
    app.notices.raise = (code) => {
      if (run.alive && !run.isClosing && code.startsWith('notRevo')) for (const one of this.signOuts) one.isTold = true;
      raise(code);
    };
    if (this.game) this.game.release = app.accounts.hold(this.game.id);
    void app.accounts.start();
    await this.clock.advance(1);
  }

  async close() {
    const { run } = this;
    run.isClosing = true;
    void this.app.accounts.settle().then(() => run.alive && this.end(this.keychain.mode !== 'open'));
    await this.clock.advance(10_001);
  }

  /** A token that could not be saved before the end is excused; the one saved before it is then still owed. */
  end(excused) {
    this.run.alive = false;
    this.app = undefined;
    this.fuse = Infinity;
    if (excused) for (const debt of this.owed.values()) debt.latest = debt.durable;
    if (excused) this.signOuts = this.signOuts.filter(({ token }) => this.isInKeychain(token));
  }

  /** Signs in through the real flow. `method` yields the grant. */
  signIn(serverName, remember, method) {
    const { run } = this;
    const recorded = async (prompts) => {
      const grant = await method(prompts);
      if (!run.alive) return never();
      const id = accountId(grant.root, grant.profile.id);
      if (remember) this.owed.set(id, { serverName, latest: grant.secret, durable: this.owed.get(id)?.durable });
      else this.owed.delete(id);
      return grant;
    };
    this.app.flow
      .run(recorded, remember, new AbortController().signal)
      .catch((error) => this.checkPublic('the page', error.failure));
  }

  isInKeychain(token) {
    return [...this.keychain.entries.values()].join('').includes(token.slice(0, 200));
  }

  isFaulty(serverName, call, token) {
    return this.faults.find(
      (fault) => fault.serverName === serverName && fault.call === call && (fault.tokens?.includes(token) ?? true),
    );
  }

  isHonoured({ serverName, latest }) {
    const { auth, tokens } = this.servers[serverName];
    if (!latest || this.faults.some((fault) => fault.serverName === serverName)) return false;
    const state = auth.stateOf(latest.accessToken);
    return tokens ? state === 'valid' || tokens.states.get(latest.refreshToken) === 'good' : state !== 'dead';
  }

  checkPage() {
    const { app } = this;
    if (app)
      this.checkPublic(
        'the page',
        app.list.all().map((account) => accountView(app, account, [])),
      );
  }

  private secretsOf(names) {
    const tokens = names.flatMap((name) => [
      ...this.servers[name].auth.issued,
      ...(this.servers[name].tokens?.states.keys() ?? []),
    ]);
    return tokens.map((token) => token.slice(-20));
  }

  private checkPublic(place, value) {
    const text = JSON.stringify(value) ?? '';
    const secrets = [PASSWORD, PROPERTY_SECRET, ...this.secretsOf(Object.keys(this.servers))];
    if (secrets.some((secret) => text.includes(secret))) this.violations.push(`a secret reached ${place}`);
    return value;
  }

  /** Reads the keychain by its stored format, without the code under test. */
  private noteDurable() {
    const { entries } = this.keychain;
    for (const [name, head] of entries) {
      const debt = this.owed.get(name.split('-')[1]);
      if (!debt || debt.seenHead === head) continue;
      const { slot, parts, secret } = JSON.parse((debt.seenHead = head));
      const saved =
        secret ??
        JSON.parse(Array.from({ length: parts }, (_, index) => entries.get(`${name}/${slot}${index}`)).join('')).secret;
      const isLatest = ['accessToken', 'refreshToken'].some((key) => saved[key] && saved[key] === debt.latest?.[key]);
      if (isLatest) debt.durable = saved;
    }
  }

  private async exchange(run, survives, { url, method, headers, body = '', signal }) {
    if (!survives()) return never();
    const name = serverOf(url);
    const request = toRequest(method, url, headers, body);
    const sent = `${url} ${body} ${headers.authorization}`;
    const foreign = this.secretsOf(Object.keys(this.servers).filter((other) => other !== name));
    if (foreign.some((secret) => sent.includes(secret))) this.violations.push('a secret reached another server');

    // A refresh that asks for nothing is how an abandoned token is spent.
    const isRefresh =
      /\/token$/.test(url) || (request.json?.requestUser && /\/refresh$/.test(url) && !request.json.selectedProfile);
    const whose =
      isRefresh && `${name} ${request.json ? this.servers[name].auth.ownerOf(request.json.accessToken) : ''}`;
    if (run.refreshing.has(whose)) this.violations.push('an account had two refreshes in flight');
    if (whose) run.refreshing.add(whose);
    const isHeld = /\/(refresh|invalidate)$/.test(url) && this.game && this.game.token === request.json?.accessToken;
    if (isHeld && this.servers[name].auth.stateOf(this.game.token) === 'valid')
      this.violations.push('a running game lost its token');
    const debt =
      isRefresh &&
      [...this.owed.values()].find(({ latest }) => latest && sent.includes(latest.refreshToken ?? latest.accessToken));
    const presented = debt && debt.latest;

    try {
      const aborted = new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Error('aborted'))));
      // Connect gives up a refresh token whose fate it cannot know; docs/sign-in.md says why.
      if (debt && name === 'connect' && this.network === 'silent') debt.latest = { accessToken: presented.accessToken };
      const reply = await Promise.race([aborted, this.deliver(name, request)]);
      if (!survives()) return await never();
      if (debt && debt.latest === presented && reply.status === 200 && reply.body.startsWith('{')) {
        const { accessToken, access_token, refresh_token } = JSON.parse(reply.body);
        debt.latest = { accessToken: accessToken ?? access_token, refreshToken: refresh_token };
      }
      const date = new Date(this.clock.now()).toUTCString();
      return { status: reply.status, headers: { date, ...reply.headers }, body: [Buffer.from(reply.body ?? '')] };
    } finally {
      run.refreshing.delete(whose);
    }
  }

  private async deliver(name, request) {
    const mode = this.network;
    if (mode === 'down') throw new Error('net::ERR_CONNECTION_REFUSED');
    if (mode === 'silent') return never();
    if (OUTAGES[mode] && !(mode === 'portal' && name === 'connect')) return OUTAGES[mode](request);
    const fault = this.isFaulty(name, request.path.split('/').at(-1), request.json?.accessToken);
    if (fault) return fault.answer === 'silence' ? never() : fault.answer;
    const reply = await this.servers[name].handle(request);
    if (!/\/(refresh|token|authenticate|invalidate)$/.test(request.path)) return reply;
    if (mode === 'lossy') throw new Error('net::ERR_CONNECTION_RESET');
    if (mode === 'slow') await new Promise((resolve) => this.clock.after(15_000, resolve));
    return reply;
  }
}
