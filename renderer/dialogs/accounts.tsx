import type { JSX } from 'react';
import type { AppView } from '../../shared/view';
import { Head } from '../character/head';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { useTranslate } from '../state/translation';

interface Props {
  view: AppView;
  onSwitch: (id: string) => void;
  onAdd: () => void;
  onClose: () => void;
}

export function AccountsDialog({ view, onSwitch, onAdd, onClose }: Props): JSX.Element {
  const t = useTranslate();
  return (
    <Dialog title={t('header.accounts')} onClose={onClose}>
      <div className="stack list">
        {view.accounts.map(({ id, name, serverName, host, look, connection }) => (
          <Button key={id} className="person" aria-current={id === view.activeAccountId} onClick={() => onSwitch(id)}>
            <Head skin={look?.skin} />
            <span>
              {name} <small>{serverName === host ? host : `${serverName} · ${host}`}</small>
            </span>
            {connection.state === 'needsSignIn' ? (
              <small>{t('accounts.needsSignIn')}</small>
            ) : 'failure' in connection && connection.failure.code === 'characterGone' ? (
              <small>{t('accounts.gone')}</small>
            ) : (
              id === view.activeAccountId && <small>{t('accounts.current')}</small>
            )}
          </Button>
        ))}
      </div>
      <Button look="primary" onClick={onAdd}>
        {t('accounts.add')}
      </Button>
    </Dialog>
  );
}
