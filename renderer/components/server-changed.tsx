import { type JSX, useState } from 'react';
import type { AccountView } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';

/** Leads to a new sign-in. The old account stays, and its token goes nowhere else. */
export function ServerChanged({
  account,
  onAdd,
}: {
  account: AccountView;
  onAdd: () => void;
}): JSX.Element | undefined {
  const t = useTranslate();
  const [isDismissed, setIsDismissed] = useState(false);
  if (!account.successor || isDismissed) return undefined;
  const { key, name } = account.successor;
  const signInThere = (): void => {
    if (key) void bridge.chooseServer({ key });
    onAdd();
  };
  return (
    <Callout tone="warning" role="status">
      <p>{t('server.changed', { name, old: account.serverName })}</p>
      <div className="row">
        <Button onClick={signInThere}>{t('server.signInAt', { name })}</Button>
        <Button look="link" onClick={() => setIsDismissed(true)}>
          {t('common.dismiss')}
        </Button>
      </div>
    </Callout>
  );
}
