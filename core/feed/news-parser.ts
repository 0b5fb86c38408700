import { isUtf8 } from 'node:buffer';
import { type Handler, Parser } from 'htmlparser2';
import * as v from 'valibot';
import { parseTypedUrl, parseWebUrl } from '../../shared/address';
import { MAX_NEWS_TEXT, NewsItem } from '../community/schema';
import { decodeText } from '../parse/encoding';
import { newestFirst } from './news-order';

export const MAX_NEWS_BYTES = 4 * 1024 * 1024;
const MAX_POSTS = 20_000;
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
      if (++depth > MAX_DEPTH) throw new RangeError('Too deep');
      handler.open(name, attributes);
    },
    ontext: (text) => handler.text(text),
    onclosetag(name) {
      depth--;
      handler.close(name);
    },
  };
  try {
    new Parser(events, { xmlMode, lowerCaseTags: true }).end(markup);
  } catch {
    // What was read up to there stands.
  }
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

/** The day in the writer's own time zone, which is the one that they mean. */
function dayIn(date: string): string | undefined {
  const written = /\d\d? [a-z]{3,9} \d{4}/i.exec(date)?.[0];
  const day = /^\d{4}-\d\d-\d\d/.exec(date)?.[0] ?? (written ? `${written} UTC` : date);
  return /^\d{4}-\d\d-\d\d/.exec(new Date(day).toJSON() ?? '')?.[0];
}

/** The first of these fields that has a text. */
type Post = (...names: string[]) => string;

function itemOf(post: Post, date: string, address: string): NewsItem[] {
  const text = textOfHtml(post('description', 'summary', 'content', 'content:encoded'));
  const title = (textOfHtml(post('title')) || text).replace(/\p{Cc}+/gu, ' ').trim();
  const link = post('link');
  const url = (link && parseWebUrl(link, address)?.href) || undefined;
  const item = v.safeParse(NewsItem, { title: cut(title, 200), text: cut(text, MAX_NEWS_TEXT / 2) || undefined });
  return item.success ? [{ ...item.output, url: url && parseTypedUrl(url) && url, date: dayIn(date) }] : [];
}

function postIn(xml: string): Post {
  const fields = new Map<string, string>();
  const open: string[] = [];
  let isPlainText = false;
  const append = (text: string): void => void (open[1] && fields.set(open[1], (fields.get(open[1]) ?? '') + text));
  walk(xml, true, {
    open(name, { href, rel = 'alternate', type = 'text' }) {
      if (open.push(name) > 2) return append(BLOCKS.test(name) ? '<br>' : '');
      // Atom says which of its texts are markup. In RSS all but the title is.
      isPlainText = open[0] === 'entry' ? type !== 'html' : name === 'title';
      if (name === 'link' && href && rel === 'alternate' && !fields.has(name)) append(href);
    },
    text: (text) => append(isPlainText ? text.replaceAll('<', '&lt;') : text),
    close: () => void open.pop(),
  });
  return (...names) => names.map((name) => fields.get(name)?.trim()).find(Boolean) ?? '';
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
  // Each post is read by itself, so that one with broken markup costs no other.
  const posts = xml
    .split(/<\/(?:item|entry)\s*>/i, MAX_POSTS)
    .flatMap((part) => /<(?:item|entry)[\s>][^]*/i.exec(part)?.[0] ?? [])
    .map(postIn)
    .map((post) => ({ post, written: post('pubdate', 'published', 'updated', 'dc:date') }));
  return newestFirst(
    posts.map((one) => ({ ...one, date: Number.isNaN(Date.parse(one.written)) ? undefined : one.written })),
  ).flatMap(({ post, written }) => itemOf(post, written, address));
}
