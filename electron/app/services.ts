// The services that start-up needs, put together. Nothing here imports Electron.
import path from 'node:path';
import type { ProviderId } from '../../shared/view';
import { AccountList } from '../accounts/account-list';
import { AccountService } from '../accounts/account-service';
import type { Provider } from '../accounts/provider';
import { SignInFlow } from '../accounts/sign-in-flow';
import type { Clock } from '../../core/async/clock';
import { lazy } from '../../core/async/lazy';
import { Tasks } from '../../core/async/tasks';
import type { CurrentCommunity } from '../../core/community/current';
import type { Log } from '../log/log';
import { Notices } from '../log/notices';
import type { Scrubber } from '../../core/log/scrubber';
import { Http } from '../../core/net/http';
import type { Transport } from '../../core/net/transport';
import { TextureCache } from '../profiles/texture-cache';
import { microsoftEndpoints } from '../providers/microsoft/endpoints';
import type { MicrosoftProvider } from '../providers/microsoft/provider';
import type { ConnectProvider } from '../providers/yggdrasil/connect';
import { PasswordCalls } from '../providers/yggdrasil/password-sign-in';
import { yggdrasilProvider } from '../providers/yggdrasil/provider';
import { ServerDirectory } from '../providers/yggdrasil/server-directory';
import type { Keychain } from '../storage/keychain';
import type { SavedSignIn } from '../storage/records';
import { type JsonFile, Settings } from '../storage/settings';
import { Vault } from '../storage/vault';

/** What the services take from the world around them. */
export interface Environment {
  community: CurrentCommunity;
  dataFolder: string;
  /** Where tests put Microsoft's services. */
  microsoftStandIn?: string;
  transport: Transport;
  keychain: Keychain;
  settingsFile: JsonFile;
  settingsBackup: JsonFile;
  clock: Clock;
  scrubber: Scrubber;
  log: Log;
  /** Something that the page shows has changed. */
  onChange: () => void;
  language: () => string;
  onServerAnswered: (signIn: SavedSignIn) => void;
}

export class Services {
  readonly tasks = new Tasks();
  readonly http: Http;
  readonly notices: Notices;
  readonly settings: Settings;
  readonly vault: Vault;
  readonly list: AccountList;
  readonly accounts: AccountService;
  readonly signInFlow: SignInFlow;
  readonly servers: ServerDirectory;
  readonly passwords: PasswordCalls;
  readonly textures: TextureCache;

  readonly connect = lazy(
    async (): Promise<ConnectProvider> =>
      new (await import('../providers/yggdrasil/connect')).ConnectProvider(this.http, this.env.clock),
  );
  readonly microsoft = lazy(async (): Promise<MicrosoftProvider> => {
    const loaded = await import('../providers/microsoft/provider');
    return new loaded.MicrosoftProvider(this.http, this.env.clock, microsoftEndpoints(this.env.microsoftStandIn));
  });

  constructor(readonly env: Environment) {
    const { community, clock, scrubber, log, onChange } = env;
    const http = (this.http = new Http(env.transport, clock, env.language));
    const notices = (this.notices = new Notices(onChange));
    const settings = (this.settings = new Settings({
      file: env.settingsFile,
      backup: env.settingsBackup,
      notices,
      log,
      onChange,
    }));
    const vault = (this.vault = new Vault(env.keychain, clock, log));
    const list = (this.list = new AccountList(settings, vault, env.dataFolder));

    const providers: Record<ProviderId, () => Promise<Provider>> = {
      yggdrasil: () => Promise.resolve(yggdrasilProvider(http, (root) => this.servers.kindAt(root))),
      connect: this.connect,
      microsoft: this.microsoft,
    };
    const providerFor = (id: ProviderId): Promise<Provider> => providers[id]();
    this.accounts = new AccountService({
      list,
      vault,
      providerFor,
      clock,
      scrubber,
      log,
      notices,
      onChange,
      onAnswered: env.onServerAnswered,
    });
    this.signInFlow = new SignInFlow(this.accounts, onChange);

    this.servers = new ServerDirectory({ http, settings, community, accounts: () => list.all() });
    this.passwords = new PasswordCalls(http, clock, onChange);
    this.textures = new TextureCache(http, path.join(env.dataFolder, 'textures'), () =>
      Object.values(settings.data.looks ?? {}).flatMap(({ skin, cape }) => [skin, cape]),
    );
  }
}
