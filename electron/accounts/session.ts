import { hostOf } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import type { Connection, ProviderId } from '../../shared/view';
import type { Clock } from '../../core/async/clock';
import { within } from '../../core/async/waiting';
import type { Log } from '../log/log';
import type { Scrubber } from '../../core/log/scrubber';
import { TIMEOUT_MS } from '../../core/net/http';
import type { Account, SavedSignIn, Secret } from '../storage/records';
import type { Vault } from '../storage/vault';
import type { AccountList } from './account-list';
import { Blocked, type Provider, Refused } from './provider';
import { tokenAge } from './token-age';

const MAX_RENEWAL_GAP_MS = 60 * 60 * 1000;
const RENEWAL_TIME_SLACK_MS = 60 * 1000;

export interface SessionDependencies {
  list: AccountList;
  vault: Vault;
  providerFor(id: ProviderId): Promise<Provider>;
  clock: Clock;
  scrubber: Scrubber;
  log: Log;
  /** True while a game or the connection test uses this account's token. */
  isHeld(id: string): boolean;
  onChange(): void;
}

/** One sign-in of one account: its token, and the validate-then-refresh rule. Signing in again makes a new session. */
export class Session {
  connection: Connection = { state: 'unchecked' };
  /** The token works, but only memory holds it. */
  unsaved = false;
  /** The server's `Retry-After`. */
  notBefore = 0;
  /** True from sending a refresh until its result is saved. */
  refreshing = false;
  /** The server refused the last check's validate. */
  wasRefused = false;
  /** Resolves when the latest write to the keychain has ended or timed out. */
  saving: Promise<void> = Promise.resolve();

  private secret: Secret | undefined;
  private ended = false;
  /** The player is waiting on this check, and is about to use its token. */
  private isAwaited = false;
  /** A wrong clock, or a server that refuses, must not make every check a refresh. */
  private renewalPause = { from: 0, until: 0 };
  private work: Promise<void> | undefined;

  constructor(
    private readonly deps: SessionDependencies,
    private account: Account,
    /** An earlier session of this account, whose refresh may still be in flight. */
    private readonly predecessor: Promise<void> = Promise.resolve(),
  ) {}

  get signIn(): SavedSignIn | undefined {
    if (!this.ended) this.account = this.deps.list.get(this.account.id) ?? this.account;
    return this.secret && { account: this.account, secret: this.secret };
  }

  async begin(secret: Secret): Promise<void> {
    this.connection = { state: 'checking' };
    await this.keepNew(secret);
    this.show({ state: 'ready' });
  }

  /** Callers share one check. It reports within the time-out, but a slow refresh goes on and is still saved. */
  async check(asked = false): Promise<void> {
    // The player may try before a maintenance window has passed, but not before a rate limit has.
    const isRateLimited = this.connection.state === 'offline' && this.connection.failure.code === 'serverBusy';
    if (this.ended || (this.deps.clock.now() < this.notBefore && (isRateLimited || !asked))) return;
    this.notBefore = 0;
    this.isAwaited ||= asked;
    if (!this.work) {
      this.work = this.validateOrRefresh()
        .catch((error: unknown) => this.offline(error))
        .then((connection) => {
          this.work = undefined;
          this.isAwaited = false;
          this.show(connection);
        });
      // While retrying, the screen stays on "offline" instead of flickering.
      if (this.connection.state !== 'offline' || asked) this.show({ state: 'checking' });
    }
    await within(this.deps.clock, TIMEOUT_MS, this.work, () => {
      if (this.connection.state !== 'checking') return;
      this.show(this.offline(new Failed('timeout', { host: hostOf(this.account.root) })));
    });
  }

  async idle(): Promise<void> {
    await this.predecessor;
    await this.work;
  }

  /** From now on nothing is saved. `signIn` still follows a late refresh, so that its token can be revoked. */
  end(): void {
    this.ended = true;
  }

  async load(onSlow?: () => void): Promise<void> {
    if (this.secret) return;
    const saved = await this.deps.vault.read(this.account.entry, onSlow);
    if (!saved || this.secret) return;
    this.hold(saved.secret);
    // The settings can be older than the keychain, and the token is only good with its own provider.
    const { provider, layout, clientToken } = saved.account;
    this.change({ provider, layout, clientToken });
  }

  async save(): Promise<void> {
    const { signIn } = this;
    if (!signIn || this.ended || !this.deps.list.isRemembered(signIn.account.id)) return;
    try {
      await this.deps.vault.write(signIn.account.entry, signIn);
      if (this.secret === signIn.secret) this.unsaved = false;
    } catch {
      this.unsaved = true;
    }
    this.deps.onChange();
  }

  private async validateOrRefresh(): Promise<Connection> {
    try {
      await this.load(() => this.show({ state: 'keychainLocked', failure: { code: 'keychainUnavailable' } }));
    } catch (error) {
      return { state: 'keychainLocked', failure: failureOf(error) };
    }
    const { signIn } = this;
    if (!signIn) return { state: 'needsSignIn' };
    if (this.connection.state === 'keychainLocked') this.show({ state: 'checking' });
    const provider = await this.deps.providerFor(signIn.account.provider);

    const accepted = await this.validate(provider, signIn);
    if (!accepted) return this.replaceRefused(provider, signIn);
    const pauseMs = this.noteAge(signIn.secret, accepted.serverTime);
    return pauseMs === undefined ? { state: 'ready' } : this.renewEarly(provider, signIn, pauseMs);
  }

  /** Nothing when the token is refused. */
  private async validate(provider: Provider, signIn: SavedSignIn): Promise<{ serverTime?: number } | undefined> {
    this.wasRefused = false;
    try {
      return await provider.validate(signIn);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.wasRefused = true;
      return undefined;
    }
  }

