import { type JSX, useEffect, useId } from 'react';
import type { NewsView } from '../../shared/view';
import { ExternalLink } from '../components/button';
import { bridge } from '../state/bridge';
import { useLanguage, useTranslate } from '../state/translation';

/** After this long on screen, the news counts as seen. Its marks stay until the next start. */
const SEEN_AFTER_MS = 2000;
const markedInThisRun = new Set<string>();

/** Made when first needed, because the first date format costs milliseconds. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatDay(day: string, language: string): string {
  const format = formats.get(language) ?? new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone: 'UTC' });
  formats.set(language, format);
  return format.format(new Date(day));
}

export function News({ items }: { items: NewsView[] }): JSX.Element {
  const t = useTranslate();
  const language = useLanguage();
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
    <section className="news" aria-labelledby={titleId} tabIndex={0}>
      <h2 id={titleId}>{t('news.title')}</h2>
      {items.length === 0 && <p className="muted">{t('news.none')}</p>}
      {items.map(({ id, title, date, text, url, isUnread }, index) => (
        <article key={index}>
          <h3>{url ? <ExternalLink url={url}>{title}</ExternalLink> : title}</h3>
          <p className="hint">
            {date && <time dateTime={date}>{formatDay(date, language)}</time>}
            {(isUnread || markedInThisRun.has(id)) && <span className="badge">{t('news.unread')}</span>}
          </p>
          {text && <p className={url ? 'excerpt' : undefined}>{text}</p>}
        </article>
      ))}
    </section>
  );
}
