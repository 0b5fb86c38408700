import { type JSX, useState } from 'react';
import { hostOf } from '../../shared/address';
import type { AccountView, ServerView } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { ScreenHeading } from '../components/heading';
import { ConnectionTestDialog } from '../dialogs/connection-test';
import { SignOutEverywhereDialog } from '../dialogs/sign-out-everywhere';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { ConnectionState } from './connection-state';

interface Props {
  account: AccountView;
  server: ServerView | undefined;
  hasGameServer: boolean;
}

export function AccountCard({ account, server, hasGameServer }: Props): JSX.Element {
  const t = useTranslate();
  const { id, name, serverName, host, signOutPage } = account;
  const uuid = account.uuid.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const [dialog, setDialog] = useState<'signOutEverywhere' | 'test'>();
  const close = (): void => setDialog(undefined);
  const signOutEverywhere = (): void => {
    setDialog('signOutEverywhere');
    if (signOutPage) void bridge.openLink({ url: signOutPage });
  };
  return (
    <section className="card account">
      <ScreenHeading>{name}</ScreenHeading>
      <p className="muted one-line">
        {serverName === host || account.provider === 'microsoft' ? serverName : `${serverName} · ${host}`}
      </p>
      <ConnectionState connection={account.connection} />
      <div className="quiet">
        <div className="uuid">
          <code className="one-line">{uuid}</code>
          <CopyButton icon="copy" copy={() => bridge.copyText({ text: uuid })}>
            {t('profile.copyUuid')}
          </CopyButton>
        </div>
        <div className="row">
          <Button onClick={() => setDialog('test')}>{t('test.title')}</Button>
          <Button onClick={() => void bridge.signOut({ id })}>{t('profile.signOut')}</Button>
          <Button onClick={signOutEverywhere}>{t('profile.signOutEverywhere')}</Button>
        </div>
        {dialog === 'signOutEverywhere' && signOutPage && (
          <p role="status">{t('profile.signOutOnPage', { host: hostOf(signOutPage) })}</p>
        )}
      </div>
      {dialog === 'test' && <ConnectionTestDialog hasGameServer={hasGameServer} onClose={close} />}
      {dialog === 'signOutEverywhere' && !signOutPage && server && (
        <SignOutEverywhereDialog account={account} server={server} onClose={close} />
      )}
    </section>
  );
}