  private async replaceRefused(provider: Provider, signIn: SavedSignIn): Promise<Connection> {
    await this.predecessor;
    if (this.ended) return { state: 'unchecked' };
    try {
      await this.refresh(provider, signIn);
    } catch (error) {
      // The refused token stays in the keychain: a firewall's 403 looks the same, and the next start asks again.
      if (error instanceof Refused)
        return { state: 'needsSignIn', ...(error.failure.detail && { failure: error.failure }) };
      throw error;
    }
    return this.confirmRefresh(provider);
  }

  /** Renews a token that is still good, if that risks nothing. Whatever goes wrong, the old one gets its chance. */
  private async renewEarly(provider: Provider, signIn: SavedSignIn, pauseMs: number): Promise<Connection> {
    const { clock, log } = this.deps;
    const mayRenew = (): boolean => !this.ended && !signIn.account.refreshFails && !this.deps.isHeld(signIn.account.id);
    const { from, until } = this.renewalPause;
    if (!mayRenew() || (clock.now() >= from && clock.now() < until)) return { state: 'ready' };
    // A keychain that takes no write would be left holding the dead token.
    await Promise.all([this.predecessor, (this.saving = this.save())]);
    if (this.unsaved || !mayRenew()) return { state: 'ready' };

    this.show({ state: 'ready' });
    this.renewalPause = { from: clock.now(), until: clock.now() + pauseMs };
    try {
      await this.refresh(provider, signIn);
    } catch (error) {
      const failure = failureOf(error);
      log(`An early renewal failed: ${Failed.from(failure).message}`);
      const isQuickOutage = !(error instanceof Refused || error instanceof Blocked) && failure.code !== 'timeout';
      if (isQuickOutage) this.renewalPause.until = clock.now() + (failure.retryAfterMs ?? 0);
      const current = this.signIn ?? signIn;
      return (await this.validate(provider, current)) ? { state: 'ready' } : this.replaceRefused(provider, current);
    }
    return this.confirmRefresh(provider);
  }

  /**
   * Blessing Skin can issue a token that it then refuses. So a new one is tried before it is used, and whenever it
   * states a lifetime, because such a token would be renewed again unasked.
   */
  private async confirmRefresh(provider: Provider): Promise<Connection> {
    const { signIn } = this;
    if (!signIn || this.ended || !(this.isAwaited || tokenAge(signIn.secret, 0))) return { state: 'ready' };
    const accepted = await this.validate(provider, signIn);
    this.change({ refreshFails: accepted ? undefined : true });
    return accepted ? { state: 'ready' } : { state: 'needsSignIn', failure: { code: 'newTokenRefused' } };
  }

  private async refresh(provider: Provider, before: SavedSignIn): Promise<void> {
    this.refreshing = true;
    try {
      const { profile, secret, preferredLanguage } = await provider.refresh(before, (partial) => this.keep(partial));
      if (profile.id !== before.account.uuid) {
        await this.keep(before.secret);
        throw new Blocked({ code: 'wrongProfile', host: hostOf(before.account.root) });
      }
      this.wasRefused = false;
      await this.keepNew(secret);
      this.change({ name: profile.name, preferredLanguage: preferredLanguage ?? before.account.preferredLanguage });
    } finally {
      this.refreshing = false;
    }
  }

  /** Notes when the token is half spent. If it already is, returns how long one try at renewing it should last. */
  private noteAge(secret: Secret, serverTime?: number): number | undefined {
    const now = this.deps.clock.now();
    const age = tokenAge(secret, now, serverTime);
    const renewAt = age && now + age.lifetimeMs / 2 - age.ageMs;
    if (Math.abs((renewAt ?? 0) - (this.account.renewAt ?? 0)) > RENEWAL_TIME_SLACK_MS) this.change({ renewAt });
    return age && age.ageMs > age.lifetimeMs / 2 ? Math.min(age.lifetimeMs / 2, MAX_RENEWAL_GAP_MS) : undefined;
  }

  private change(changes: Partial<Account>): void {
    this.account = { ...this.account, ...changes };
    if (!this.ended) this.deps.list.change(this.account.id, changes);
  }

  private async keepNew(secret: Secret): Promise<void> {
    const received = { ...secret, receivedAt: this.deps.clock.now() };
    await this.keep(received);
    this.noteAge(received);
  }

  private hold(secret: Secret): void {
    const properties = secret.userProperties?.filter(({ name }) => name !== 'preferredLanguage') ?? [];
    this.deps.scrubber.learn(secret.accessToken, secret.refreshToken, ...properties.map(({ value }) => value));
    this.secret = secret;
  }

  private async keep(secret: Secret): Promise<void> {
    this.hold(secret);
    await (this.saving = this.save());
  }

  private offline(error: unknown): Connection {
    const failure = failureOf(error);
    if (failure.code === 'unexpected') this.deps.log('Checking an account failed', error);
    if (failure.retryAfterMs) this.notBefore = this.deps.clock.now() + failure.retryAfterMs;
    return { state: 'offline', failure, retrying: !(error instanceof Blocked) };
  }

  private show(connection: Connection): void {
    this.connection = connection;
    const needsSignIn = connection.state === 'needsSignIn' || undefined;
    if ((needsSignIn || connection.state === 'ready') && needsSignIn !== this.account.needsSignIn)
      this.change({ needsSignIn });
    if (connection.state !== 'checking') {
      const cause =
        'failure' in connection && connection.failure ? ` (${Failed.from(connection.failure).message})` : '';
      this.deps.log(`Account at ${hostOf(this.account.root)}: ${connection.state}${cause}`);
    }
    this.deps.onChange();
  }
}
