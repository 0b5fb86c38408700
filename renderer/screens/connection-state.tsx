import { type JSX, useState } from 'react';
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

export function ConnectionState({ connection }: { connection: Connection }): JSX.Element {
  const t = useTranslate();
  const label = labelOf(connection);
  return (
    <p className={`state ${label}`} role="status">
      {t(`connection.${label}`)}
    </p>
  );
}

/** An outage may be put away until the next Play, which is when its ways out matter again. */
export function ConnectionTrouble({
  connection,
  onSignInAgain,
}: {
  connection: Connection;
  onSignInAgain: () => void;
}): JSX.Element | undefined {
  const t = useTranslate();
  const [isDismissed, setIsDismissed] = useState(false);
  if (isDismissed && connection.state === 'ready') setIsDismissed(false);
  const isPassing = labelOf(connection) === 'offline';
  if (!('failure' in connection) || !connection.failure || (isDismissed && isPassing)) return undefined;
  return (
    <Callout
      tone={isPassing ? 'warning' : 'danger'}
      role={isPassing ? 'note' : 'alert'}
      onDismiss={isPassing ? () => setIsDismissed(true) : undefined}
    >
      <FailureText failure={connection.failure} />
      {isPassing && <p>{t('connection.retrying')}</p>}
      <div className="row">
        {waysOutOf(connection).map((way) => (
          <Button key={way} onClick={way === 'tryAgain' ? () => void bridge.retry() : onSignInAgain}>
            {t(way === 'tryAgain' ? 'common.tryAgain' : 'profile.signInAgain')}
          </Button>
        ))}
      </div>
    </Callout>
  );
}
