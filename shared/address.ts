// Addresses as people type them.

export const SERVER_LINK_PREFIX = 'authlib-injector:yggdrasil-server:';
const MAX_ADDRESS_LENGTH = 2048;

/** Undoes what Chinese input methods and chat apps do to an address. */
function tidy(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[。｡]/g, '.')
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, '')
    .trim();
}

export function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** True where others on the network could read what is sent. */
export function isInsecure(url: string): boolean {
  const { protocol, hostname } = new URL(url);
  return protocol === 'http:' && !isLoopback(hostname);
}

export function hostOf(url: string): string {
  return new URL(url).host;
}

/** A complete http(s) URL, such as a server sends. Anything else could reach files or other programs. */
export function parseWebUrl(text: string, base?: string): URL | undefined {
  if (!URL.canParse(text, base)) return undefined;
  const url = new URL(text, base);
  return /^https?:$/.test(url.protocol) && !url.username && !url.password ? url : undefined;
}

/** A web address from a person: https is assumed. */
export function parseTypedUrl(text: string): URL | undefined {
  const typed = tidy(text);
  if (typed.length > MAX_ADDRESS_LENGTH || /\s/.test(typed) || /^https?\/|^\/(?!\/)|^\./i.test(typed)) return undefined;
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(?:[/?#]|$))/i.test(typed);
  const url = parseWebUrl(hasScheme ? typed : `https://${typed}`);
  return url && /^(\[[\da-f:]+\]|[\w-]+(\.[\w-]+)*\.?)$/.test(url.hostname) ? url : undefined;
}

/** The one spelling under which an API root is stored and compared. */
export function canonicalRoot(url: URL): string {
  const port = url.port && `:${url.port}`;
  return `${url.protocol}//${url.hostname.replace(/\.$/, '')}${port}${url.pathname.replace(/\/+$/, '')}`;
}

/** A typed, dropped or preset sign-in server address in canonical form. */
export function parseServerAddress(text: string): string | undefined {
  let typed = tidy(text);
  if (typed.toLowerCase().startsWith(SERVER_LINK_PREFIX)) {
    try {
      typed = decodeURIComponent(typed.slice(SERVER_LINK_PREFIX.length));
    } catch {
      return undefined;
    }
  }
  const url = parseTypedUrl(typed);
  return url && canonicalRoot(url);
}

export interface GameAddress {
  /** IPv6 addresses are without brackets. */
  host: string;
  port?: number;
}

export function parseGameAddress(text: string): GameAddress | undefined {
  const typed = tidy(text).replace(/^[a-z]+:\/\/|\/$/gi, '');
  const match = /^(\[[\da-f:.]+\]|[^\s:/\\?#@-][^\s:/\\?#@]*)(?::(\d{1,5}))?$/i.exec(typed);
  const host = match && parseTypedUrl(match[1] ?? '')?.hostname.replace(/^\[|\]$|\.$/g, '');
  // The URL parser would read a mistyped `192.168.1` as some other address.
  if (host && /^[\d.]+$/.test(host) && host !== match[1]) return undefined;
  const port = match?.[2] === undefined ? undefined : Number(match[2]);
  return host && !host.startsWith('-') && port !== 0 && (port ?? 1) <= 65535 ? { host, port } : undefined;
}

export function formatGameAddress({ host, port }: GameAddress): string {
  return `${host.includes(':') ? `[${host}]` : host}${port ? `:${port}` : ''}`;
}
