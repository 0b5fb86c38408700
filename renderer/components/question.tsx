import type { JSX } from 'react';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout } from './feedback';

interface Props {
  yes: string;
  onYes: () => void;
  onNo: () => void;
  children: string;
}

/** Asked before a loss. The keyboard starts on the safe answer. */
export function Question({ yes, onYes, onNo, children }: Props): JSX.Element {
  const t = useTranslate();
  return (
    <Callout tone="warning" role="alert">
      <p>{children}</p>
      <div className="row">
        <Button onClick={onYes}>{yes}</Button>
        <Button autoFocus onClick={onNo}>
          {t('common.cancel')}
        </Button>
      </div>
    </Callout>
  );
}
