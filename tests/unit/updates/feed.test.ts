import { generateKeyPairSync } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { FeedRefused, openFeed, signWith } from '../../../core/feed/signatures';
import { readKey } from '../../../operator/site/key-file';
import { html, json } from '../../stand-ins/http';
import { startYggdrasil } from '../../stand-ins/yggdrasil';
import { running, tempFolder } from '../../support/computer';
import { feedWorld } from '../../support/feed-world';
import { writeFiles } from '../../support/files';
import { picture } from '../../support/pictures';
import { serveFolder } from '../../support/publisher';

test('a feed changes the running app, is kept for offline use, and then costs one conditional request', async () => {
  const { publisher, computer, host, look } = await feedWorld();
  writeFiles(publisher.folder, { 'icon.png': picture(20, 20) });
  await publisher.publish({ name: 'Newvale', icon: 'icon.png', links: [{ label: 'Map', url: 'map.example' }] });
  expect(await look()).toBe('Newvale');
  await publisher.publish({ name: 'Newer', icon: 'icon.png' });
  host.requests.length = 0;
  await look();
  await look();
  expect(host.requests.map(({ path: name, headers }) => [name, 'if-none-match' in headers])).toEqual([
    ['/feed.json', true],
    ['/feed.json', true],
  ]);
  await host.stop();
  const { name, iconUrl } = (await computer.start()).view.community;
  expect([name, fs.readFileSync(fileURLToPath(iconUrl))]).toEqual(['Newer', picture(20, 20)]);
});

test('it looks again by itself, at times that differ from computer to computer', async () => {
  const { computer, look } = await feedWorld();
  const after = vi.spyOn(computer.clock, 'after');
  for (const random of [0, 0.99]) {
    computer.clock.random = () => random;
    await look();
  }
  expect(after.mock.calls.map(([ms]) => Math.round(ms / 60_000)).filter(Boolean)).toEqual([8, 8, 22, 22]);
});

test('rolling back is publishing the old content again, also into an empty folder on a computer whose clock is behind', async () => {
  const { publisher, site, look } = await feedWorld();
  await publisher.publish({ name: 'Two' });
  publisher.rewrite(({ serial }) => ({ serial: serial + 1e10 }));
  await look();
  const out = tempFolder();
  expect((await publisher.publish({ name: 'One' }, { out })).output).toContain('changed name');
  fs.copyFileSync(path.join(out, 'feed.json'), path.join(site, 'feed.json'));
  expect(await look()).toBe('One');
});

test('a lost key is replaced through the second, also for a player who has the first installer', async () => {
  const { publisher, look, newComputer, computer } = await feedWorld();
  await publisher.publish({ name: 'One' }, { key: 'b' });
  const first = JSON.parse(fs.readFileSync(publisher.feedFile, 'utf8'));
  await publisher.publish({ name: 'Two', updates: publisher.updates('bc') }, { key: 'b' });
  await publisher.publish({ name: 'Three', updates: publisher.updates('bc') }, { key: 'c' });
  expect([await look(), await (await newComputer().start()).look()]).toEqual(['Three', 'Three']);

  // Whoever finds the lost key also has the old voucher in which b named it.
  await publisher.publish({ name: 'Found' }, { args: ['--allow=dropped-key,refused-feed'] });
  const forged = JSON.parse(fs.readFileSync(publisher.feedFile, 'utf8'));
  fs.writeFileSync(publisher.feedFile, JSON.stringify({ ...forged, vouchers: first.vouchers }));
  expect([await look(), computer.logged.at(-1)]).toEqual(['Three', expect.stringContaining('not trusted')]);
});

test('a later installer wins over the kept feed and over what the host still serves; an earlier one does not', async () => {
  const { publisher, computer, look } = await feedWorld();
  await publisher.publish({ name: 'Feed' });
  await look();
  const install = (name, builtAt) =>
    Object.assign(computer, { builtAt, community: { ...computer.community, name } }).start();
  expect((await install('Earlier', 1)).view.community.name).toBe('Feed');
  expect([(await install('Edited file', undefined)).view.community.name, await look()]).toEqual([
    'Edited file',
    'Edited file',
  ]);
  expect([(await install('Later', Date.now())).view.community.name, await look()]).toEqual(['Later', 'Later']);
  await publisher.publish({ name: 'Latest' });
  expect(await look()).toBe('Latest');
});

test('a saved token never goes to the new sign-in server, which waits for a half-typed sign-in', async () => {
  const [old, next] = [await running(startYggdrasil()), await running(startYggdrasil())];
  const { publisher, computer, look } = await feedWorld([old]);
  await computer.signIn(old);
  await publisher.publish({ name: 'Moved', authServers: [next.root] });
  computer.application.setTyping(true);
  expect(await look()).toBe('Testvale');
  computer.application.setTyping(false);
  expect(computer.view.servers.map(({ key }) => key)).toEqual([next.root, old.root]);
  await computer.start();
  expect([computer.active.connection.state, next.requests]).toEqual(['ready', []]);
});

test('a half-finished upload is taken once it is whole', async () => {
  const { publisher, host, look } = await feedWorld();
  writeFiles(publisher.folder, { 'pack/config/a.txt': 'a' });
  await publisher.publish({ name: 'Newvale', game: { version: '1.21.4', pack: 'pack' } });
  host.override(
    fs.readdirSync(path.join(publisher.site, 'files')).find((name) => name.endsWith('.json')),
    html(404),
  );
  expect(await look()).toBe('Testvale');
  host.override(fs.readdirSync(path.join(publisher.site, 'files')).find((name) => name.endsWith('.json')));
  expect(await look()).toBe('Newvale');
});

