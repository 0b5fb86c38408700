import type { JSX } from 'react';
import { waysOutOf } from '../../shared/connection';
import type { Connection } from '../../shared/view';
import { Button } from '../components/button';
import { Callout, FailureText } from '../components/feedback';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';

function labelOf(connection: Connection): 'checking' | 'ready' | 'offline' | 'blocked' | 'keychainLocked' {
  if (connection.state === 'offline') return connection.retrying ? 'offline' : 'blocked';
  return connection.state === 'ready' || connection.state === 'keychainLocked' ? connection.state : 'checking';
}

export function ConnectionState({ connection, onTest }: { connection: Connection; onTest: () => void }): JSX.Element {
  const t = useTranslate();
  const label = labelOf(connection);
  return (
    <div className="row spread connection">
      <p className={`state ${label}`} role="status">
        {t(`connection.${label}`)}
      </p>
      <Button look="link" onClick={onTest}>
        {t('test.title')}
      </Button>
    </div>
  );
}

export function ConnectionTrouble({
  connection,
  onSignInAgain,
}: {
  connection: Connection;
  onSignInAgain: () => void;
}): JSX.Element | undefined {
  const t = useTranslate();
  if (!('failure' in connection) || !connection.failure) return undefined;
  const isPassing = labelOf(connection) === 'offline';
  return (
    <Callout tone={isPassing ? 'warning' : 'danger'} role={isPassing ? 'note' : 'alert'}>
      <FailureText failure={connection.failure} />
      {isPassing && <p>{t('connection.retrying')}</p>}
      <div className="row">
        {waysOutOf(connection).map((way) => (
          <Button key={way} look="link" onClick={way === 'tryAgain' ? () => void bridge.retry() : onSignInAgain}>
            {t(way === 'tryAgain' ? 'common.tryAgain' : 'profile.signInAgain')}
          </Button>
        ))}
      </div>
    </Callout>
  );
}
