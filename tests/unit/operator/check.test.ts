import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { html, serve } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { running, tempFolder } from '../../support/computer';
import { mrpackOf, OPTIONAL, startHost } from '../../support/packs';

function check(community) {
  const file = path.join(tempFolder(), 'community.json');
  fs.writeFileSync(file, JSON.stringify({ id: 'oak', name: 'Oak', ...community }, null, 1));
  return new Promise((resolve) =>
    execFile(process.execPath, ['scripts/run.mjs', 'check', file], { timeout: 60_000 }, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), output: stdout + stderr }),
    ),
  );
}

test('reports each server as players will see it', async () => {
  const server = await running(startYggdrasil());
  server.site.meta.serverName = 'Oak\u001b[2J skins';
  const { failed, output } = await check({
    authServers: [server.origin],
    tagine: 'x',
    language: 'fi',
    game: { version: '1.7.10' },
  });
  expect(failed).toBe(false);
  expect(output).toContain(`Oak [2J skins at ${server.root}`);
  expect(output).toMatch(/fi, which Ashgate does not have[^]*before 1\.8\.9/);
  expect(output).toContain('Did you mean "tagline"?');
});

test('fails on a missing picture, and on a site that is no sign-in server', async () => {
  const site = await running(serve(() => html(404)));
  const failure = (text) => ({ failed: true, output: expect.stringContaining(text) });
  expect(await check({ icon: 'gone.png' })).toEqual(failure('Line 4: "icon" names gone.png'));
  expect(await check({ authServers: [site.origin] })).toEqual(failure('not a sign-in server'));
});

test('reads packs, and names each file that a player could not get', async () => {
  const host = await running(startHost());
  const pack = host.put(
    'oak.mrpack',
    mrpackOf([host.mod('mods/a.jar'), host.mod('mods/b.jar'), host.mod('mods/c.jar', 'c', OPTIONAL)]),
  );
  expect(await check({ game: { pack } })).toEqual({
    failed: false,
    output: expect.stringMatching(/only as safe as its own host[^]*Fabric 0.16.10[^]*Oak 1: 3 mods, 1 optional/),
  });
  host.override('a.jar', html(404));
  host.override('b.jar', html(200));
  const { failed, output } = await check({ game: { pack } });
  expect([failed, /does not have mods\/a.jar/.test(output), /web page instead of mods\/b.jar/.test(output)]).toEqual([
    true,
    true,
    true,
  ]);
  expect(await check({ game: { pack: 'gone.mrpack' } })).toEqual({
    failed: true,
    output: expect.stringContaining('names gone.mrpack'),
  });
});
