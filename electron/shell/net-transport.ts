import type { Readable } from 'node:stream';
import { app, net, session } from 'electron';
import { lazy } from '../async/lazy';
import type { Transport, TransportReply } from '../net/transport';

function flatten(headers: Record<string, string | string[]>): TransportReply['headers'] {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()[0]]));
}

const network = lazy(async () => {
  // Left alone, Electron shows the player's first client certificate to any host that asks.
  app.on('select-client-certificate', (event, _contents, _url, _certificates, choose) => {
    event.preventDefault();
    choose();
  });
  await app.whenReady();
  return [session.fromPartition('network', { cache: false }), `Ashgate/${app.getVersion()}`] as const;
});

/**
 * Chromium's network stack, so that the system's proxy and certificates apply. `net.request` and not `net.fetch`,
 * which cannot hand back a redirect. Its session is its own, in memory, and apart from the window's.
 */
export const netTransport: Transport = async ({ url, method, headers, body, signal }) => {
  const [networkSession, userAgent] = await network();
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const request = net.request({
      url,
      method,
      headers: { 'user-agent': userAgent, ...headers },
      session: networkSession,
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
};
