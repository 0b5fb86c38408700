import type { JSX } from 'react';
import type { ProfileChoice, SignInStep } from '../../shared/view';
import { Head } from '../character/head';
import { Button, CopyButton } from '../components/button';
import { Waiting } from '../components/feedback';
import { ScreenHeading } from '../components/heading';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';

export function ProfileChooser({ profiles }: { profiles: ProfileChoice[] }): JSX.Element {
  const t = useTranslate();
  return (
    <>
      <ScreenHeading>{t('choose.title')}</ScreenHeading>
      <p className="muted">{t('choose.hint')}</p>
      {profiles.map(({ id, name, skin }) => (
        <Button key={id} className="person" onClick={() => void bridge.chooseProfile({ id })}>
          <Head skin={skin} />
          {name}
        </Button>
      ))}
      <div className="row footer">
        <Button look="link" onClick={() => void bridge.cancel({ task: 'signIn' })}>
          {t('common.cancel')}
        </Button>
      </div>
    </>
  );
}

export function BrowserStep({
  step,
  onUseCode,
}: {
  step: Extract<SignInStep, { url: string }>;
  onUseCode: () => void;
}): JSX.Element {
  const t = useTranslate();
  const { host, pathname } = new URL(step.url);
  return (
    <>
      <ScreenHeading>{t('browser.title')}</ScreenHeading>
      {step.step === 'deviceCode' ? (
        <>
          <p className="muted">{t('browser.codeHint', { page: host + pathname })}</p>
          <p className="device-code">{step.userCode}</p>
          <CopyButton look="primary" copy={() => bridge.copyText({ text: step.userCode })}>
            {t('browser.copyCode')}
          </CopyButton>
        </>
      ) : (
        <p className="muted">{t('browser.hint')}</p>
      )}
      <Button onClick={() => void bridge.openLink({ url: step.url })}>{t('browser.reopen')}</Button>
      <Waiting task="signIn">{t('browser.waiting')}</Waiting>
      <div className="row footer">
        <CopyButton look="link" copy={() => bridge.copyText({ text: step.url })}>
          {t('browser.copyLink')}
        </CopyButton>
        {step.step === 'browser' && (
          <Button look="link" onClick={onUseCode}>
            {t('browser.useCode')}
          </Button>
        )}
      </div>
    </>
  );
}
