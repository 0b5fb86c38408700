import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';

export const json = (status, value, headers = {}) => ({
  status,
  headers: { 'content-type': 'application/json', ...headers },
  body: JSON.stringify(value),
});
export const html = (status) => ({
  status,
  headers: { 'content-type': 'text/html' },
  body: '<html><h1>Hello</h1></html>',
});
export const redirect = (status, location) => ({ status, headers: { location } });
export const never = () => new Promise(() => {});

/** A request as the stand-ins see it, whether it came over a socket or from the model test. */
export function toRequest(method, address, headers, body) {
  const url = new URL(address);
  const isJson = headers['content-type']?.startsWith('application/json');
  const bearer = headers.authorization?.replace('Bearer ', '');
  return {
    method,
    url,
    path: url.pathname,
    headers,
    body,
    bearer,
    json: isJson ? JSON.parse(String(body) || '{}') : undefined,
  };
}

/** Serves `handle` on loopback, records requests, and lets a test replace any answer or take the server down. */
export async function serve(handle, port = 0, create = createServer) {
  const requests = [];
  const overrides = new Map();
  const server = create(async (incoming, outgoing) => {
    try {
      const body = Buffer.concat(await incoming.toArray());
      const request = toRequest(
        incoming.method,
        incoming.url.startsWith('/') ? `http://${incoming.headers.host}${incoming.url}` : incoming.url,
        incoming.headers,
        body,
      );
      requests.push(request);
      const override = [...overrides].find(([ending]) => request.path.endsWith(ending))?.[1] ?? (() => handle(request));
      const reply = typeof override === 'function' ? await override(request, () => handle(request)) : override;
      outgoing.writeHead(reply.status, reply.headers);
      if (reply.body?.[Symbol.asyncIterator])
        Readable.from(reply.body)
          .on('error', () => outgoing.destroy())
          .pipe(outgoing);
      else outgoing.end(reply.body);
    } catch {
      outgoing.destroy();
    }
  });
  const start = () => once(server.listen(port, '127.0.0.1'), 'listening');
  await start();
  port = server.address().port;

  return {
    port,
    host: `127.0.0.1:${port}`,
    origin: `http://127.0.0.1:${port}`,
    requests,
    start,
    /** `reply` is an answer, or a function of the request and the ordinary answer. Without it, back to normal. */
    override: (ending, reply?) => (reply ? overrides.set(ending, reply) : overrides.delete(ending)),
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
}

export const formOf = (request) => new Response(request.body, { headers: request.headers }).formData();
