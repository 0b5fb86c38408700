import type { JSX } from 'react';
import type { UpdateView } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { Button } from './button';
import { Callout, FailureText } from './feedback';

export function UpdateNotice({ update: { version, isOpened } }: { update: UpdateView }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  return (
    <Callout tone="good" role="status">
      <p>{isOpened ? t('update.opened') : t('update.ready', { version })}</p>
      {action.failure && <FailureText failure={action.failure} />}
      <Button aria-disabled={action.busy} onClick={() => action.busy || action.run(bridge.installUpdate())}>
        {t('update.install')}
      </Button>
    </Callout>
  );
}
