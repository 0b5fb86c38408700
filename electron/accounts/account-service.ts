import { hostOf } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { isServerFault } from '../../shared/connection';
import type { Connection } from '../../shared/view';
import { untilAborted, within } from '../../core/async/waiting';
import type { Notices } from '../log/notices';
import type { Account, SavedSignIn } from '../storage/records';
import { accountId } from './account-list';
import { BackOff } from './back-off';
import { type NewSignIn, Refused } from './provider';
import { Revocations } from './revocations';
import { Session, type SessionDependencies } from './session';

const CLOSING_WAIT_MS = 10_000;
const KEYCHAIN_GRACE_MS = 1000;
const RENEWAL_ROUND_MS = 60 * 60 * 1000;
const COMEBACK_GAP_MS = 5000;
const AUTOMATIC_RESAVES = 3;
const SIGN_OUT_NOTICES = ['notRevoked', 'notRevocable', 'signedOutEverywhere', 'tokenSurvived', 'signOutUnconfirmed'];

interface Dependencies extends Omit<SessionDependencies, 'isHeld'> {
  notices: Notices;
  /** The active account's server has just answered a check. */
  onAnswered(signIn: SavedSignIn): void;
}

/** The account rules, for every provider alike: which account is active, when it is checked, and signing out. */
export class AccountService {
  private activeId: string | undefined;
  private playerHasActed = false;
  private toldOfUnsaved = false;
  private readonly sessions = new Map<string, Session>();
  /** Per account: the moment its ended sessions have nothing in flight any more. */
  private readonly endings = new Map<string, Promise<void>>();
  private readonly signOuts = new Set<Promise<unknown>>();
  private readonly holds = new Set<{ id: string }>();
  private cancelRenewalRound = (): void => {};
  private readonly recheck: BackOff;
  private readonly resave: BackOff;
  private readonly revocations: Revocations;
  private lastAnswer: 'ready' | 'fault' | undefined;
  private answeredAt = 0;
  private cancelComeback = (): void => {};

  constructor(private readonly deps: Dependencies) {
    this.activeId = deps.list.lastUsed()?.id;
    this.recheck = new BackOff(deps.clock, () => void this.checkActive());
    this.resave = new BackOff(deps.clock, () => void this.saveUnsaved());
    this.revocations = new Revocations({
      ...deps,
      isHeld: (id) => this.isHeld(id),
      currentToken: async (id) =>
        (this.sessions.get(id)?.signIn ?? (await deps.vault.read(deps.list.entryFor(id))))?.secret.accessToken,
    });
  }

  get active(): Account | undefined {
    return this.deps.list.get(this.activeId);
  }

  connectionOf(id: string): Connection {
    const account = this.deps.list.get(id);
    const connection = this.sessions.get(id)?.connection ?? {
      state: account?.needsSignIn ? 'needsSignIn' : 'unchecked',
    };
    // The token may be good, but what it stands for is not. Only the player can put that right.
    return account?.isGone && ['unchecked', 'ready', 'offline'].includes(connection.state)
      ? { state: 'offline', failure: { code: 'characterGone', host: hostOf(account.root) }, retrying: false }
      : connection;
  }

  async start(asked = false): Promise<void> {
    await this.checkActive(asked);
    await this.tidyKeychain();
    await this.renewDue(this.activeId);
  }

  /** Until it is released, the account's token is not renewed early: that would kill the one that a game holds. */
  hold(id: string): () => void {
    const hold = { id };
    this.holds.add(hold);
    return () => void (this.holds.delete(hold) && this.revocations.retry());
  }

  isHeld(id: string): boolean {
    return [...this.holds].some((hold) => hold.id === id);
  }

  /** The player's "Try again". */
  async retry(): Promise<void> {
    this.recheck.reset();
    await Promise.all([this.saveUnsaved(), this.start(true)]);
  }

  /** The network or the machine came back. */
  wake(): void {
    const connection = this.connectionOf(this.activeId ?? '');
    if (connection.state !== 'offline' || !connection.retrying) return;
    this.recheck.reset();
    void this.checkActive();
  }

  /** The player is back at the window, perhaps from the server's site. */
  comeBack(): void {
    const { clock } = this.deps;
    const look = (): void =>
      this.sessions.get(this.activeId ?? '')?.connection.state === 'ready' ? void this.checkActive() : this.wake();
    const waitMs = this.answeredAt + COMEBACK_GAP_MS - clock.now();
    this.cancelComeback();
    this.cancelComeback = clock.after(Math.max(Math.min(waitMs, COMEBACK_GAP_MS), 0), look);
  }

  async switchTo(id: string): Promise<void> {
    if (!this.deps.list.get(id)) return;
    this.activate(id);
    await this.checkActive();
  }

