import type { JSX, ReactNode } from 'react';
import { hostOf, isInsecure } from '../../shared/address';
import type { Task } from '../../shared/commands';
import type { Failure } from '../../shared/failure';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button, ExternalLink } from './button';
import { Icon } from './icon';

/** In a narrow window, an alert can appear below the fold. */
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

interface CalloutProps {
  tone: 'danger' | 'warning' | 'good' | 'info';
  role: 'alert' | 'status' | 'note';
  onDismiss?: () => void;
  children: ReactNode;
}

export function Callout({ tone, role, onDismiss, children }: CalloutProps): JSX.Element {
  const t = useTranslate();
  return (
    <div className={`callout ${tone}`} role={role} ref={role === 'alert' ? reveal : undefined}>
      <Icon name={tone === 'good' ? 'check' : tone === 'info' ? 'info' : 'warning'} />
      <div className="callout-text">{children}</div>
      {onDismiss && (
        <Button icon="cross" onClick={onDismiss}>
          {t('common.dismiss')}
        </Button>
      )}
    </div>
  );
}

export function FailureText({ failure }: { failure: Failure }): JSX.Element {
  const t = useTranslate();
  const { code, host, status, subject, detail, advice, link } = failure;
  const text = t(`error.${code}`, { host, status, subject, detail });
  return (
    <>
      <p>{text}</p>
      {detail && !text.includes(detail) && <p className="detail">{detail}</p>}
      {advice && <p>{t(`advice.${advice}`)}</p>}
      {link && <ExternalLink url={link}>{t('common.openPage', { host: hostOf(link) })}</ExternalLink>}
    </>
  );
}

export function FailureAlert({ failure }: { failure: Failure | undefined }): JSX.Element | undefined {
  return (
    failure && (
      <Callout tone="danger" role="alert">
        <FailureText failure={failure} />
      </Callout>
    )
  );
}

export function InsecureWarning({ origin }: { origin: string }): JSX.Element | undefined {
  const t = useTranslate();
  if (!isInsecure(origin)) return undefined;
  return (
    <Callout tone="warning" role="note">
      <p>{t('signIn.insecure')}</p>
    </Callout>
  );
}

/** A wait, with the button that cancels it. */
export function Waiting({ task, children }: { task?: Task; children: string }): JSX.Element {
  const t = useTranslate();
  return (
    <div className="waiting">
      <span className="spinner" />
      <span role="status">{children}</span>
      {task && (
        <Button look="link" onClick={() => void bridge.cancel({ task })}>
          {t('common.cancel')}
        </Button>
      )}
    </div>
  );
}
