import { type JSX, useEffect, useRef, useState } from 'react';
import type { Result } from '../../shared/failure';
import type { AccountView, AppView } from '../../shared/view';
import { Head } from '../character/head';
import { Button, ExternalLink } from '../components/button';
import { FailureAlert, InsecureWarning, Waiting } from '../components/feedback';
import { Choices } from '../components/form';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { PasswordForm } from '../components/password-form';
import { BrowserStep, ProfileChooser } from './sign-in-steps';

interface Props {
  view: AppView;
  /** The saved account that is signing in again. */
  returning?: AccountView;
  onBack?: () => void;
  onSwitch: (id: string) => void;
  onDone: () => void;
  onAddServer: () => void;
}

export function SignInScreen({ view, returning, onBack, onSwitch, onDone, onAddServer }: Props): JSX.Element {
  const t = useTranslate();
  const { community, servers, signIn } = view;
  const action = useAction();
  const [remember, setRemember] = useState(returning?.isRemembered ?? true);
  const [wantsPassword, setWantsPassword] = useState(false);
  const busy = action.busy || signIn.step !== 'idle';

  const chosenKey = returning ? returning.serverKey : view.chosenServerKey;
  const server = servers.find(({ key }) => key === chosenKey) ?? (returning ? undefined : servers[0]);
  // Only a server that the player has chosen is contacted; typing into the form chooses the one on show.
  useEffect(() => {
    const ask = (): void => void (chosenKey && bridge.chooseServer({ key: chosenKey }));
    ask();
    window.addEventListener('online', ask);
    return () => window.removeEventListener('online', ask);
  }, [chosenKey, server?.passwordOff]);
  const choose = (key: string): void => {
    action.setFailure(undefined);
    void bridge.chooseServer({ key });
  };

  const start = (command: Promise<Result>): void => action.run(command, onDone, () => setWantsPassword(true));
  const withMicrosoft = (useCode: boolean): void =>
    start(bridge.cancel({ task: 'signIn' }).then(() => bridge.signInWithMicrosoft({ useCode, remember })));
  const leadsToBrowser =
    server?.offersBrowser && (server.passwordOff || (returning?.provider === 'connect' && !wantsPassword));
  const ending = returning?.connection.state === 'needsSignIn' ? returning.connection : undefined;
  const showsForm = server && !leadsToBrowser;
  // Without a form to type in, the keyboard starts on the button that leads to the browser.
  const leadButton = useRef<HTMLButtonElement>(null);
  useEffect(() => void (showsForm || busy || leadButton.current?.focus()), [showsForm, busy]);

  const feedback = (
    <>
      <FailureAlert failure={action.failure} />
      <label className="check">
        <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
        {t('signIn.remember')}
      </label>
    </>
  );

  const form = (
    <>
      <h1>
        {returning ? t('signIn.titleAgain', { name: returning.name }) : t(onBack ? 'signIn.titleAdd' : 'signIn.title')}
      </h1>
      {ending && !ending.failure && (
        <p className="muted" role="status">
          {t('signIn.expired')}
        </p>
      )}
      {!action.failure && <FailureAlert failure={ending?.failure} />}
      {!view.activeAccountId &&
        view.accounts.map(({ id, name, look }) => (
          <Button key={id} className="person" disabled={busy} onClick={() => onSwitch(id)}>
            <Head skin={look?.skin} />
            {t('signIn.continueAs', { name })}
          </Button>
        ))}
      {!returning && servers.length > 1 && (
        <Choices
          label={t('signIn.server')}
          options={servers.map(({ key, name }) => ({ value: key, label: name }))}
          value={server?.key}
          disabled={busy}
          onChoose={choose}
        />
      )}
      {!server && !community.offersMicrosoft && <p className="muted">{t('signIn.noServer')}</p>}
      {server && <p className="muted">{t('signIn.useAccountOf', { name: server.name })}</p>}
      {leadsToBrowser && <InsecureWarning origin={server.origin} />}
      {showsForm ? (
        <PasswordForm
          key={server.key}
          server={server}
          loginName={returning?.loginName}
          busy={busy}
          failure={action.failure}
          onTyping={chosenKey ? undefined : () => choose(server.key)}
          onSubmit={(typed) =>
            start(bridge.signInWithPassword({ ...typed, serverKey: server.key, shownOrigin: server.origin, remember }))
          }
        >
          {feedback}
        </PasswordForm>
      ) : (
        feedback
      )}
      {busy && <Waiting task="signIn">{t('signIn.working')}</Waiting>}
      {server?.offersBrowser && (
        <Button
          look={showsForm ? 'plain' : 'primary'}
          ref={leadButton}
          disabled={busy}
          onClick={() => start(bridge.signInWithBrowser({ serverKey: server.key, remember }))}
        >
          {t('signIn.withBrowser')}
        </Button>
      )}
      {community.offersMicrosoft && (!returning || !server) && (
        <Button
          look={server ? 'plain' : 'primary'}
          ref={server ? undefined : leadButton}
          disabled={busy}
          onClick={() => withMicrosoft(false)}
        >
          {t('signIn.withMicrosoft')}
        </Button>
      )}
      <div className="row footer">
        {onBack && !busy && (
          <Button look="link" onClick={onBack}>
            {t('common.back')}
          </Button>
        )}
        {returning && !onBack && (
          <Button look="link" disabled={busy} onClick={() => void bridge.signOut({ id: returning.id })}>
            {t('signIn.forget')}
          </Button>
        )}
        {leadsToBrowser && !server.passwordOff && (
          <Button look="link" disabled={busy} onClick={() => setWantsPassword(true)}>
            {t('signIn.usePassword')}
          </Button>
        )}
        {showsForm && server.resetUrl && <ExternalLink url={server.resetUrl}>{t('signIn.forgot')}</ExternalLink>}
        {!returning && server?.registerUrl && (
          <ExternalLink url={server.registerUrl}>{t('signIn.register')}</ExternalLink>
        )}
        {!returning && server?.removable && (
          <Button look="link" disabled={busy} onClick={() => action.run(bridge.removeServer({ key: server.key }))}>
            {t('server.remove')}
          </Button>
        )}
      </div>
      {!returning && community.allowOtherServers && (
        <p className="row footer muted other-site">
          {t('server.elsewhere')}
          <Button look="link" disabled={busy} onClick={onAddServer}>
            {t('server.add')}
          </Button>
        </p>
      )}
    </>
  );

  const isFormStep = signIn.step === 'idle' || signIn.step === 'working';
  return (
    <>
      <div className="stage hero">
        <p className="hero-name">{community.name}</p>
        <p className="hero-tagline">{community.tagline ?? t('brand.tagline')}</p>
      </div>
      <section className="panel stack">
        {isFormStep && form}
        {signIn.step === 'chooseProfile' && <ProfileChooser profiles={signIn.profiles} />}
        {'url' in signIn && <BrowserStep key={signIn.step} step={signIn} onUseCode={() => withMicrosoft(true)} />}
      </section>
    </>
  );
}
