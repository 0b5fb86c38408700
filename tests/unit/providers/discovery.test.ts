import { expect, test } from 'vitest';
import { discover } from '../../../core/yggdrasil/discovery';
import { html, json, redirect, serve } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { Computer, failureIn, loopbackHttp, running } from '../../support/computer';

const http = loopbackHttp();
const { signal } = new AbortController();

test('follows a redirect, then the API location, and takes a dropped link', async () => {
  const server = await running(startYggdrasil());
  const front = await running(serve(() => redirect(302, server.origin)));
  const link = `authlib-injector:yggdrasil-server:${encodeURIComponent(front.origin)}`;
  expect(await discover(http, link)).toMatchObject({ root: server.root, layout: 'injector' });
});

test.each([
  ['an HTML 404', html(404), { code: 'notSignInServer', status: 404 }],
  ['a page that says 200 to everything', html(200), { code: 'notSignInServer', status: 200 }],
  ['some other JSON', json(200, { hello: 1 }), { code: 'notSignInServer' }],
  ['a firewall that forbids everything', { status: 403 }, { code: 'notSignInServer', status: 403 }],
  ['an outage', html(502), { code: 'serverError', status: 502 }],
])('%s is no sign-in server', async (_, reply, failure) => {
  const site = await running(serve(() => reply));
  expect(await failureIn(discover(http, site.origin))).toMatchObject({ ...failure, host: site.host });
});

test.each([
  ['HTTPS://authserver.mojang.com/', 'mojangClosed'],
  ['file:///etc/passwd', 'badAddress'],
  ['two words', 'badAddress'],
  ['skin.example.org', 'hostNotFound'],
])('%s fails as %s', async (address, code) => {
  expect((await failureIn(discover(http, address))).code).toBe(code);
});

test('a password is held back when the site leads to a host that the player has not seen', async () => {
  const server = await running(startYggdrasil());
  const front = await running(serve(() => redirect(302, server.origin)));
  const preset = { root: front.origin, origin: front.origin };
  const computer = await new Computer([preset]).start();
  expect(await failureIn(computer.signIn(preset))).toMatchObject({ code: 'serverMoved', host: server.host });
  expect(server.calls()).toEqual([]);
  await computer.signIn({ ...preset, origin: computer.view.servers[0].origin });
  expect(computer.active.host).toBe(server.host);
});

test('metadata outlasts an outage, a server is listed once, and one in use cannot be removed', async () => {
  const server = await running(startYggdrasil());
  const computer = await new Computer([]).start();
  await computer.services.servers.add(server.origin, signal);
  await computer.services.servers.add(`${server.root}/`, signal);
  await computer.signIn(server);
  await server.stop();
  await computer.start();
  expect((await computer.services.servers.resolve(server.root)).metadata).toContain('signaturePublickey');
  expect(computer.view.servers).toMatchObject([{ name: 'Stand-in' }]);
  expect(() => computer.services.servers.remove(server.root)).toThrow('serverInUse');
});

test('a community can forbid other servers', async () => {
  const server = await running(startYggdrasil());
  const computer = await new Computer([], { allowOtherServers: false }).start();
  expect((await failureIn(computer.services.servers.add(server.root, signal))).code).toBe('notOffered');
  expect(server.requests).toEqual([]);
});

const locatedAt = (location) => ({ ...html(200), headers: { 'x-authlib-injector-api-location': location } });

test.each([
  ['redirects to its folder', redirect(301, '/skin/'), locatedAt('api/yggdrasil/')],
  ['answers both spellings alike', locatedAt('api/yggdrasil/'), locatedAt('api/yggdrasil/')],
  ['knows only the folder', html(404), locatedAt('./api/yggdrasil')],
  ['knows only the file', locatedAt('skin/api/yggdrasil'), html(404)],
])('a site in a subfolder that %s is found with and without the last slash', async (_, bare, folder) => {
  const pages = { '/skin': bare, '/skin/': folder, '/skin/api/yggdrasil/': json(200, { meta: {} }) };
  const site = await running(serve(({ path }) => pages[path] ?? html(404)));
  for (const typed of ['/skin', '/skin/'])
    expect((await discover(http, site.origin + typed)).root).toBe(`${site.origin}/skin/api/yggdrasil`);
});
