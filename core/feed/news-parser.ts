import { isUtf8 } from 'node:buffer';
import { type Handler, Parser } from 'htmlparser2';
import * as v from 'valibot';
import { parseTypedUrl, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { MAX_NEWS_TEXT, NewsItem } from '../community/schema';
import { decodeText } from '../parse/encoding';
import { newestFirst } from './news-order';

export const MAX_NEWS_BYTES = 4 * 1024 * 1024;
const MAX_DEPTH = 200;
const BLOCKS = /^(p|div|br|li|tr|h\d|blockquote)$/;

/** The parser knows no DTD, so no entity can grow or reach a file. Its time grows with the square of the depth. */
function walk(
  markup: string,
  xmlMode: boolean,
  handler: {
    open(name: string, attributes: Record<string, string>): void;
    text(text: string): void;
    close(name: string): void;
  },
): void {
  let depth = 0;
  const events: Partial<Handler> = {
    onopentag(name, attributes) {
      if (++depth > MAX_DEPTH) throw new Failed('unreadableReply');
      handler.open(name, attributes);
    },
    ontext: (text) => handler.text(text),
    onclosetag(name) {
      depth--;
      handler.close(name);
    },
  };
  new Parser(events, { xmlMode, lowerCaseTags: true }).end(markup);
}

function textOfHtml(html: string): string {
  let text = '';
  let isCode = false;
  walk(html.slice(0, 100_000), false, {
    open(name) {
      isCode = name === 'script' || name === 'style';
      if (BLOCKS.test(name)) text += '\n';
    },
    text: (part) => void (isCode || (text += part.replace(/\s+/g, ' '))),
    close(name) {
      isCode = false;
      if (BLOCKS.test(name)) text += '\n';
    },
  });
  return text
    .split('\n')
    .map((row) => row.trim())
    .filter(Boolean)
    .join('\n');
}

const cut = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;

function itemOf(fields: Map<string, string>, address: string): NewsItem[] {
  const first = (...names: string[]): string => names.map((name) => fields.get(name)?.trim()).find(Boolean) ?? '';
  const text = textOfHtml(first('description', 'summary', 'content', 'content:encoded'));
  const title = (textOfHtml(first('title')) || text).replace(/\p{Cc}+/gu, ' ').trim();
  const link = first('link');
  const day = new Date(first('pubdate', 'published', 'updated', 'dc:date')).toJSON() as string | null;
  const url = (link && parseWebUrl(link, address)?.href) || undefined;
  const item = v.safeParse(NewsItem, { title: cut(title, 200), text: cut(text, MAX_NEWS_TEXT / 2) || undefined });
  return item.success
    ? [{ ...item.output, url: url && parseTypedUrl(url) && url, date: /^\d{4}-\d\d-\d\d/.exec(day ?? '')?.[0] }]
    : [];
}

function decode(bytes: Buffer, contentType = ''): string {
  const label =
    /charset="?([\w-]+)/i.exec(contentType)?.[1] ??
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  try {
    return label && !isUtf8(bytes) ? new TextDecoder(label).decode(bytes) : decodeText(bytes).text;
  } catch {
    return decodeText(bytes).text;
  }
}

/** The newest entries of an RSS or Atom feed, as plain text. Nothing if it is no feed, or was cut off. */
export function parseNews(bytes: Buffer, address: string, contentType?: string): NewsItem[] | undefined {
  const xml = decode(bytes, contentType);
  if (!/<\/(rss|feed|rdf:RDF)\s*>/i.test(xml)) return undefined;
  const entries: Map<string, string>[] = [];
  const open: string[] = [];
  let entryDepth = -1;
  let isPlainText = false;
  const append = (text: string): void => {
    const [entry, field] = [entries.at(-1), entryDepth < 0 ? undefined : open[entryDepth + 1]];
    if (entry && field) entry.set(field, (entry.get(field) ?? '') + text);
  };
  try {
    walk(xml, true, {
      open(name, { href, rel = 'alternate', type = 'text' }) {
        open.push(name);
        if (entryDepth < 0 && (name === 'item' || name === 'entry')) {
          entryDepth = open.length - 1;
          entries.push(new Map());
        } else if (open.length > entryDepth + 2) append(BLOCKS.test(name) ? '<br>' : '');
        else {
          // Atom says which of its texts are markup. In RSS all but the title is.
          isPlainText = open[0] === 'feed' ? type !== 'html' : name === 'title';
          if (name === 'link' && href && rel === 'alternate' && !entries.at(-1)?.has(name)) append(href);
        }
      },
      text: (text) => append(isPlainText ? text.replaceAll('<', '&lt;') : text),
      close() {
        open.pop();
        if (open.length === entryDepth) entryDepth = -1;
      },
    });
    return newestFirst(entries.slice(0, 500).flatMap((fields) => itemOf(fields, address)));
  } catch {
    return undefined;
  }
}
