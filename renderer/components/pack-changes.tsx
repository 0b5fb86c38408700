import type { JSX } from 'react';
import type { PackChanges, PackReport } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';
import { Callout, FailureText } from './feedback';

const SHOWN_NAMES = 6;

export function PackChangeList({ changes }: { changes: PackChanges }): JSX.Element {
  const t = useTranslate();
  const names = (list: string[]): string =>
    [...list.slice(0, SHOWN_NAMES), ...(list.length > SHOWN_NAMES ? [`+${list.length - SHOWN_NAMES}`] : [])].join(', ');
  return (
    <>
      {(['added', 'updated', 'removed', 'backups'] as const).map(
        (kind) => changes[kind].length > 0 && <p key={kind}>{t(`pack.${kind}`, { names: names(changes[kind]) })}</p>,
      )}
      {changes.otherFiles > 0 && <p>{t('pack.otherFiles', { count: changes.otherFiles })}</p>}
      {changes.backups.length > 0 && <Button onClick={() => void bridge.openBackups()}>{t('pack.openBackups')}</Button>}
    </>
  );
}

export function PackNotice({ report: { changes, failure, worldsBackedUp } }: { report: PackReport }): JSX.Element {
  const t = useTranslate();
  return (
    <Callout
      tone={failure ? 'warning' : 'good'}
      role={failure ? 'alert' : 'status'}
      onDismiss={() => void bridge.dismissPackReport()}
    >
      <strong>{t(failure ? 'pack.kept' : 'pack.changed')}</strong>
      {failure && <FailureText failure={failure} />}
      {worldsBackedUp && <p>{t('pack.worldsBackedUp')}</p>}
      {changes && <PackChangeList changes={changes} />}
      {worldsBackedUp && !changes?.backups.length && (
        <Button onClick={() => void bridge.openBackups()}>{t('pack.openBackups')}</Button>
      )}
    </Callout>
  );
}
