import { serve } from './http';

/** An HTTP proxy that wants a password, and leads every name to loopback. */
export function startProxy(user, password) {
  const wanted = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  return serve(async ({ url, method, headers, body }) => {
    if (headers['proxy-authorization'] !== wanted)
      return { status: 407, headers: { 'proxy-authenticate': 'Basic realm="proxy"' } };
    if (!url.port) return { status: 502 };
    const reply = await fetch(`http://127.0.0.1:${url.port}${url.pathname}${url.search}`, {
      method,
      headers: { 'content-type': headers['content-type'] ?? '' },
      body: body.length ? body : undefined,
    });
    return {
      status: reply.status,
      headers: { 'content-type': reply.headers.get('content-type') ?? '' },
      body: Buffer.from(await reply.arrayBuffer()),
    };
  });
}
