import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const PATH = '/ashgate';

export interface RedirectListener {
  redirectUri: string;
  /** The address that the browser came back to. */
  callback: Promise<URL>;
  close(): void;
}

/** Waits on loopback for the browser. Only the right `state` is accepted, and only once. */
export async function listenForRedirect(state: string, doneText: string): Promise<RedirectListener> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  // Microsoft matches `localhost` on any port, and does not take 127.0.0.1 without a manifest edit.
  const redirectUri = `http://localhost:${(server.address() as AddressInfo).port}${PATH}`;

  let answered = false;
  const callback = new Promise<URL>((resolve) => {
    server.on('request', (request, response) => {
      const [path, query] = (request.url ?? '').split(/\?(.*)/);
      const url = new URL(`${redirectUri}?${query ?? ''}`);
      const isOurs = !answered && path === PATH && url.searchParams.get('state') === state;
      const headers = { 'content-type': 'text/plain; charset=utf-8', 'cache-control': 'no-store', connection: 'close' };
      response.writeHead(isOurs ? 200 : 400, headers).end(isOurs ? doneText : '');
      if (!isOurs) return;
      answered = true;
      server.close();
      resolve(url);
    });
  });

  const close = (): void => {
    server.close();
    if (!answered) server.closeAllConnections();
  };
  return { redirectUri, callback, close };
}
