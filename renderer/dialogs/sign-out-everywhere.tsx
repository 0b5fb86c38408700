import type { JSX } from 'react';
import type { AccountView, ServerView } from '../../shared/view';
import { Dialog } from '../components/dialog';
import { FailureAlert, Waiting } from '../components/feedback';
import { PasswordForm } from '../components/password-form';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

interface Props {
  account: AccountView;
  server: ServerView;
  onClose: () => void;
}

export function SignOutEverywhereDialog({ account, server, onClose }: Props): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  return (
    <Dialog title={t('profile.signOutEverywhere')} task="signOutEverywhere" onClose={onClose}>
      <p className="muted">{t('everywhere.hint', { login: account.loginName })}</p>
      <PasswordForm
        server={{ ...server, origin: account.origin }}
        confirms={t('everywhere.confirm')}
        asksEmail={!account.loginName.includes('@')}
        busy={action.busy}
        failure={action.failure}
        onSubmit={({ loginName, ...typed }) =>
          action.run(bridge.signOutEverywhere({ ...typed, id: account.id, email: loginName }))
        }
      >
        <FailureAlert failure={action.failure} />
      </PasswordForm>
      {action.busy && <Waiting task="signOutEverywhere">{t('common.working')}</Waiting>}
    </Dialog>
  );
}
