import type { TypedProxy } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import type { ProxyChoice } from '../../shared/view';
import type { Notices } from '../log/notices';
import type { Scrubber } from '../../core/log/scrubber';
import { parseProxyAddress, type ProxyControl, type ProxyLogin, type ProxyServer } from '../../core/net/proxy';
import type { Settings } from '../storage/settings';
import { shortHash } from '../../core/parse/short-hash';
import type { Vault } from '../storage/vault';

interface Dependencies {
  settings: Settings;
  vault: Vault;
  notices: Notices;
  scrubber: Scrubber;
  control: ProxyControl;
  dataFolder: string;
}

/** The player's proxy. Its password lives in the keychain, and is read only when the proxy asks for it. */
export class ProxySetting {
  private password: string | undefined;

  constructor(private readonly deps: Dependencies) {
    deps.control.use(this.choice, this.login);
  }

  get choice(): ProxyChoice {
    return this.deps.settings.data.proxy ?? { mode: 'system' };
  }

  /** An empty password keeps the saved one. That never goes to another proxy, so it is asked for again. */
  async change(typed: TypedProxy): Promise<void> {
    const { settings, vault, notices, scrubber, control } = this.deps;
    const parsed = typed.mode === 'manual' ? parseProxyAddress(typed.address) : undefined;
    if (typed.mode === 'manual' && !parsed) throw new Failed('badProxy');
    const user = (typed.mode !== 'none' && (typed.user.trim() || parsed?.user)) || undefined;
    if (user && parsed?.isSocks) throw new Failed('socksLogin');

    const before = this.choice;
    const choice = { mode: typed.mode, address: parsed?.address, user };
    const password = (user && (typed.password || parsed?.password)) || '';
    const hasMoved = user && before.user === user && before.address !== choice.address;
    if (hasMoved && !password && (await this.login())?.password) throw new Failed('proxyPasswordAgain');
    if (password || (before.user && (before.user !== user || before.address !== choice.address))) {
      this.password = password;
      scrubber.learn(password);
      await vault.writeText(this.entry, password).catch(() => password && notices.raise('proxyNotRemembered'));
    }
    settings.update({ proxy: choice });
    control.use(choice, this.login);
  }

  /** The proxy that the game needs to reach `url`. */
  async serverFor(url: string): Promise<ProxyServer | undefined> {
    const { mode, address = '' } = this.choice;
    return mode === 'manual' ? parseProxyAddress(address) : this.deps.control.serverFor(url);
  }

  private get entry(): string {
    return `${shortHash(this.deps.dataFolder).slice(0, 8)}-proxy/password`;
  }

  private readonly login = async (): Promise<ProxyLogin | undefined> => {
    const { user } = this.choice;
    if (!user) return undefined;
    this.password ??= (await this.deps.vault.readText(this.entry).catch(() => null)) ?? undefined;
    this.deps.scrubber.learn(this.password);
    return { user, password: this.password ?? '' };
  };
}
