import { type JSX, useEffect, useState } from 'react';
import type { UpdateView } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { Button } from './button';
import { Callout, FailureText } from './feedback';

/** Until the next start, on whichever screen. */
const putOff = new Set<string>();

/** It outlasts an update that was withdrawn, to say why. */
export function UpdateNotice({
  update,
  gameState,
}: {
  update?: UpdateView;
  gameState: string;
}): JSX.Element | undefined {
  const t = useTranslate();
  const { busy, failure, run, setFailure } = useAction();
  const [, setLastPutOff] = useState<string>();
  useEffect(() => setFailure(undefined), [gameState, setFailure]);
  const later = (): void => {
    if (update) putOff.add(update.version);
    setLastPutOff(update?.version);
    setFailure(undefined);
  };
  if (!failure && (!update || putOff.has(update.version))) return undefined;
  return (
    <Callout tone={failure ? 'warning' : 'info'} role="status">
      {update && <p>{update.isOpened ? t('update.opened') : t('update.ready', { version: update.version })}</p>}
      {failure && <FailureText failure={failure} />}
      <div className="row">
        {update && (
          <Button aria-disabled={busy} onClick={() => busy || run(bridge.installUpdate())}>
            {t('update.install')}
          </Button>
        )}
        <Button onClick={later}>{t('update.later')}</Button>
      </div>
    </Callout>
  );
}
