import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { ensureAgent } from '../../../core/minecraft/agent';
import { GameInstaller } from '../../../electron/install/game-installer';
import { Http } from '../../../core/net/http';
import { nodeTransport } from '../../../core/net/transport';
import { html, json, never, redirect, serve } from '../../stand-ins/http';
import { failureIn, running, tempFolder } from '../../support/computer';
import { FakeClock, turn } from '../../support/fakes';
import { writeFiles } from '../../support/files';
import { gameFolder } from '../../support/game-folder';
import { hash } from '../../support/zip';

describe('an install', () => {
  test.each([{}, { 'retry-after': '2' }])(
    'slows down for a mirror that takes ten requests a second, %j',
    async (headers) => {
      const { run, mirror, tools } = await gameFolder();
      const served = [];
      let refused = 0;
      mirror.override('', (_, answer) => {
        const now = tools.clock.now();
        if (served.filter((time) => time > now - 1000).length < 10) return (served.push(now), answer());
        refused++;
        return { status: 429, headers };
      });
      await run();
      expect(served.length).toBeGreaterThan(120);
      expect(refused).toBeGreaterThan(0);
      expect(refused).toBeLessThan(served.length * 1.5);
    },
  );

  test.each([{}, { 'retry-after': '3600' }])('gives up on one that is always busy, %j', async (headers) => {
    const { run, mirror } = await gameFolder();
    mirror.override('', { status: 429, headers });
    expect(await failureIn(run())).toMatchObject({ code: 'serverBusy', host: mirror.host });
  });

  test('asks again when the mirror redirects to a broken node', async () => {
    const { run, mirror } = await gameFolder();
    const good = await running(serve(({ path: name }) => ({ status: 200, body: mirror.files.get(name) })));
    const broken = await Promise.all(
      [html(404), html(502), { status: 200, body: 'junk' }].map((reply) => running(serve(() => reply))),
    );
    const dead = await serve(never);
    await dead.stop();
    const nodes = [...broken, dead, good];
    const asked = new Map();
    mirror.override('', ({ path: name }) => {
      asked.set(name, (asked.get(name) ?? -1) + 1);
      return redirect(302, nodes[asked.get(name) % nodes.length].origin + name);
    });
    await run();
    // The version manifest has two addresses, of which one is enough.
    const neverServed = [...asked.keys()].filter((name) => !good.requests.some((request) => request.path === name));
    expect(neverServed).toEqual([expect.stringContaining('version_manifest')]);
  });

  test.each([
    ['', 14],
    ['a wrong beginning', 29],
  ])(
    'goes on with a file that is cut off again and again, for as long as it grows, after %j',
    async (kept, resumes) => {
      const { run, mirror, at, folder } = await gameFolder({ clientBytes: 3e6 });
      if (kept) writeFiles(folder, { 'versions/1.21.4/1.21.4.jar.part': kept });
      const whole = mirror.files.get('/v1/objects/client.jar');
      mirror.override('/client.jar', async (_, answer) => {
        const reply = await answer();
        const until = whole.length - reply.body.length + 200_000;
        async function* cutOff() {
          yield reply.body.subarray(0, 200_000);
          await vi.waitFor(() => expect(fs.statSync(at('versions/1.21.4/1.21.4.jar.part')).size).toBe(until), {
            interval: 2,
            timeout: 10_000,
          });
          throw new Error('reset');
        }
        return reply.body.length > 200_000 ? { ...reply, body: cutOff() } : reply;
      });
      await run();
      expect(fs.readFileSync(at('versions/1.21.4/1.21.4.jar')).equals(whole)).toBe(true);
      expect(mirror.requests.filter(({ headers }) => headers.range)).toHaveLength(resumes);
    },
  );

  test('gives up on a host that cuts a file off and cannot resume it', async () => {
    const { run, mirror } = await gameFolder({ clientBytes: 3e6 });
    const start = mirror.files.get('/v1/objects/client.jar').subarray(0, 200_000);
    mirror.override('/client.jar', { status: 200, body: start });
    expect(await failureIn(run())).toMatchObject({ code: 'badDownload', host: mirror.host });
  });

  test('checks the disk space before it downloads', async () => {
    const { run, fetched } = await gameFolder({
      edit: (kind, file) => kind === 'version' && (file.downloads.client.size = 1e16),
    });
    expect((await failureIn(run())).code).toBe('notEnoughSpace');
    expect(fetched().filter((name) => !name.endsWith('.json'))).toEqual([]);
  });

  test('runs no loader whose hash its host has but cannot serve', async () => {
    const { run, mirror, fetched } = await gameFolder();
    mirror.override('.jar.sha1', html(503));
    expect((await failureIn(run({ loader: { id: 'fabric', version: '0.16.10' } }))).code).toBe('serverError');
    expect(fetched()).not.toContain('fabric-loader-0.16.10.jar');
  });
});

test('hosts that never answer are reported within a minute', async () => {
  const clock = new FakeClock();
  const began = clock.now();
  const silent = ({ signal }) => new Promise((_, reject) => signal.addEventListener('abort', reject));
  const { signal } = new AbortController();
  const tools = {
    folder: tempFolder(),
    http: new Http(silent, clock),
    clock,
    mirror: 'https://mirror.example',
    signal,
  };
  let failure;
  void failureIn(GameInstaller.use(tools, (installer) => installer.install({ version: '1.21.4' }))).then(
    (found) => (failure = found),
  );
  while (!failure) await (clock.timers.size > 0 ? clock.advance(1000) : turn());
  expect(failure).toMatchObject({ code: 'timeout', host: 'mirror.example' });
  expect(clock.now() - began).toBeLessThan(60_000);
});

describe('with the official hosts in reach', () => {
  async function withOfficial() {
    const game = await gameFolder();
    const official = [];
    const transport = async (request) => {
      if (request.url.startsWith(game.mirror.origin)) return nodeTransport(request);
      official.push(request.url);
      return { status: 200, headers: {}, body: [Buffer.from('the agent')] };
    };
    game.tools.http = new Http(transport, new FakeClock());
    return { ...game, official };
  }

  test('an agent that the mirror lists and lacks comes from its own host', async () => {
    const { mirror, agent, official } = await withOfficial();
    const download_url = `${mirror.origin}/mirrors/authlib-injector/artifact/55/gone.jar`;
    mirror.override(
      '/latest.json',
      json(200, { build_number: 55, download_url, checksums: { sha256: hash('the agent', 'sha256') } }),
    );
    await agent();
    expect(official).toEqual(['https://authlib-injector.yushi.moe/artifact/55/gone.jar']);
  });

  test('one slow request does not cost the mirror its place', async () => {
    const { mirror, agent, use, folder, official } = await withOfficial();
    await agent();
    mirror.override('/latest.json', never);
    await use(async (installer) => {
      await ensureAgent(folder, installer.downloader, Date.now() + 1e9);
      await installer.install({ version: '1.21.4' });
    });
    expect(official).toEqual([]);
  });
});
