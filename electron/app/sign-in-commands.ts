import type { InputOf } from '../../shared/commands';
import type { NewSignIn } from '../accounts/provider';
import type { Api } from '../../core/yggdrasil/api';
import type { BrowserPrompts } from '../providers/oauth/flows';
import { YggdrasilSignIn } from '../providers/yggdrasil/sign-in';
import type { Services } from './services';

interface Helpers {
  openBrowser: (url: string) => void;
  /** What the browser shows once Microsoft has sent it back. */
  browserDoneText(): Promise<string>;
  skinOf(api: Api, uuid: string): Promise<string | undefined>;
}

/** Hands each sign-in command to its provider, as a task of the sign-in flow. */
export class SignInCommands {
  readonly yggdrasil: YggdrasilSignIn;

  constructor(
    private readonly services: Services,
    private readonly helpers: Helpers,
  ) {
    const { servers, passwords, list, accounts, connect, signInFlow, env } = services;
    const showHead = async (api: Api, id: string): Promise<void> =>
      signInFlow.showHead(id, await helpers.skinOf(api, id));
    this.yggdrasil = new YggdrasilSignIn({
      servers,
      passwords,
      list,
      accounts,
      connect,
      showHead,
      onChange: env.onChange,
    });
  }

  withPassword({ remember, ...input }: InputOf<'signInWithPassword'>): Promise<void> {
    return this.run(remember, (prompts) => this.yggdrasil.withPassword(input, prompts));
  }

  withBrowser({ serverKey, remember }: InputOf<'signInWithBrowser'>): Promise<void> {
    return this.run(remember, (prompts) => this.yggdrasil.withBrowser(serverKey, prompts));
  }

  withMicrosoft({ useCode, remember }: InputOf<'signInWithMicrosoft'>): Promise<void> {
    const { microsoft, env } = this.services;
    return this.run(remember, async (prompts) =>
      (await microsoft()).signIn(
        env.community.value.microsoftClientId,
        { useCode, doneText: await this.helpers.browserDoneText() },
        prompts,
      ),
    );
  }

  signOutEverywhere(input: InputOf<'signOutEverywhere'>): Promise<void> {
    return this.services.tasks.run('signOutEverywhere', (signal) => this.yggdrasil.signOutEverywhere(input, signal));
  }

  private run(remember: boolean, method: (prompts: BrowserPrompts) => Promise<NewSignIn>): Promise<void> {
    const { tasks, signInFlow } = this.services;
    const { openBrowser } = this.helpers;
    return tasks.run('signIn', (signal) =>
      signInFlow.run((prompts) => method({ ...prompts, openBrowser }), remember, signal),
    );
  }
}
