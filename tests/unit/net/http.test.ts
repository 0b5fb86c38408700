import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { MAX_JSON_BYTES, readBody } from '../../../core/net/http';
import { retryAfterMs } from '../../../core/net/network-failure';
import { json, never, redirect, serve } from '../../stand-ins/http';
import { failureIn, loopbackHttp, running } from '../../support/computer';
import { FakeClock } from '../../support/fakes';

const http = loopbackHttp();

test('follows five redirects, and not six', async () => {
  const site = await running(serve(({ path }) => (path === '/0' ? json(200, {}) : redirect(302, `/${path[1] - 1}`))));
  expect((await http.send({ url: `${site.origin}/5` })).url).toBe(`${site.origin}/0`);
  expect((await failureIn(http.send({ url: `${site.origin}/6` }))).code).toBe('tooManyRedirects');
});

test.each([301, 302, 303, 307, 308])('a %i carries no secret to another origin', async (status) => {
  const other = await running(serve(() => json(200, {})));
  const site = await running(serve(() => redirect(status, other.origin)));
  for (const secret of [{ method: 'POST', json: { password: 'p' } }, { bearer: 'token' }]) {
    expect((await failureIn(http.send({ url: site.origin, ...secret }))).code).toBe('unsafeRedirect');
  }
  expect(other.requests).toEqual([]);
});

test.each(['file:///etc/passwd', 'http://plain.example/'])('a redirect to %s is refused', async (location) => {
  const site = await running(serve(() => redirect(302, location)));
  expect((await failureIn(http.send({ url: site.origin }))).code).toBe('unsafeRedirect');
});

test('reads 1 MiB, and stops an endless reply', async () => {
  async function* endless() {
    for (;;) yield Buffer.alloc(65_536);
  }
  const bodyFor = (path) => (path === '/endless' ? endless() : Buffer.alloc(MAX_JSON_BYTES));
  const site = await running(serve(({ path }) => ({ status: 200, body: bodyFor(path) })));
  expect((await http.send({ url: site.origin })).bytes).toHaveLength(1024 * 1024);
  expect((await failureIn(http.send({ url: `${site.origin}/endless` }))).code).toBe('replyTooLarge');
});

test('a reply that stalls half-way times out', async () => {
  async function* stalling() {
    yield '{';
    await never();
  }
  const clock = new FakeClock();
  const site = await running(serve(() => ({ status: 200, body: stalling() })));
  const failure = failureIn(loopbackHttp(clock).send({ url: site.origin }));
  await vi.waitFor(() => expect(site.requests).toHaveLength(1), 10_000);
  await clock.advance(10_000);
  expect(await failure).toMatchObject({ code: 'timeout', host: site.host });
});

test.each([
  ['30', 30_000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 60_000],
  ['99999999', 3_600_000],
  ['soon', undefined],
  ['0', undefined],
])('Retry-After: %s', (header, ms) => expect(retryAfterMs(header, 0)).toBe(ms));

test('a body that is read late is still whole after a garbage collection', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const server = await running(serve(() => ({ status: 200, body: 'whole' })));
  const text = await loopbackHttp().stream({ url: server.origin }, async (head, body) => {
    for (let round = 0; round < 3; round++) await sleep(10).then(() => collectGarbage());
    return String(await readBody(head, body, 100));
  });
  expect(text).toBe('whole');
});