test('a move to another host is followed, and the first one stays a way back', async () => {
  const { publisher, look } = await feedWorld();
  const out = tempFolder();
  const other = await running(serveFolder(out));
  const updates = { ...publisher.updates(), url: other.origin };
  await publisher.publish({ name: 'Moving', updates });
  await look();
  await publisher.publish({ name: 'Moved', updates }, { out });
  expect(await look()).toBe('Moved');
  await other.stop();
  await publisher.publish({ name: 'Back' });
  expect(await look()).toBe('Back');
});

test.each([{ icon: '../../config.json' }, { game: { pack: '/etc' } }])(
  'even a signed feed cannot name a file of the player’s: %j',
  async (keys) => {
    const { publisher, look } = await feedWorld();
    await publisher.publish({ name: 'Newvale' });
    publisher.rewrite(({ community }) => ({ community: { ...community, ...keys } }));
    expect(await look()).toBe('Testvale');
  },
);

test('no change to a feed’s bytes gets other content through', async () => {
  const { publisher } = await feedWorld();
  await publisher.publish();
  const text = fs.readFileSync(publisher.feedFile, 'utf8');
  const trust = { id: 'test', keys: publisher.updates().keys, serial: 0 };
  const genuine = openFeed(text, trust);
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(3), fc.string({ maxLength: 3 }), (at, dropped, added) => {
      try {
        return isDeepStrictEqual(openFeed(text.slice(0, at) + added + text.slice(at + dropped), trust), genuine);
      } catch (error) {
        return error instanceof FeedRefused;
      }
    }),
    { numRuns: 500 },
  );
});

test('a new installer frees a launcher from a thief’s feed, whatever its serial', async () => {
  const { publisher, computer, look } = await feedWorld();
  await Object.assign(computer, { builtAt: 1 }).start();
  await publisher.publish({ name: 'Stolen' });
  publisher.rewrite(() => ({ serial: 9e15 }));
  expect(await look()).toBe('Stolen');
  await Object.assign(computer, {
    builtAt: 2,
    community: { ...computer.community, updates: publisher.updates('c') },
  }).start();
  expect(await look()).toBe('Testvale');
});

test('moving the launcher’s folder is no edit, and a date in the future is not sent back', async () => {
  const { publisher, computer, host, look } = await feedWorld([], { icon: '/old/icon.png' });
  await publisher.publish({ name: 'Feed' });
  host.override('feed.json', async (_, answer) => ({
    ...(await answer()),
    headers: { 'last-modified': 'Fri, 01 Jan 2100 00:00:00 GMT' },
  }));
  await look();
  await Object.assign(computer, { community: { ...computer.community, icon: '/new/icon.png' } }).start();
  expect([await look(), host.requests.at(-1).headers['if-modified-since']]).toEqual(['Feed', undefined]);
});

test('a host’s junk does not crowd out the vouchers that the first installer needs', async () => {
  const { publisher, host, newComputer } = await feedWorld();
  const updates = publisher.updates('bc');
  await publisher.publish({ updates }, { key: 'b' });
  const vouchers = Array.from({ length: 50 }, () =>
    signWith(generateKeyPairSync('ed25519').privateKey, 'voucher', { id: 'test', serial: 1, keys: updates.keys }),
  );
  host.override('feed.json', json(200, { ...JSON.parse(fs.readFileSync(publisher.feedFile, 'utf8')), vouchers }));
  await publisher.publish({ name: 'Next', updates }, { key: 'c' });
  host.override('feed.json');
  expect(await (await newComputer().start()).look()).toBe('Next');
});

test('a voucher without its signature vouches for nobody', async () => {
  const { publisher } = await feedWorld();
  const key = (name) => readKey(path.join(publisher.folder, `${name}.key`));
  const trust = { id: 'test', keys: [publisher.keys.a], serial: 0 };
  const content = { id: 'test', serial: 1, keys: [publisher.keys.c] };
  const feed = signWith(key('c'), 'feed', { ...content, url: '', installers: [], communityFormat: 1, community: {} });
  const open = (voucher) => () => openFeed(JSON.stringify({ ...feed, vouchers: [voucher] }), trust);
  expect(open(signWith(key('a'), 'voucher', content))).not.toThrow();
  expect(open({ ...signWith(key('c'), 'voucher', content), key: publisher.keys.a })).toThrow('not trusted');
});

test('a picture that was swapped for one of the same size keeps the feed out', async () => {
  const { publisher, site, look } = await feedWorld();
  writeFiles(publisher.folder, { 'icon.png': picture(20, 20) });
  await publisher.publish({ name: 'Newvale', icon: 'icon.png' });
  const file = path.join(site, 'files', fs.readdirSync(path.join(site, 'files'))[0]);
  fs.writeFileSync(file, fs.readFileSync(file).reverse());
  expect(await look()).toBe('Testvale');
});

test('what was signed is kept with the keys that this version does not know, and an older copy is fetched again', async () => {
  const { publisher, computer, look } = await feedWorld();
  await publisher.publish({ tagline: 'Hello' });
  publisher.rewrite(({ community }) => ({ community: { ...community, future: 1 } }));
  await look();
  const file = path.join(computer.dataFolder, 'feed/kept.json');
  const { isVerbatim, community, ...kept } = JSON.parse(fs.readFileSync(file, 'utf8'));
  expect(community.future).toBe(1);
  fs.writeFileSync(file, JSON.stringify({ ...kept, community: { id: 'test', name: 'Stripped' } }));
  expect((await computer.start()).view.community.name).toBe('Stripped');
  expect(await look()).toBe('Testvale');
});
