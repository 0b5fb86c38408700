import type { JSX } from 'react';
import type { AppView } from '../../shared/view';
import { Head } from '../character/head';
import { useTranslate } from '../state/translation';
import { Button, ExternalLink } from './button';

const MAX_QUICK_ACCOUNTS = 4;

interface Props {
  view: AppView;
  /** The account on screen, which needs no button. */
  shownAccountId?: string;
  onSwitch: (id: string) => void;
  onOpen: (dialog: 'accounts' | 'settings') => void;
}

export function Header({ view: { community, accounts }, shownAccountId, onSwitch, onOpen }: Props): JSX.Element {
  const t = useTranslate();
  const others = accounts.filter(({ id }) => id !== shownAccountId).slice(0, MAX_QUICK_ACCOUNTS);
  return (
    <header>
      <div className="pill brand">
        <img src={community.iconUrl ?? './icon.png'} alt="" decoding="async" />
        <span>{community.name}</span>
      </div>
      {community.links.length > 0 && (
        <nav className="pill" aria-label={t('header.links')}>
          {community.links.map(({ label, url }, index) => (
            <ExternalLink key={index} url={url}>
              {label}
            </ExternalLink>
          ))}
        </nav>
      )}
      <div className="pill tools">
        {others.map(({ id, name, serverName, look }) => {
          const label = t('header.switchTo', { name, server: serverName });
          return (
            <button key={id} className="button icon-only" title={label} aria-label={label} onClick={() => onSwitch(id)}>
              <Head skin={look?.skin} />
            </button>
          );
        })}
        {accounts.length > 0 && (
          <Button icon="people" onClick={() => onOpen('accounts')}>
            {t('header.accounts')}
          </Button>
        )}
        <Button icon="sliders" onClick={() => onOpen('settings')}>
          {t('header.settings')}
        </Button>
      </div>
    </header>
  );
}
