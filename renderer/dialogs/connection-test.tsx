import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import { CONNECTION_STEPS, type ConnectionReport } from '../../shared/view';
import { Dialog } from '../components/dialog';
import { Callout, FailureAlert, FailureText, Waiting } from '../components/feedback';
import { Icon } from '../components/icon';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

const ICONS = { passed: 'check', failed: 'cross', skipped: 'dash' } as const;

export function ConnectionTestDialog({
  hasGameServer,
  onClose,
}: {
  hasGameServer: boolean;
  onClose: () => void;
}): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [report, setReport] = useState<ConnectionReport>();
  const test = useEffectEvent(() => action.run(bridge.testConnection(), setReport));
  useEffect(() => test(), []);

  return (
    <Dialog title={t('test.title')} task="testConnection" onClose={onClose}>
      <p className="muted">{t('test.hint')}</p>
      <ol className="steps">
        {CONNECTION_STEPS.filter((step) => hasGameServer || step !== 'gameServer').map((step) => {
          const result = report?.passed.includes(step)
            ? 'passed'
            : report?.failed?.step === step
              ? 'failed'
              : 'skipped';
          return (
            <li key={step} className={result}>
              <Icon name={ICONS[result]} />
              <span>{t(`test.${step}`)}</span>
              {report && <small>{t(`test.${result}`)}</small>}
            </li>
          );
        })}
      </ol>
      {action.busy && <Waiting task="testConnection">{t('common.working')}</Waiting>}
      <FailureAlert failure={action.failure ?? report?.failed?.failure} />
      {report?.undecided && (
        <Callout tone="warning" role="status">
          <FailureText failure={report.undecided} />
        </Callout>
      )}
      {report && !report.failed && !report.undecided && (
        <Callout tone="good" role="status">
          <p>{t(hasGameServer ? 'test.admitted' : 'test.allGood')}</p>
        </Callout>
      )}
    </Dialog>
  );
}
