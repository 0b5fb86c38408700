import { hostOf } from '../../../shared/address';
import type { InputOf } from '../../../shared/commands';
import { Failed } from '../../../shared/failure';
import type { AccountList } from '../../accounts/account-list';
import type { AccountService } from '../../accounts/account-service';
import type { NewSignIn } from '../../accounts/provider';
import type { SignInPrompts } from '../../accounts/sign-in-flow';
import type { Api } from '../../../core/yggdrasil/api';
import type { Account } from '../../storage/records';
import type { BrowserPrompts } from '../oauth/flows';
import type { ConnectProvider } from './connect';
import type { PasswordCalls } from './password-sign-in';
import type { KnownServer, ServerDirectory } from './server-directory';

interface Dependencies {
  servers: ServerDirectory;
  passwords: PasswordCalls;
  list: AccountList;
  accounts: AccountService;
  connect(): Promise<ConnectProvider>;
  /** Fetches a character's head for the chooser. */
  showHead(api: Api, uuid: string): Promise<void>;
  onChange(): void;
}

const MAX_HEADS = 24;

/** The two ways to sign in on a Yggdrasil server: by password, and in the browser. */
export class YggdrasilSignIn {
  private readonly sharedClientIds = new Map<string, string | undefined>();

  constructor(private readonly deps: Dependencies) {}

  /** The client id for browser sign-in, where the server offers it. */
  clientIdFor({ metadata, preset }: KnownServer): string | undefined {
    return metadata?.openIdUrl && (preset?.clientId ?? this.sharedClientIds.get(metadata.openIdUrl));
  }

  async chooseServer(key: string): Promise<void> {
    await this.deps.servers.choose(key);
    const { metadata, preset } = this.deps.servers.byKey(key);
    if (!metadata?.openIdUrl || preset?.clientId) return;
    const connect = await this.deps.connect();
    this.sharedClientIds.set(
      metadata.openIdUrl,
      await connect.sharedClientId(metadata.openIdUrl).catch(() => undefined),
    );
    this.deps.onChange();
  }

  async withPassword(
    input: Omit<InputOf<'signInWithPassword'>, 'remember'>,
    prompts: SignInPrompts,
  ): Promise<NewSignIn> {
    const { servers, passwords, list } = this.deps;
    const { serverKey, shownOrigin, password, code } = input;
    const loginName = input.loginName.trim();
    if (!loginName || !password) throw new Failed('credentialsMissing');
    const api = await servers.resolve(serverKey);
    if (new URL(api.root).origin !== shownOrigin) throw new Failed('serverMoved', { host: hostOf(api.root) });

    const clientToken = list.clientTokenFor(api.root, this.deadAccount(api.root, loginName));
    const homepage = servers.byKey(serverKey).metadata?.homepage ?? new URL(api.root).origin;
    const { tokenPage } = servers.kindAt(api.root);
    return passwords.signIn(
      api,
      { password, code, loginName, clientToken, homepage, tokenPage },
      this.withHeads(api, prompts),
    );
  }

  async withBrowser(serverKey: string, prompts: BrowserPrompts): Promise<NewSignIn> {
    await this.chooseServer(serverKey);
    const server = this.deps.servers.byKey(serverKey);
    const clientId = this.clientIdFor(server);
    if (!clientId || !server.record || !server.metadata?.openIdUrl) throw new Failed('notOffered');
    return (await this.deps.connect()).signIn(server.record, server.metadata.openIdUrl, clientId, prompts);
  }

  async signOutEverywhere({ id, email, ...input }: InputOf<'signOutEverywhere'>, signal: AbortSignal): Promise<void> {
    const { accounts, passwords, list } = this.deps;
    if (!input.password) throw new Failed('credentialsMissing');
    const account = list.get(id);
    if (account?.provider !== 'yggdrasil') throw new Failed('notOffered');
    const loginName = email?.trim() || account.loginName;
    // Blessing Skin files tokens by e-mail. Given a character's name, it says "done" and finds none.
    const ifSurvived = loginName.includes('@')
      ? undefined
      : new Failed('signOutNeedsEmail', { host: hostOf(account.root) });
    const revokeAll = (): Promise<void> => passwords.signOutEverywhere({ ...account, loginName }, input, signal);
    await accounts.signOutEverywhere(id, revokeAll, signal, ifSurvived);
  }

  /** The account that this sign-in is probably for, if its token is known to be dead. */
  private deadAccount(root: string, loginName: string): Account | undefined {
    const { accounts, list } = this.deps;
    return [accounts.active, ...list.all()].find(
      (account) =>
        account?.root === root &&
        account.loginName.toLowerCase() === loginName.toLowerCase() &&
        accounts.connectionOf(account.id).state === 'needsSignIn',
    );
  }

  private withHeads(api: Api, prompts: SignInPrompts): SignInPrompts {
    return {
      ...prompts,
      choose: (profiles) => {
        for (const { id } of profiles.slice(0, MAX_HEADS)) this.deps.showHead(api, id).catch(() => {});
        return prompts.choose(profiles);
      },
    };
  }
}
