import type { JSX } from 'react';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';

export function BringOffer({ onOpen }: { onOpen: () => void }): JSX.Element {
  const t = useTranslate();
  return (
    <Callout tone="info" role="note" onDismiss={() => void bridge.setPreferences({ hasSeenOffer: true })}>
      <p>{t('bring.offer')}</p>
      <Button onClick={onOpen}>{t('bring.title')}</Button>
    </Callout>
  );
}
