import { Failed, type Failure, type FailureCode } from '../../shared/failure';
import { errorCode } from '../log/error-code';

// Chromium's and Node's names for the same faults.
const CAUSES: [RegExp, FailureCode][] = [
  [/PROXY_LOGIN/, 'proxyLogin'],
  [/PROXY|TUNNEL|SOCKS|PAC_/, 'proxy'],
  [/SSL_PROTOCOL_ERROR|WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|EPROTO/, 'noHttps'],
  [/CERT|SSL|TLS|LEAF_SIGNATURE/, 'certificate'],
  [/NAME_NOT_RESOLVED|NAME_RESOLUTION|ENOTFOUND|EAI_AGAIN/, 'hostNotFound'],
  [/TIMED_?OUT/, 'timeout'],
];

export function networkFailure(error: unknown, host: string): Failed {
  if (error instanceof Failed) return error;
  const detail =
    error instanceof Error
      ? (/net::(\w+)/.exec(error.message)?.[1] ?? errorCode(error.cause) ?? errorCode(error))
      : undefined;
  return new Failed(CAUSES.find(([pattern]) => pattern.test(detail ?? ''))?.[1] ?? 'unreachable', { host, detail });
}

const MAX_RETRY_AFTER_MS = 60 * 60 * 1000;

export function retryAfterMs(header: string | undefined, now: number): number | undefined {
  if (!header) return undefined;
  const ms = /^\s*\d+\s*$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return ms > 0 ? Math.min(ms, MAX_RETRY_AFTER_MS) : undefined;
}

/** A reply that says nothing about the request itself: an outage, a rate limit or some other page. */
export function outageFailure({
  host,
  status,
  retryAfterMs,
}: {
  host: string;
  status: number;
  retryAfterMs?: number;
}): Failure {
  const code = status === 429 ? 'serverBusy' : status >= 500 ? 'serverError' : 'unreadableReply';
  return { code, host, status, retryAfterMs };
}

/** True when the server cannot have acted on the request: it was never reached, or it answered with an error. */
export function wentUnused({ code, status = 0, detail = '' }: Failure): boolean {
  const neverConnected = /REFUSED|UNREACH|DISCONNECTED|CONNECTION_TIMED_OUT|CONNECT_TIMEOUT/.test(detail);
  const wasNotSent = ['hostNotFound', 'certificate', 'noHttps', 'proxy', 'proxyLogin', 'unsafeRedirect'].includes(code);
  // A gateway's time-out, or Cloudflare's word for a broken reply, leaves open what the server behind it did.
  return wasNotSent || neverConnected || (status >= 400 && ![504, 520, 524].includes(status));
}
