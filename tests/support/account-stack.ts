import { AccountList } from '../../electron/accounts/account-list';
import { AccountService } from '../../electron/accounts/account-service';
import { SignInFlow } from '../../electron/accounts/sign-in-flow';
import { Notices } from '../../electron/log/notices';
import { Scrubber } from '../../core/log/scrubber';
import { Http } from '../../core/net/http';
import { MICROSOFT } from '../../electron/providers/microsoft/endpoints';
import { MicrosoftProvider } from '../../electron/providers/microsoft/provider';
import { ConnectProvider } from '../../electron/providers/yggdrasil/connect';
import { PasswordCalls } from '../../electron/providers/yggdrasil/password-sign-in';
import { yggdrasilProvider } from '../../electron/providers/yggdrasil/provider';
import { Settings } from '../../electron/storage/settings';
import { Vault } from '../../electron/storage/vault';

/** The real account service and providers, as one run of the app holds them, with nothing loaded late. */
export function accountStack({ transport, keychain, file, backup, clock, log = () => {} }) {
  const onChange = () => {};
  const http = new Http(transport, clock);
  const notices = new Notices(onChange);
  const settings = new Settings({ file, backup, notices, log, onChange });
  const vault = new Vault(keychain, clock, log);
  const list = new AccountList(settings, vault, '/data');
  const providers = {
    yggdrasil: yggdrasilProvider(http, (root) => ({ revokesBroadly: root.includes('drasl') })),
    connect: new ConnectProvider(http, clock),
    microsoft: new MicrosoftProvider(http, clock, MICROSOFT),
  };
  const providerFor = async (id) => providers[id];
  const accounts = new AccountService({
    list,
    vault,
    providerFor,
    clock,
    scrubber: new Scrubber(),
    log,
    notices,
    onChange,
    onAnswered: onChange,
  });
  return {
    env: { community: { value: { microsoftClientId: 'id' } } },
    servers: { isDropped: () => false },
    notices,
    settings,
    list,
    accounts,
    flow: new SignInFlow(accounts, onChange),
    passwords: new PasswordCalls(http, clock, () => {}),
  };
}