  /** Signing in to a saved account replaces it. Its old token is revoked once the new one is in place. */
  async adopt({ profile, secret, ...facts }: NewSignIn, remember: boolean): Promise<void> {
    const { list, clock } = this.deps;
    const id = accountId(facts.root, profile.id);
    const { name, id: uuid } = profile;
    const account = {
      ...facts,
      id,
      uuid,
      name,
      clientToken: secret.clientToken,
      entry: list.entryFor(id),
      lastUsed: list.nextTime(id, clock.now()),
      refreshFails: list.get(id)?.refreshFails,
    };

    const isAlive = list.get(id) && this.connectionOf(id).state !== 'needsSignIn';
    const replaced = this.endSession(list.get(id)).catch(() => undefined);
    list.put(account, remember);
    const begun = this.sessionOf(account).begin(secret);
    this.activate(id);
    await begun;
    const why = { isSignOut: false, isTold: false };
    if (isAlive) void this.track(replaced.then((old) => old && this.revocations.revoke(old, why)));
    if (!remember) await this.deleteRemovedEntries().catch(() => {});
    else if (!this.hasUnsaved()) this.deps.notices.clear('notRemembered');
  }

  /** The account's token after a fresh check. During an outage that is the saved one, marked as unverified. */
  async freshSignIn(id = this.activeId): Promise<SavedSignIn & { connection: Connection }> {
    const account = this.deps.list.get(id);
    if (!account) throw new Failed('signInNeeded');
    const session = this.sessionOf(account);
    await session.check(true);
    const { connection, signIn } = session;
    if (connection.state === 'keychainLocked') throw Failed.from(connection.failure);
    // A refresh in flight is about to kill the token that we hold, and one that was refused is dead already.
    if (connection.state === 'offline' && (session.refreshing || session.wasRefused)) {
      throw Failed.from(connection.failure);
    }
    if (session.refreshing) throw new Failed('timeout', { host: hostOf(account.root) });
    if (!signIn || connection.state === 'needsSignIn' || this.sessions.get(account.id) !== session) {
      throw new Failed('signInNeeded');
    }
    return { ...signIn, connection };
  }

  async verifiedSignIn(id = this.activeId): Promise<SavedSignIn> {
    const { connection, ...signIn } = await this.freshSignIn(id);
    if (connection.state === 'offline') throw Failed.from(connection.failure);
    return signIn;
  }

  /** The account is gone at once, whatever the server says. Resolves when the server has been told. */
  signOut(id: string): Promise<void> {
    return this.remove(id, this.connectionOf(id).state === 'needsSignIn');
  }

  /** Servers answer "done" without doing anything, so the old token is tried afterwards and the finding reported. */
  async signOutEverywhere(
    id: string,
    revokeAll: () => Promise<void>,
    signal: AbortSignal,
    ifSurvived?: Failed,
  ): Promise<void> {
    const signIn = await untilAborted(signal, this.verifiedSignIn(id));
    await revokeAll();
    const provider = await this.deps.providerFor(signIn.account.provider);
    const finding = await untilAborted(signal, provider.validate(signIn)).then(
      () => 'tokenSurvived' as const,
      (error: unknown) => (error instanceof Refused ? 'signedOutEverywhere' : 'signOutUnconfirmed'),
    );
    if (finding === 'tokenSurvived' && ifSurvived) throw ifSurvived;
    // Other characters of that login went with it. Then all stay listed, so that each can be signed in again.
    const others = this.deps.list
      .all()
      .filter((other) => other.root === signIn.account.root && other.id !== id && !other.needsSignIn);
    await Promise.all(others.map((other) => this.sessionOf(other).check()));
    const endedOthers = others.some((other) => this.connectionOf(other.id).state === 'needsSignIn');
    if (endedOthers && finding === 'signedOutEverywhere') await this.sessionOf(signIn.account).check();
    else await this.remove(id, true);
    this.deps.notices.raise(finding);
  }

  /** Before the app ends: waits for refreshes, saves and sign-outs in flight, and tries unsaved tokens once more. */
  async settle(): Promise<void> {
    const { clock, vault, list } = this.deps;
    this.revocations.isClosing = true;
    // Nobody would have these tokens afterwards, and they would stay valid.
    for (const account of list.all().filter(({ id }) => !list.isRemembered(id) && !this.isHeld(id))) {
      const ended = this.endSession(account);
      list.remove(account, clock.now());
      const why = { isSignOut: false, isTold: false };
      void this.track(ended.then((old) => old && this.revocations.revoke(old, why)));
    }
    const sessions = (): Session[] => [...this.sessions.values()];
    const finish = async (): Promise<void> => {
      do {
        await Promise.all([
          // At once too, since another account's refresh may never end.
          this.saveUnsaved(),
          ...this.signOuts,
          ...sessions().map((session) => (session.refreshing ? session.idle() : session.saving)),
        ]);
        await this.saveUnsaved();
        await within(clock, KEYCHAIN_GRACE_MS, vault.idle(), () => {});
      } while (sessions().some((session) => session.refreshing));
    };
    await within(clock, CLOSING_WAIT_MS, finish(), () => {});
    // The player may have opened the app again.
    this.deps.onChange();
  }

