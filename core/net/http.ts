import { hostOf, isInsecure, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import type { Clock } from '../async/clock';
import { networkFailure, retryAfterMs } from './network-failure';
import type { Transport, TransportReply } from './transport';

export const MAX_JSON_BYTES = 1024 * 1024;
export const MAX_REDIRECTS = 5;
export const TIMEOUT_MS = 10_000;

export interface HttpRequest {
  url: string;
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Uint8Array;
  bearer?: string;
  signal?: AbortSignal;
  timeoutMs?: number;
  /** Asked when the time-out passes with no answer yet. True grants another. */
  mayBeQueued?: () => boolean;
  maxBytes?: number;
  /** One more origin that may be sent this request's secret through a redirect. */
  trustedOrigin?: string;
  /** Follow a redirect from https to http: for content that is checked by other means. */
  allowDowngrade?: boolean;
  isBulk?: boolean;
}

export interface ReplyHead {
  /** The address that answered, after redirects. */
  url: string;
  host: string;
  status: number;
  ok: boolean;
  headers: TransportReply['headers'];
  retryAfterMs?: number;
  /** From the `Date` header. */
  serverTime?: number;
}

export interface Reply extends ReplyHead {
  bytes: Buffer;
  text: string;
}

export async function readBody(
  { host }: ReplyHead,
  body: AsyncIterable<Uint8Array>,
  maxBytes: number,
  onChunk?: () => void,
): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) throw new Failed('replyTooLarge', { host });
    chunks.push(chunk);
    onChunk?.();
  }
  return Buffer.concat(chunks);
}

/** Every request goes through here, for its limits and its redirect rules. Faults are thrown as `Failed`. */
export class Http {
  constructor(
    private readonly transport: Transport,
    private readonly clock: Clock,
    /** Servers word their refusals in it. */
    private readonly language: () => string = () => 'en',
  ) {}

  /** Reads a whole reply, within one time-out and a size limit that is enforced while reading. */
  send(request: HttpRequest): Promise<Reply> {
    const maxBytes = request.maxBytes ?? MAX_JSON_BYTES;
    return this.exchange(request, false, async (head, body) => {
      const bytes = await readBody(head, body, maxBytes);
      return { ...head, bytes, text: bytes.toString('utf8') };
    });
  }

  /** Hands over a reply as it arrives. The time-out then counts silence, not the whole transfer. */
  stream<T>(request: HttpRequest, read: (head: ReplyHead, body: AsyncIterable<Uint8Array>) => Promise<T>): Promise<T> {
    return this.exchange(request, true, read);
  }

  private async exchange<T>(
    request: HttpRequest,
    timesSilence: boolean,
    read: (head: ReplyHead, body: AsyncIterable<Uint8Array>) => Promise<T>,
  ): Promise<T> {
    if (!parseWebUrl(request.url)) throw new Failed('badAddress');
    if (request.signal?.aborted) throw new Failed('cancelled');
    let host = hostOf(request.url);

    const controller = new AbortController();
    const cancel = (): void => controller.abort(new Failed('cancelled'));
    let isAnswered = false;
    const startTimer = (): (() => void) =>
      this.clock.after(request.timeoutMs ?? TIMEOUT_MS, () => {
        if (!isAnswered && request.mayBeQueued?.()) stopTimer = startTimer();
        else controller.abort(new Failed('timeout', { host }));
      });
    const restartTimer = (): void => {
      stopTimer();
      stopTimer = startTimer();
    };
    const explain = (error: unknown): Failed => networkFailure(controller.signal.reason ?? error, host);
    let stopTimer = startTimer();
    request.signal?.addEventListener('abort', cancel);

    // Only faults of the connection are explained as such; the reader's own (a full disk) pass through.
    async function* chunks(body: TransportReply['body']): AsyncIterable<Uint8Array> {
      try {
        for await (const chunk of body) {
          if (timesSilence) restartTimer();
          yield chunk;
        }
      } catch (error) {
        throw explain(error);
      }
    }

    try {
      const onHop = (url: string): void => void (host = hostOf(url));
      const { url, reply } = await this.followRedirects(request, controller.signal, onHop).catch((error: unknown) => {
        throw explain(error);
      });
      isAnswered = true;
      if (timesSilence) restartTimer();
      const { status, headers } = reply;
      const ok = status >= 200 && status < 300;
      const retryAfter = retryAfterMs(headers['retry-after'], this.clock.now());
      const serverTime = Date.parse(headers.date ?? '') || undefined;
      return await read({ url, host, status, ok, headers, retryAfterMs: retryAfter, serverTime }, chunks(reply.body));
    } catch (error) {
      cancel();
      throw error;
    } finally {
      stopTimer();
      request.signal?.removeEventListener('abort', cancel);
    }
  }

  private async followRedirects(
    request: HttpRequest,
    signal: AbortSignal,
    onHop: (url: string) => void,
  ): Promise<{ url: string; reply: TransportReply }> {
    let { url, method = 'GET', body } = request;
    const headers = { ...request.headers };
    if (!request.isBulk) headers['accept-language'] = `${this.language()}, en;q=0.5`;
    if (request.bearer) headers.authorization = `Bearer ${request.bearer}`;
    if (request.json !== undefined) {
      body = JSON.stringify(request.json);
      Object.assign(headers, { 'content-type': 'application/json; charset=utf-8', accept: 'application/json' });
    }
    const carriesSecret = body !== undefined || 'authorization' in headers;

    for (let redirects = 0; ; redirects++) {
      const reply = await this.transport({ url, method, headers, body, signal, isBulk: request.isBulk });
      const { location } = reply.headers;
      if (![301, 302, 303, 307, 308].includes(reply.status) || !location) return { url, reply };

      const host = hostOf(url);
      if (redirects === MAX_REDIRECTS) throw new Failed('tooManyRedirects', { host });
      const next = parseWebUrl(location, url);
      const leaksSecret = carriesSecret && ![new URL(request.url).origin, request.trustedOrigin].includes(next?.origin);
      const downgrades = next && !request.allowDowngrade && isInsecure(next.href) && !isInsecure(url);
      if (!next || leaksSecret || downgrades) throw new Failed('unsafeRedirect', { host, subject: next?.origin });
      if (reply.status === 303) [method, body] = ['GET', undefined];
      url = next.href;
      onHop(url);
    }
  }
}
