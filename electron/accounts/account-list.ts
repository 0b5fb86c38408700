import type { Account, SavedSignIn } from '../storage/records';
import type { Settings } from '../storage/settings';
import { shortHash } from '../../core/parse/short-hash';
import type { Vault } from '../storage/vault';

export const accountId = (root: string, uuid: string): string => shortHash(`${root} ${uuid}`);

/** Which accounts exist: the remembered ones in the settings, and those signed in for this run only. */
export class AccountList {
  private readonly forThisRun = new Map<string, Account>();
  private readonly removedEntries = new Set<string>();

  constructor(
    private readonly settings: Settings,
    private readonly vault: Vault,
    private readonly dataFolder: string,
  ) {}

  /** Data folders of one community share a keychain service, and must not find each other's entries. */
  get entryPrefix(): string {
    return `${shortHash(this.dataFolder).slice(0, 8)}-`;
  }

  all(): Account[] {
    return [...this.settings.data.accounts, ...this.forThisRun.values()];
  }

  get(id: string | undefined): Account | undefined {
    return this.all().find((account) => account.id === id);
  }

  isRemembered(id: string): boolean {
    return this.settings.data.accounts.some((account) => account.id === id);
  }

  /** The account to resume at start-up. */
  lastUsed(): Account | undefined {
    return this.get(this.settings.data.activeAccountId) ?? this.all().sort((a, b) => b.lastUsed - a.lastUsed)[0];
  }

  /** `now`, but after all that is noted of this account: its times tell sign-ins apart, and a clock can be set back. */
  nextTime(id: string, now: number): number {
    const entry = this.entryFor(id);
    const removals = this.settings.data.entriesToDelete.filter((removal) => removal.entry === entry);
    return Math.max(now, this.get(id)?.lastUsed ?? 0, ...removals.map(({ signedOutAt }) => signedOutAt + 1));
  }

  markUsed(id: string, now: number): void {
    this.change(id, { lastUsed: this.nextTime(id, now) });
    if (this.isRemembered(id)) this.settings.update({ activeAccountId: id });
  }

  entryFor(id: string): string {
    return this.get(id)?.entry ?? this.entryPrefix + id;
  }

  /**
   * Drasl revokes a user's earlier token when a clientToken is used again, so each account on a server has its own.
   * `replacing` is an account whose token is known to be dead, which can keep the one it has.
   */
  clientTokenFor(root: string, replacing?: Account): string {
    const taken = this.all()
      .filter((account) => account.root === root && account.id !== replacing?.id)
      .map((account) => account.clientToken);
    const candidates = [replacing?.clientToken, this.settings.data.clientToken];
    return candidates.find((token) => token && !taken.includes(token)) ?? crypto.randomUUID();
  }

  put(account: Account, remember: boolean): void {
    if (!remember) {
      if (this.isRemembered(account.id)) this.remove(account, account.lastUsed, true);
      this.forThisRun.set(account.id, account);
      return;
    }
    this.forThisRun.delete(account.id);
    const { accounts, entriesToDelete } = this.settings.data;
    this.settings.update({
      accounts: this.isRemembered(account.id)
        ? accounts.map((other) => (other.id === account.id ? account : other))
        : [...accounts, account],
      entriesToDelete: entriesToDelete.filter(({ entry }) => entry !== account.entry),
    });
  }

  change(id: string, changes: Partial<Account>): void {
    const account = this.get(id);
    if (!account) return;
    this.put({ ...account, ...changes }, this.isRemembered(id));
    if (!changes.name || changes.name === account.name) return;
    // A character's name serves as a login only for as long as it is its name.
    for (const other of this.all())
      if (other.root === account.root && other.loginName.toLowerCase() === account.name.toLowerCase())
        this.change(other.id, { loginName: changes.name });
  }

  /** One write unlists the account and notes its entry, so a crash or a locked keychain cannot bring it back. */
  remove({ id, entry }: Account, now: number, isReplaced?: boolean): void {
    if (this.forThisRun.delete(id)) return;
    const signedOutAt = this.nextTime(id, now);
    const { accounts, entriesToDelete } = this.settings.data;
    this.removedEntries.add(entry);
    this.settings.update({
      accounts: accounts.filter((account) => account.id !== id),
      entriesToDelete: [...entriesToDelete, { entry, signedOutAt, isReplaced }],
    });
  }

  /** `handOver` gets each sign-in before it is deleted, so that it can still be revoked. */
  async deleteRemovedEntries(handOver: (saved: SavedSignIn, isSignOut: boolean) => Promise<void>): Promise<void> {
    for (const removal of this.settings.data.entriesToDelete) {
      // Signing in again takes an entry off this list, but settings that could not be written still have it.
      if (!this.settings.data.entriesToDelete.includes(removal)) continue;
      const isNewer = ({ account }: SavedSignIn): boolean => account.lastUsed > removal.signedOutAt;
      const saved = await this.vault.read(removal.entry);
      if (saved && !isNewer(saved)) await handOver(saved, !removal.isReplaced);
      await this.vault.delete(removal.entry, isNewer);
      this.settings.update({
        entriesToDelete: this.settings.data.entriesToDelete.filter((other) => other !== removal),
      });
    }
  }

  /** Lists again the accounts that the keychain holds but a damaged or unwritable settings file lost. */
  async recoverFromKeychain(): Promise<void> {
    const isLost = (entry: string): boolean =>
      !this.removedEntries.has(entry) &&
      !this.settings.data.entriesToDelete.some((removal) => removal.entry === entry) &&
      !this.all().some((account) => account.entry === entry);

    for (const entry of (await this.vault.entriesStartingWith(this.entryPrefix)).filter(isLost)) {
      const saved = await this.vault.read(entry).catch(() => undefined);
      if (saved && isLost(entry) && !this.get(saved.account.id)) this.put({ ...saved.account, entry }, true);
    }
  }
}