  /** `isTold`: the player already knows how it stands with the token. */
  private async remove(id: string, isTold: boolean): Promise<void> {
    const { list, notices } = this.deps;
    const account = list.get(id);
    if (!account) return;
    this.playerHasActed = true;
    notices.clear(...SIGN_OUT_NOTICES);
    const ended = this.endSession(account);
    if (this.activeId === id) this.activeId = undefined;
    list.remove(account, this.deps.clock.now());
    this.sessionChanged();

    const why = { isSignOut: true, isTold };
    const revoked = ended.then(
      (signIn) => signIn && this.revocations.revoke(signIn, why),
      () => notices.raise('notRevoked'),
    );
    const deleted = this.deleteRemovedEntries(isTold).catch(() => {});
    await this.track(Promise.all([revoked, deleted]));
  }

  private deleteRemovedEntries(isTold = false): Promise<void> {
    return this.deps.list.deleteRemovedEntries((saved, isSignOut) =>
      this.revocations.keep(saved, { isSignOut, isTold }),
    );
  }

  /** Closing waits for it. */
  private async track(work: Promise<unknown>): Promise<void> {
    this.signOuts.add(work);
    await work.finally(() => this.signOuts.delete(work));
  }

  private activate(id: string): void {
    this.playerHasActed = true;
    this.activeId = id;
    this.lastAnswer = undefined;
    this.revocations.isClosing = false;
    this.recheck.reset();
    this.deps.notices.clear(...SIGN_OUT_NOTICES);
    this.deps.list.markUsed(id, this.deps.clock.now());
    this.deps.onChange();
  }

  private async checkActive(asked = false): Promise<void> {
    const { active } = this;
    if (active) await this.sessionOf(active).check(asked);
    this.sessionChanged();
  }

  /** Accounts that are not in use, and an app that stays open for days, would otherwise outlive their tokens. */
  private async renewDue(justChecked?: string): Promise<void> {
    const { list, clock } = this.deps;
    this.cancelRenewalRound();
    this.cancelRenewalRound = clock.after(RENEWAL_ROUND_MS, () => void this.renewDue());
    for (const { id } of list.all()) {
      const account = list.get(id);
      if (!account || id === justChecked || account.needsSignIn || account.refreshFails || this.isHeld(id)) continue;
      if ((account.renewAt ?? Infinity) < clock.now()) await this.sessionOf(account).check();
    }
    await this.revocations.retry();
  }

  private async tidyKeychain(): Promise<void> {
    const { list, notices } = this.deps;
    try {
      await this.revocations.load();
      await this.deleteRemovedEntries();
      await list.recoverFromKeychain();
    } catch {
      if (!this.active) notices.raise('notRemembered');
      return;
    }
    if (!this.hasUnsaved()) notices.clear('notRemembered');
    if (this.activeId || this.playerHasActed) return;
    this.activeId = list.lastUsed()?.id;
    await this.checkActive();
  }

  private hasUnsaved(): boolean {
    return [...this.sessions.values()].some((session) => session.unsaved);
  }

  private async saveUnsaved(): Promise<void> {
    await Promise.all(
      [...this.sessions.values()].filter((session) => session.unsaved).map((session) => session.save()),
    );
  }

  private sessionOf(account: Account): Session {
    let session = this.sessions.get(account.id);
    if (!session) {
      session = new Session(
        { ...this.deps, isHeld: (id) => this.isHeld(id), onChange: () => this.sessionChanged() },
        account,
        this.endings.get(account.id),
      );
      this.sessions.set(account.id, session);
    }
    return session;
  }

  /** Resolves to its last token. The keychain works in order, so that is read before anything replaces or deletes it. */
  private async endSession(account: Account | undefined): Promise<SavedSignIn | undefined> {
    if (!account) return undefined;
    const session = this.sessionOf(account);
    session.end();
    this.sessions.delete(account.id);
    if (session.refreshing) this.endings.set(account.id, session.idle());
    await session.load();
    if (session.refreshing) await session.idle();
    return session.signIn;
  }

  private sessionChanged(): void {
    const session = this.sessions.get(this.activeId ?? '');
    const connection = session?.connection;
    if (connection?.state === 'offline' && connection.retrying) this.recheck.schedule(session?.notBefore);
    else if (connection?.state !== 'checking') this.recheck.reset();

    const answer = connection?.state === 'ready' ? 'ready' : connection && isServerFault(connection) && 'fault';
    const isNews = answer && answer !== this.lastAnswer;
    this.lastAnswer = answer || undefined;
    if (isNews) this.answeredAt = this.deps.clock.now();
    if (isNews && session?.signIn) this.deps.onAnswered(session.signIn);

    this.watchUnsaved();
    this.deps.onChange();
  }

  /** A few more tries cover a keychain that was briefly away; trying for ever would keep opening its unlock prompt. */
  private watchUnsaved(): void {
    const hasUnsaved = this.hasUnsaved();
    if (hasUnsaved && !this.toldOfUnsaved) this.deps.notices.raise('notRemembered');
    if (!hasUnsaved && this.toldOfUnsaved) this.deps.notices.clear('notRemembered');
    this.toldOfUnsaved = hasUnsaved;
    if (!hasUnsaved) this.resave.reset();
    else if (this.resave.attempts < AUTOMATIC_RESAVES) this.resave.schedule();
  }
}
