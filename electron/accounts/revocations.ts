import type { Notices } from '../log/notices';
import type { SavedSignIn } from '../storage/records';
import { shortHash } from '../../core/parse/short-hash';
import type { SessionDependencies } from './session';

/** As long as Blessing Skin keeps a token. */
export const RETRY_FOR_MS = 7 * 24 * 60 * 60 * 1000;

type Ending = NonNullable<SavedSignIn['ended']>;

interface Waiting {
  signIn: SavedSignIn & { ended: Ending };
  attempt?: Promise<void>;
}

interface Dependencies extends Omit<SessionDependencies, 'onChange'> {
  notices: Notices;
  /** The token that this account uses now. */
  currentToken(id: string): Promise<string | undefined>;
}

/** Tokens that nobody should use again. Each waits in the keychain until it is found to be dead, or its time is up. */
export class Revocations {
  /** Nobody reads a notice any more, so it is left to the next start. */
  isClosing = false;
  /** By keychain entry. */
  private readonly waiting = new Map<string, Waiting>();

  constructor(private readonly deps: Dependencies) {}

  private get prefix(): string {
    return `revoke-${this.deps.list.entryPrefix}`;
  }

  /** Makes the first try at once, whatever the keychain does meanwhile. */
  async revoke(signIn: SavedSignIn, why: Omit<Ending, 'at'>): Promise<void> {
    const entry = this.entryFor(signIn);
    await Promise.all([this.keep(signIn, why).catch(() => {}), this.attempt(entry, why.isSignOut)]);
  }

  /** Fails where the keychain does, so that the caller does not delete its only other copy. */
  async keep({ account, secret }: SavedSignIn, why: Omit<Ending, 'at'>): Promise<void> {
    const entry = this.entryFor({ account, secret });
    const waiting = this.waiting.get(entry) ?? {
      signIn: { account, secret, ended: { ...why, at: this.deps.clock.now() } },
    };
    this.waiting.set(entry, waiting);
    const canRevoke = 'revoke' in (await this.deps.providerFor(account.provider));
    // Nothing is kept of one that cannot be revoked, so the player is told now.
    if (!canRevoke) void this.attempt(entry, false);
    else if (this.waiting.has(entry)) await this.deps.vault.write(entry, waiting.signIn);
  }

  /** Takes up what earlier runs left. */
  async load(): Promise<void> {
    const { vault, scrubber } = this.deps;
    for (const entry of await vault.entriesStartingWith(this.prefix)) {
      const saved = await vault.read(entry).catch(() => undefined);
      if (!saved?.ended || this.waiting.has(entry)) continue;
      scrubber.learn(saved.secret.accessToken, saved.secret.refreshToken);
      this.waiting.set(entry, { signIn: { ...saved, ended: saved.ended } });
    }
  }

  async retry(): Promise<void> {
    await Promise.all([...this.waiting.keys()].map((entry) => this.attempt(entry, false)));
  }

  private entryFor({ account, secret }: SavedSignIn): string {
    return this.prefix + shortHash(`${account.id} ${secret.accessToken}`);
  }

  private async attempt(entry: string, isAsked: boolean): Promise<void> {
    const waiting = this.waiting.get(entry);
    if (!waiting) return;
    waiting.attempt ??= this.settle(entry, waiting.signIn, isAsked)
      .catch(() => {})
      .finally(() => (waiting.attempt = undefined));
    await waiting.attempt;
  }

  private async settle(entry: string, signIn: Waiting['signIn'], isAsked: boolean): Promise<void> {
    const { clock, list, notices, vault } = this.deps;
    const { account, secret, ended } = signIn;
    const isReplaced = (): boolean => Boolean(list.get(account.id));
    if (this.deps.isHeld(account.id) && (!ended.isSignOut || isReplaced())) return;
    // Some servers hand out the same token again.
    const isInUse = isReplaced() && (await this.deps.currentToken(account.id)) === secret.accessToken;
    const provider = await this.deps.providerFor(account.provider);
    const isDone =
      isInUse || (await provider.revoke?.(signIn, { isAsked, isReplaced: isReplaced() }).catch(() => false));

    const mustTell = !isDone && ended.isSignOut && !ended.isTold;
    if (mustTell && this.isClosing) return;
    if (mustTell) notices.raise(provider.revoke ? 'notRevoked' : 'notRevocable');
    ended.isTold = true;
    if (isDone || !provider.revoke || Math.abs(clock.now() - ended.at) > RETRY_FOR_MS) {
      this.waiting.delete(entry);
      await vault.delete(entry);
    } else if (mustTell) await vault.write(entry, signIn);
  }
}
