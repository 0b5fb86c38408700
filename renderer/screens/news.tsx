import { type JSX, useEffect, useId } from 'react';
import { formatDay } from '../../shared/translate';
import type { AppView, NewsView } from '../../shared/view';
import { ExternalLink } from '../components/button';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';

/** After this long on screen, the news counts as seen. Its marks stay until the next start. */
const SEEN_AFTER_MS = 2000;
const markedInThisRun = new Set<string>();

export function News({ items, state }: { items: NewsView[]; state: AppView['newsState'] }): JSX.Element {
  const t = useTranslate();
  const titleId = useId();
  const unread = items
    .filter(({ isUnread }) => isUnread)
    .map(({ id }) => id)
    .join('\n');
  useEffect(() => {
    if (!unread) return;
    for (const id of unread.split('\n')) markedInThisRun.add(id);
    const timer = setInterval(() => document.hidden || void bridge.markNewsSeen(), SEEN_AFTER_MS);
    return () => clearInterval(timer);
  }, [unread]);

  return (
    <section className="card news" aria-labelledby={titleId} tabIndex={0}>
      <h2 id={titleId}>{t('news.title')}</h2>
      {items.length === 0 && <p className="muted">{t(`news.${state ?? 'none'}`)}</p>}
      {items.map(({ id, title, date, text, url, isUnread }, index) => (
        <article key={index}>
          <h3>{url ? <ExternalLink url={url}>{title}</ExternalLink> : title}</h3>
          <p className="hint">
            {date && <time dateTime={date}>{formatDay(t, date)}</time>}
            {(isUnread || markedInThisRun.has(id)) && <span className="badge">{t('news.unread')}</span>}
          </p>
          {text && <p className={url ? 'excerpt' : undefined}>{text}</p>}
        </article>
      ))}
    </section>
  );
}
