import { hostOf } from '../../shared/address';
import type { InputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import type { SignInMethod, SignInPrompts } from '../accounts/sign-in-flow';
import type { BrowserPrompts } from '../oauth/flows';
import type { Account } from '../storage/records';
import type { Api } from '../yggdrasil/client';
import type { KnownServer } from '../yggdrasil/server-directory';
import type { Core } from './core';

interface Helpers {
  openBrowser(url: string): void;
  /** What the browser shows once Microsoft has sent it back. */
  browserDoneText(): string;
  skinOf(api: Api, uuid: string): Promise<string | undefined>;
}

const MAX_HEADS = 24;

/** The ways to sign in, each as a method for the sign-in flow. */
export class SignIns {
  private readonly sharedClientIds = new Map<string, string | undefined>();

  constructor(
    private readonly core: Core,
    private readonly helpers: Helpers,
  ) {}

  /** The client id for browser sign-in, where the server offers it. */
  clientIdFor({ metadata, preset }: KnownServer): string | undefined {
    return metadata?.openIdUrl && (preset?.clientId ?? this.sharedClientIds.get(metadata.openIdUrl));
  }

  async chooseServer(key: string): Promise<void> {
    await this.core.servers.choose(key);
    const { metadata, preset } = this.core.servers.byKey(key);
    if (!metadata?.openIdUrl || preset?.clientId) return;
    const connect = await this.core.connect();
    this.sharedClientIds.set(
      metadata.openIdUrl,
      await connect.sharedClientId(metadata.openIdUrl).catch(() => undefined),
    );
    this.core.env.onChange();
  }

  withPassword({ serverKey, shownOrigin, remember, ...typed }: InputOf<'signInWithPassword'>): Promise<void> {
    const { servers, passwords, list } = this.core;
    const loginName = typed.loginName.trim();
    return this.run(remember, async (prompts) => {
      if (!loginName || !typed.password) throw new Failed('credentialsMissing');
      const api = await servers.resolve(serverKey);
      if (new URL(api.root).origin !== shownOrigin) throw new Failed('serverMoved', { host: hostOf(api.root) });

      const clientToken = list.clientTokenFor(api.root, this.deadAccount(api.root, loginName));
      const homepage = servers.byKey(serverKey).metadata?.homepage ?? new URL(api.root).origin;
      return passwords.signIn(api, { ...typed, loginName, clientToken, homepage }, this.withHeads(api, prompts));
    });
  }

  withBrowser({ serverKey, remember }: InputOf<'signInWithBrowser'>): Promise<void> {
    return this.run(remember, async (prompts) => {
      await this.chooseServer(serverKey);
      const server = this.core.servers.byKey(serverKey);
      const clientId = this.clientIdFor(server);
      if (!clientId || !server.record || !server.metadata?.openIdUrl) throw new Failed('notOffered');
      return (await this.core.connect()).signIn(
        server.record,
        server.metadata.openIdUrl,
        clientId,
        this.withBrowserPrompts(prompts),
      );
    });
  }

  withMicrosoft({ useCode, remember }: InputOf<'signInWithMicrosoft'>): Promise<void> {
    return this.run(remember, async (prompts) => {
      const clientId = this.core.env.community.microsoftClientId;
      if (!clientId) throw new Failed('notOffered');
      const how = { useCode, doneText: this.helpers.browserDoneText() };
      return (await this.core.microsoft()).signIn(clientId, how, this.withBrowserPrompts(prompts));
    });
  }

  signOutEverywhere({ id, ...input }: InputOf<'signOutEverywhere'>): Promise<void> {
    const { tasks, accounts, passwords, list } = this.core;
    return tasks.run('signOutEverywhere', async (signal) => {
      if (!input.password) throw new Failed('credentialsMissing');
      if (list.get(id)?.provider !== 'yggdrasil') throw new Failed('notOffered');
      await accounts.signOutEverywhere(id, (account) => passwords.signOutEverywhere(account, input, signal), signal);
    });
  }

  private run(remember: boolean, method: SignInMethod): Promise<void> {
    return this.core.tasks.run('signIn', (signal) => this.core.signInFlow.run(method, remember, signal));
  }

  /** The account that this sign-in is probably for, if its token is known to be dead. */
  private deadAccount(root: string, loginName: string): Account | undefined {
    const { accounts, list } = this.core;
    return [accounts.active, ...list.all()].find(
      (account) =>
        account?.root === root &&
        account.loginName.toLowerCase() === loginName.toLowerCase() &&
        accounts.connectionOf(account.id).state === 'needsSignIn',
    );
  }

  private withHeads(api: Api, prompts: SignInPrompts): SignInPrompts {
    const showHead = async (id: string): Promise<void> =>
      this.core.signInFlow.showHead(id, await this.helpers.skinOf(api, id));
    return {
      ...prompts,
      choose: (profiles) => {
        for (const { id } of profiles.slice(0, MAX_HEADS)) showHead(id).catch(() => {});
        return prompts.choose(profiles);
      },
    };
  }

  private withBrowserPrompts(prompts: SignInPrompts): BrowserPrompts {
    return { ...prompts, openBrowser: (url) => this.helpers.openBrowser(url) };
  }
}
