import { untilAborted } from '../../core/async/waiting';
import { hostOf } from '../../shared/address';
import { isServerFault } from '../../shared/connection';
import { Failed } from '../../shared/failure';
import type { SavedSignIn } from '../storage/records';
import type { PlayContext } from './context';

const CHECK_LIFETIME_MS = 60_000;

/** Who plays. From the check until `release`, nothing renews their token. */
export class PlayerCheck {
  /** The server could not be asked, so joining may fail. */
  isUnverified = false;
  release = (): void => {};
  private checked: { signIn: SavedSignIn; at: number } | undefined;

  constructor(
    private readonly context: PlayContext,
    private readonly signal: AbortSignal,
  ) {}

  get signIn(): SavedSignIn {
    if (!this.checked) throw new Failed('signInNeeded');
    return this.checked.signIn;
  }

  get name(): string {
    return this.signIn.account.name;
  }

  get needsAgent(): boolean {
    return this.signIn.account.provider !== 'microsoft';
  }

  async check(): Promise<void> {
    const { context, signal } = this;
    this.release();
    const { connection, account, secret } = await untilAborted(
      signal,
      context.accounts.freshSignIn(this.checked?.signIn.account.id),
    );
    this.release = context.accounts.hold(account.id);
    this.isUnverified = connection.state === 'offline';
    const isOutOfReach = this.isUnverified && !isServerFault(connection);
    const name = await untilAborted(signal, context.currentName({ account, secret }, signal, isOutOfReach));
    this.checked = { signIn: { account: { ...account, name }, secret }, at: context.clock.now() };
    if (this.needsAgent && account.layout === 'flat') throw new Failed('flatLayout', { host: hostOf(account.root) });
  }

  async checkAgainIfOld(): Promise<void> {
    if (this.context.clock.now() - (this.checked?.at ?? 0) > CHECK_LIFETIME_MS) await this.check();
  }
}
