import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import type { AccountView } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';

/** Leads to a new sign-in. The old account stays, and its token goes nowhere else. */
export function ServerChanged({
  account,
  chosenKey,
  onAdd,
}: {
  account: AccountView;
  chosenKey: string | undefined;
  onAdd: () => void;
}): JSX.Element | undefined {
  const t = useTranslate();
  const [isDismissed, setIsDismissed] = useState(false);
  const [isWanted, setIsWanted] = useState(false);
  // The form would choose again whichever server it opens with.
  const isChosen = isWanted && (account.successor?.key ?? chosenKey) === chosenKey;
  const add = useEffectEvent(onAdd);
  useEffect(() => void (isChosen && add()), [isChosen]);
  if (!account.successor || isDismissed) return undefined;
  const { key, name } = account.successor;
  const signInThere = (): void => {
    setIsWanted(true);
    if (key) void bridge.chooseServer({ key });
  };
  return (
    <Callout tone="warning" role="status" onDismiss={() => setIsDismissed(true)}>
      <p>{t('server.changed', { name, old: account.serverName })}</p>
      <Button onClick={signInThere}>{t('server.signInAt', { name })}</Button>
    </Callout>
  );
}
