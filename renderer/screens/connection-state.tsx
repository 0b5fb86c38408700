import type { JSX } from 'react';
import type { Connection } from '../../shared/view';
import { Button } from '../components/button';
import { Callout, FailureText } from '../components/feedback';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';

function labelOf(connection: Connection): 'checking' | 'ready' | 'offline' | 'blocked' | 'keychainLocked' {
  if (connection.state === 'offline') return connection.retrying ? 'offline' : 'blocked';
  return connection.state === 'ready' || connection.state === 'keychainLocked' ? connection.state : 'checking';
}

export function ConnectionState({
  connection,
  onSignInAgain,
}: {
  connection: Connection;
  onSignInAgain: () => void;
}): JSX.Element {
  const t = useTranslate();
  const label = labelOf(connection);
  const isPassing = label === 'offline';
  return (
    <>
      <p className={`state ${label}`} role="status">
        {t(`connection.${label}`)}
      </p>
      {'failure' in connection && (
        <Callout tone={isPassing ? 'warning' : 'danger'} role={isPassing ? 'note' : 'alert'}>
          <FailureText failure={connection.failure} />
          {isPassing && <p>{t('connection.retrying')}</p>}
          <div className="row">
            <Button look="link" onClick={() => void bridge.retry()}>
              {t('common.tryAgain')}
            </Button>
            {!isPassing && (
              <Button look="link" onClick={onSignInAgain}>
                {t('profile.signInAgain')}
              </Button>
            )}
          </div>
        </Callout>
      )}
    </>
  );
}
