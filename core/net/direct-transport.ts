import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import type { Transport, TransportReply } from './transport';

const IDLE_MS = 4000;

/** Node's own sockets, for bulk downloads: Chromium opens six per host, and crosses to another process for each chunk. */
export function directTransport(lookup: LookupFunction, userAgent: string): Transport {
  const options = { keepAlive: true, timeout: IDLE_MS, lookup };
  const [plain, secure] = [new http.Agent(options), new https.Agent(options)];
  return ({ url, method, headers, signal }) =>
    new Promise((resolve, reject) => {
      const [library, agent] = url.startsWith('https:') ? [https, secure] : [http, plain];
      library
        .request(url, { method, agent, signal, headers: { 'user-agent': userAgent, ...headers } }, (response) => {
          const status = response.statusCode ?? 0;
          // Errors surface where the body is read. Nobody reads a redirect's, which would keep its socket busy.
          response.on('error', () => {});
          if (status >= 300 && status < 400) response.resume();
          const { 'set-cookie': cookies, ...replyHeaders } = response.headers;
          resolve({ status, headers: replyHeaders as TransportReply['headers'], body: response });
        })
        .on('error', reject)
        .end();
    });
}
