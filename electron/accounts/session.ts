import { hostOf } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import type { Connection, ProviderId } from '../../shared/view';
import { TIMEOUT_MS } from '../net/http';
import type { Account, SavedSignIn, Secret } from '../storage/records';
import type { Vault } from '../storage/vault';
import { type Clock, within } from '../support/clock';
import type { Log } from '../support/log';
import type { Scrubber } from '../support/scrubber';
import type { AccountList } from './account-list';
import { Blocked, Expiring, type Provider, Refused } from './provider';

export interface SessionDependencies {
  list: AccountList;
  vault: Vault;
  providerFor(id: ProviderId): Promise<Provider>;
  clock: Clock;
  scrubber: Scrubber;
  log: Log;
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
    await this.keep(secret);
    this.show({ state: 'ready' });
  }

  /** Callers share one check. It reports within the time-out, but a slow refresh goes on and is still saved. */
  async check(asked = false): Promise<void> {
    // The player may try before a maintenance window has passed, but not before a rate limit has.
    const isRateLimited = this.connection.state === 'offline' && this.connection.failure.code === 'serverBusy';
    if (this.ended || (this.deps.clock.now() < this.notBefore && (isRateLimited || !asked))) return;
    this.notBefore = 0;
    if (!this.work) {
      this.work = this.validateOrRefresh()
        .catch((error: unknown) => this.offline(error))
        .then((connection) => {
          this.work = undefined;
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
    this.account = { ...this.account, provider, layout, clientToken };
    if (!this.ended) this.deps.list.change(this.account.id, { provider, layout, clientToken });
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

    this.wasRefused = false;
    try {
      await provider.validate(signIn);
      return { state: 'ready' };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.wasRefused = !(error instanceof Expiring);
    }

    await this.predecessor;
    if (this.ended) return { state: 'unchecked' };
    this.refreshing = true;
    try {
      await this.refresh(provider, signIn);
      return { state: 'ready' };
    } catch (error) {
      // The refused token stays in the keychain: a firewall's 403 looks the same, and the next start asks again.
      if (error instanceof Refused) return { state: 'needsSignIn' };
      throw error;
    } finally {
      this.refreshing = false;
    }
  }

  private async refresh(provider: Provider, before: SavedSignIn): Promise<void> {
    const { profile, secret, preferredLanguage } = await provider.refresh(before, (partial) => this.keep(partial));
    if (profile.id !== before.account.uuid) {
      await this.keep(before.secret);
      throw new Blocked({ code: 'wrongProfile', host: hostOf(before.account.root) });
    }
    await this.keep(secret);
    if (this.ended) return;
    this.deps.list.change(before.account.id, {
      name: profile.name,
      preferredLanguage: preferredLanguage ?? before.account.preferredLanguage,
    });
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
    if (connection.state !== 'checking') {
      const cause = 'failure' in connection ? ` (${Failed.from(connection.failure).message})` : '';
      this.deps.log(`Account at ${hostOf(this.account.root)}: ${connection.state}${cause}`);
    }
    this.deps.onChange();
  }
}
