import { type ComponentProps, type JSX, useEffect, useState } from 'react';
import type { Result } from '../../shared/failure';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Icon, type IconName } from './icon';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'plain' | 'link';
  /** Shown instead of the text, which stays for screen readers. */
  icon?: IconName;
}

export function Button({ look = 'plain', icon, className = '', children, ...rest }: ButtonProps): JSX.Element {
  const title = icon && typeof children === 'string' ? children : undefined;
  return (
    <button type="button" className={`button ${icon ? 'icon-only' : look} ${className}`} title={title} {...rest}>
      {icon && <Icon name={icon} />}
      {icon ? <span className="hidden-label">{children}</span> : children}
    </button>
  );
}

export function CopyButton({ copy, icon, ...rest }: ButtonProps & { copy: () => Promise<Result> }): JSX.Element {
  const t = useTranslate();
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 2000) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  return (
    <span className="copy">
      <Button
        {...rest}
        icon={icon && copied ? 'check' : icon}
        onClick={() => void copy().then(({ ok }) => setCopied(ok))}
      />
      {copied && (
        <span className="copied" role="status">
          {t('common.copied')}
        </span>
      )}
    </span>
  );
}

/** Opens in the system browser. */
export function ExternalLink({ url, children }: { url: string; children: string }): JSX.Element {
  return (
    <a
      href={url}
      title={url}
      onClick={(event) => {
        event.preventDefault();
        void bridge.openLink({ url });
      }}
    >
      {children}
    </a>
  );
}
