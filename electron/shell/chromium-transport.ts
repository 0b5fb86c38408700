import type { Readable } from 'node:stream';
import { app, net, type Session } from 'electron';
import type { ProxyLogin } from '../../core/net/proxy';
import type { TransportReply, TransportRequest } from '../../core/net/transport';

function flatten(headers: Record<string, string | string[]>): TransportReply['headers'] {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()[0]]));
}

export const userAgent = (): string => `Ashgate/${app.getVersion()}`;

/** `net.request` and not `net.fetch`, which cannot hand back a redirect. */
export function sendThroughChromium(
  { url, method, headers, body, signal }: TransportRequest,
  session: Session,
  proxyLogin: () => Promise<ProxyLogin | undefined>,
): Promise<TransportReply> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const request = net.request({
      url,
      method,
      headers: { 'user-agent': userAgent(), ...headers },
      session,
      redirect: 'manual',
      credentials: 'omit',
    });
    let stream: Readable | undefined;
    const fail = (error: Error): void => {
      reject(error);
      stream?.destroy(error);
    };

    signal.addEventListener('abort', () => {
      fail(new Error('aborted'));
      request.abort();
    });
    request.on('error', fail);
    let hasLoggedIn = false;
    request.on('login', ({ isProxy }, answer) => {
      if (!isProxy) return answer();
      void proxyLogin().then((login) => {
        // Chromium would ask again for ever.
        if (login && !hasLoggedIn) answer(login.user, login.password);
        else {
          fail(new Error('net::ERR_PROXY_LOGIN'));
          request.abort();
        }
        hasLoggedIn = true;
      });
    });
    request.on('redirect', (status, _, location, replyHeaders) => {
      resolve({ status, headers: { ...flatten(replyHeaders), location }, body: [] });
      request.abort();
    });
    request.on('response', (response) => {
      // Electron's reply is a Node stream, though its types do not say so. Its errors surface where it is read.
      stream = (response as unknown as Readable).on('error', () => {});
      resolve({ status: response.statusCode, headers: flatten(response.headers), body: stream });
    });
    request.end(body === undefined ? undefined : Buffer.from(body));
  });
}
