import { type JSX, type ReactNode, useEffect, useRef, useState } from 'react';
import { hostOf, isInsecure } from '../../shared/address';
import type { PasswordInput } from '../../shared/commands';
import type { Failure } from '../../shared/failure';
import type { ServerView } from '../../shared/view';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useCountdown } from '../state/use-countdown';
import { Button } from './button';
import { InsecureWarning } from './feedback';
import { Field, Form, PasswordFields } from './form';
import { Icon } from './icon';

interface Props {
  server: ServerView;
  loginName?: string;
  /** For a form that confirms something with the password alone: the text of its button. */
  confirms?: string;
  /** Such a form may take the e-mail too. */
  asksEmail?: boolean;
  busy: boolean;
  failure: Failure | undefined;
  onTyping?: () => void;
  onSubmit: (typed: PasswordInput & { loginName: string }) => void;
  children: ReactNode;
}

/** Every form that takes a password: it names the host that gets it, and waits out a rate limit. */
export function PasswordForm({
  server,
  loginName,
  confirms,
  asksEmail,
  busy,
  failure,
  onTyping,
  onSubmit,
  children,
}: Props): JSX.Element {
  const t = useTranslate();
  const secondsLeft = useCountdown(server.lockedUntil);
  const password = useRef<HTMLInputElement>(null);
  const [needsCode, setNeedsCode] = useState(false);
  if (failure?.code === 'twoFactorNeeded' && !needsCode) setNeedsCode(true);

  useEffect(() => {
    if (!failure || !password.current || /twoFactor|Code$/.test(failure.code)) return;
    if (failure.code === 'wrongPassword') password.current.value = '';
    password.current.focus();
  }, [failure]);

  // While something is typed here, the community's servers are held still.
  const [isTyping, setIsTyping] = useState(false);
  const isHeld = isTyping || busy;
  useEffect(() => {
    if (!isHeld) return;
    void bridge.setTyping({ isTyping: true });
    return () => void bridge.setTyping({ isTyping: false });
  }, [isHeld]);

  const isBlocked = busy || secondsLeft > 0;
  return (
    <Form
      onInput={({ currentTarget }) => {
        const typed = new FormData(currentTarget);
        setIsTyping(Boolean(typed.get('username') || typed.get('password')));
        onTyping?.();
      }}
      onSubmit={(field) => {
        if (isBlocked) return;
        setIsTyping(false);
        onSubmit({ loginName: field('username'), password: field('password'), code: field('code') });
      }}
    >
      <p className="destination">
        <Icon name={isInsecure(server.origin) ? 'warning' : 'lock'} />
        {t('signIn.goesTo', { host: hostOf(server.origin) })}
      </p>
      <InsecureWarning origin={server.origin} />
      {!confirms && (
        <Field
          label={t(server.acceptsPlayerName ? 'signIn.loginName' : 'signIn.email')}
          name="username"
          autoComplete="username"
          defaultValue={loginName}
          autoFocus={!loginName}
          onChange={() => setNeedsCode(false)}
        />
      )}
      {asksEmail && <Field label={t('signIn.email')} hint={t('everywhere.email')} name="username" inputMode="email" />}
      <PasswordFields ref={password} needsCode={needsCode} autoFocus={Boolean(loginName)} />
      {children}
      <Button type="submit" look="primary" disabled={isBlocked}>
        {confirms ?? t('signIn.submit')}
      </Button>
      {secondsLeft > 0 && (
        <p className="hint" role="status">
          {secondsLeft < 90
            ? t('signIn.wait', { seconds: secondsLeft })
            : t('signIn.waitMinutes', { count: Math.ceil(secondsLeft / 60) })}
        </p>
      )}
    </Form>
  );
}
