import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { never, serve } from '../stand-ins/http';
import { filesHolding, writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';
import { startNginx } from '../support/nginx';
import { packFilesIn } from '../support/packs';
import { picture } from '../support/pictures';
import { Publisher } from '../support/publisher';
import { hash } from '../support/zip';
import { expect } from './fixtures';
import { test as base } from './play-fixtures';

const jarSaying = (text) => fabricJar('a', {}, { mark: `<<${text}>>` });

const test = base.extend({
  nginx: async ({ folder, standIns }, use) => use(await standIns.add(startNginx(path.join(folder, 'nginx')))),
  publisher: ({ folder, nginx }, use) => use(new Publisher(path.join(folder, 'operator'), nginx.site, nginx.origin)),
  /** Publishes a community that can be played, with these further keys. */
  publish: ({ publisher, server, mirror, gameServer }, use) =>
    use(async (keys, options?) => {
      const game = {
        version: '1.21.4',
        fabric: '0.16.10',
        server: gameServer.address,
        mirror: mirror.origin,
        ...keys.game,
      };
      const { failed, output } = await publisher.publish({ authServers: [server.root], ...keys, game }, options);
      expect(failed, output).toBe(false);
    }),
  session: ({ app, play }, use) =>
    use(async () => {
      await (await play()).ask({ exit: 0 });
      await expect(app.button('Stop game')).toHaveCount(0);
      return /<<(.*)>>/.exec(packFilesIn(path.join(app.dataFolder, 'game'))['mods/a.jar'])?.[1];
    }),
});

/** nginx tells a file's versions apart by size and second. */
let second = 0;
const touch = (file) => fs.utimesSync(file, ++second, second);

test('name, pictures, news and mods follow the feed, but not under a running game', async ({
  app,
  nginx,
  publisher,
  publish,
  open,
  play,
  session,
}) => {
  await open({ version: '1.21.4' }, { updates: publisher.updates() });
  writeFiles(publisher.folder, {
    'icon.png': picture(20, 20),
    'pack/mods/a.jar': jarSaying('1'),
    'pack/config/same': 'same',
  });
  const keys = {
    name: 'Newvale',
    icon: 'icon.png',
    game: { pack: 'pack' },
    news: [{ title: '<b>Season</b> 4', date: '2027-01-09', text: 'At noon.' }],
  };
  await publish(keys);
  expect(await session()).toBe('1');
  await expect(app.page).toHaveTitle('Newvale');
  await expect.poll(() => app.page.locator('.brand img').evaluate((image) => image.naturalWidth)).toBe(20);
  const news = () => app.page.getByRole('region', { name: 'News' });
  await expect(news()).toContainText('<b>Season</b> 4January 9, 2027NewAt noon.');
  await expect.poll(() => app.config.seenNews).toHaveLength(1);

  const player = await play();
  await app.close();
  writeFiles(publisher.folder, { 'pack/mods/a.jar': jarSaying('2') });
  await publish({ ...keys, name: 'Newer' });
  touch(publisher.feedFile);
  const before = nginx.requests().length;
  await app.start();
  await expect.poll(() => filesHolding(path.join(app.dataFolder, 'feed'), ['Newer'])).toHaveLength(1);
  await expect(app.page).toHaveTitle('Newvale');
  await expect(news().getByText('New', { exact: true })).toHaveCount(0);
  await player.ask({ exit: 0 });
  await expect(app.page).toHaveTitle('Newer');
  await expect
    .poll(() => filesHolding(path.join(app.dataFolder, 'game/.ashgate/staging'), ['<<2>>']).map(path.extname))
    .toEqual(['']);
  expect(await session()).toBe('2');
  expect(nginx.requests().slice(before)).toEqual([
    '/feed.json 200',
    expect.stringMatching(/\.json 200/),
    `/files/${hash(jarSaying('2'), 'sha256')} 200`,
    '/feed.json 304',
  ]);
});

test('a bad feed changes nothing, blocks nothing, and the log says why', async ({
  app,
  folder,
  nginx,
  publisher,
  publish,
  open,
  session,
}) => {
  const feed = () => fs.readFileSync(publisher.feedFile, 'utf8');
  writeFiles(publisher.folder, { 'icon.png': picture(20, 20), 'pack/mods/a.jar': jarSaying('1') });
  await publish({ name: 'Old' });
  const old = feed();
  await publish({ name: 'Good', game: { pack: 'pack' } });
  const good = feed();
  await open({ version: '1.21.4' }, { updates: publisher.updates() });
  await session();

  const serveText = (text) => () => fs.writeFileSync(publisher.feedFile, text);
  const attacks = {
    'does not match its content': serveText(good.replace('Good', 'Evil')),
    'not trusted': () =>
      new Publisher(path.join(folder, 'stranger'), nginx.site, nginx.origin).publish({ name: 'Evil' }),
    'older than what is already known': serveText(old),
    'cut off': serveText(good.slice(0, -40)),
    replyTooLarge: () => nginx.beEndless(true),
    'another community': () => publish({ id: 'other', name: 'Evil' }),
    async badDownload() {
      await publish({ name: 'Evil', icon: 'icon.png' });
      writeFiles(nginx.site, { [`files/${hash(picture(20, 20), 'sha256')}.png`]: picture(30, 30) });
    },
    async 'installed game was kept: packFileChanged'() {
      writeFiles(publisher.folder, { 'pack/mods/a.jar': jarSaying('2') });
      await publish({ name: 'Good', game: { pack: 'pack' } });
      writeFiles(nginx.site, { [`files/${hash(jarSaying('2'), 'sha256')}`]: 'E' });
    },
  };
  for (const [reason, attack] of Object.entries(attacks)) {
    await attack();
    touch(publisher.feedFile);
    expect(await session()).toBe('1');
    await expect
      .poll(() => filesHolding(path.join(app.dataFolder, 'logs'), [reason]), { message: reason })
      .toHaveLength(1);
    await expect(app.page).toHaveTitle('Good');
    nginx.beEndless(false);
  }
});

test('Play goes on while the feed and the news hang', async ({ standIns, publisher, open, play }) => {
  const { origin } = await standIns.add(serve(never));
  await open({ version: '1.21.4' }, { updates: { ...publisher.updates(), url: origin }, news: origin });
  expect((await play()).args).toContain('Rowan');
});

test('"Update and restart" swaps the AppImage and starts the new one', async ({
  app,
  folder,
  server,
  publisher,
  publish,
}) => {
  const APPIMAGE = path.join(writeFiles(folder, { 'Oak.AppImage': 'old' }), 'Oak.AppImage');
  writeFiles(publisher.folder, {
    [`release/ashgate-test-9.0.0-linux-${process.arch}.AppImage`]: '#!/bin/sh\ntouch "$0.started"\n',
  });
  await publish({}, { args: ['--installers=release'] });
  app.brand({ authServers: [server.root], updates: publisher.updates() });
  await app.start({ env: { APPIMAGE } });
  await app.signIn();
  const ended = once(app.process, 'exit');
  await app.button('Update and restart').click();
  await ended;
  await expect.poll(() => fs.existsSync(`${APPIMAGE}.started`)).toBe(true);
  await app.restart({ env: { APPIMAGE } });
  await app.expectSignedIn();
  await expect.poll(() => filesHolding(path.join(app.dataFolder, 'logs'), ['not offered again'])).toHaveLength(1);
  await expect(app.button('Update and restart')).toHaveCount(0);
});

test('a new player whose feed’s host has gone gets the installer’s pack', async ({
  app,
  folder,
  nginx,
  publisher,
  publish,
  open,
  session,
}) => {
  writeFiles(folder, { 'pack/mods/a.jar': jarSaying('built in'), 'operator/pack/mods/a.jar': jarSaying('published') });
  await publish({ name: 'Newvale', game: { pack: 'pack' } });
  await open({ version: '1.21.4', pack: 'pack' }, { updates: publisher.updates() });
  await expect(app.page).toHaveTitle('Newvale');
  await nginx.stop();
  expect(await session()).toBe('built in');
});
