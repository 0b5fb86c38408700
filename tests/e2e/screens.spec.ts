// Visits every screen.
import fs from 'node:fs';
import path from 'node:path';
import { readCommunity } from '../../core/community/read';
import { LANGUAGES } from '../../shared/languages';
import { translator } from '../../shared/translate';
import { startConnect } from '../stand-ins/connect';
import { startGameServer } from '../stand-ins/game-server';
import { never } from '../stand-ins/http';
import { startMirror } from '../stand-ins/mirror';
import { art } from '../stand-ins/users';
import { writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';
import { picture } from '../support/pictures';
import { mrpackOf, OPTIONAL, startHost } from '../support/packs';
import { PROJECT } from './driver';
import { expect, test } from './fixtures';
import { inspect, inspectBothSizes, inspectDialog } from './inspect';

test('the sign-in screens', async ({ app, server, standIns }) => {
  const connect = await standIns.add(startConnect());
  app.brand({
    name: 'Ashgate',
    authServers: [
      { url: server.root, name: 'Skins' },
      { url: connect.root, name: 'Connect' },
    ],
    microsoftClientId: 'id',
  });
  await app.start();
  await inspect(app, 'sign-in');
  await app.submit('one@example.com', 'wrong');
  await app.alert().waitFor();
  await inspect(app, 'sign-in-error');
  await inspectDialog(app, 'Add a server', 'add-server');

  await app.page.getByRole('radio', { name: 'Connect' }).click();
  await app.button('Sign in with browser').click();
  await app.button('Copy code').waitFor();
  await inspect(app, 'device-code');
  await app.button('Cancel').click();

  await app.page.getByRole('radio', { name: 'Skins' }).click();
  await expect(app.page.getByText(server.host)).toBeVisible();
  await app.submit('two@example.com');
  await app.button('Flint').waitFor();
  await inspect(app, 'chooser');
  await app.button('Flint').click();
  await app.expectSignedIn('Flint');
  await inspect(app, 'profile-plain');
  await inspectDialog(app, 'Change version', 'version', () => app.alert().waitFor());

  await server.stop();
  await app.restart();
  await app.status('Offline').waitFor();
  await inspectBothSizes(app, 'offline');
  await app.button('Sign out').click();
  await app.alert().waitFor();
  await inspect(app, 'notice');
});

async function openOakvale({ app, server, standIns }, keys = {}) {
  const [mirror, gameServer] = await Promise.all(
    [startMirror({ clientBytes: 4e6 }), startGameServer(`${server.root}/sessionserver`)].map(standIns.add),
  );
  gameServer.status.description = '§aOakvale §7· §6§lSeason 4§r\n§7Survival, towns and no resets';
  for (const file of ['icon.png', 'spawn.png'])
    fs.copyFileSync(path.join(PROJECT, 'examples/oakvale', file), path.join(app.folder, file));
  const { mod } = await standIns.add(startHost());
  const jar = (id, name, description, colour) =>
    fabricJar(id, { name, description, icon: 'i.png' }, { 'i.png': picture(8, 8, () => [...colour, 255]) });
  const mods = [
    mod(
      'mods/lanterns-0.6.jar',
      jar('lanterns', 'Lanterns', 'Lamps and torches that light the way as you carry them.', [240, 170, 60]),
    ),
    mod(
      'mods/towns-3.1.jar',
      jar('towns', 'Towns', 'Claim land together, and trade with your neighbours.', [90, 140, 220]),
    ),
    mod(
      'mods/minimap-2.4.jar',
      jar('minimap', 'Minimap', 'A small map in the corner of the screen.', [80, 180, 110]),
      OPTIONAL,
    ),
  ];
  fs.writeFileSync(
    path.join(app.folder, 'oak.mrpack'),
    mrpackOf(mods, { 'config/a.toml': '' }, { name: 'Oakvale Season', versionId: '4' }),
  );
  app.brand({
    name: 'Oakvale',
    tagline: 'Survival since 2019',
    icon: 'icon.png',
    background: 'spawn.png',
    accent: '#3fa66b',
    links: ['Rules', 'Map'].map((label) => ({ label, url: 'oakvale.example' })),
    authServers: [{ url: server.root, name: 'Oakvale Skins' }],
    news: readCommunity(path.join(PROJECT, 'examples/oakvale')).community.news,
    game: {
      name: 'Survival',
      version: '1.21.4',
      fabric: '0.16.10',
      pack: 'oak.mrpack',
      server: gameServer.address,
      mirror: mirror.origin,
    },
    games: [{ id: 'creative', name: 'Creative', version: '1.21.4', server: gameServer.address }],
    ...keys,
  });
  await app.start();
  return { mirror, gameServer };
}

test('the profile screen and its dialogs', async ({ app, server, standIns }) => {
  const { mirror, gameServer } = await openOakvale({ app, server, standIns });
  await inspectBothSizes(app, 'branded-sign-in');
  await app.signIn();
  await expect(app.heading).toBeFocused();
  await app.page.getByText('12/60').waitFor();
  await inspectBothSizes(app, 'profile');
  await app.page.getByRole('slider').focus();
  await app.page.locator('canvas.model').waitFor();
  for (let turn = 0; turn < 7; turn++) await app.page.keyboard.press('ArrowRight');
  await inspect(app, 'turned');
  await inspectDialog(app, 'Mods', 'mods', () => app.page.getByRole('checkbox').waitFor(), inspectBothSizes);
  await inspectDialog(app, 'Accounts', 'accounts');
  await inspectDialog(app, 'Settings', 'settings', undefined, inspectBothSizes);
  await inspectDialog(app, 'Sign out everywhere', 'sign-out-everywhere');
  await inspectDialog(app, 'Test connection', 'connection-test', () => app.status('can join').waitFor());
  await inspectDialog(app, 'Change skin', 'skin', () =>
    app.page.getByLabel('Choose a PNG').setInputFiles({ name: 'skin.png', mimeType: 'image/png', buffer: art('mage') }),
  );

  mirror.override('/client.jar', never);
  await app.button('Play').click();
  await app.page.getByRole('progressbar').waitFor();
  await inspectBothSizes(app, 'downloading');
  await app.button('Cancel').click();
  mirror.override('/client.jar', { status: 404 });
  await app.button('Play').click();
  await app.alert().waitFor();
  await inspectBothSizes(app, 'play-failed');
  mirror.override('/client.jar');
  await app.button('Play').click();
  await expect.poll(() => gameServer.players.length).toBe(1);
  await inspect(app, 'running');
  await gameServer.players[0].ask({ exit: 1 });
  await app.alert().waitFor();
  await inspectBothSizes(app, 'crashed');

  fs.writeFileSync(path.join(app.folder, 'oak.mrpack'), mrpackOf());
  await app.button('Play').click();
  await app.status('Your game was updated').waitFor();
  await inspectBothSizes(app, 'updated');
});

for (const language of ['en', 'de', 'zh-CN'])
  test(`21 games, own mods, old things and a crash in a mod, in ${language}`, async ({ app, server, standIns }) => {
    const t = translator((await import(`../../shared/locales/${language}.ts`)).default, language);
    writeFiles(app.folder, { '.minecraft/options.txt': 'mouseSensitivity:0.3', '.minecraft/saves/Home/level.dat': '' });
    const games = Array.from({ length: 20 }, (_, at) => ({
      id: `game-${at}`,
      name: `Season ${at + 1}`,
      version: '1.21.4',
    }));
    const { gameServer } = await openOakvale({ app, server, standIns }, { language, games });
    await app.submit();
    await app.button(t('bring.title')).waitFor();
    await inspectBothSizes(app, `${language}-first`);
    await app.button(t('bring.title')).click();
    await app.page.getByRole('checkbox', { name: t('bring.worlds') }).check();
    await app.button(t('bring.confirm')).click();
    await app.status(t('bring.done')).waitFor();
    await inspect(app, `${language}-bring`);
    await app.page.keyboard.press('Escape');

    await app.drop('old.jar', fabricJar('old', { name: 'Old Boats', depends: { minecraft: '1.19' } }));
    await app.alert('Old Boats').waitFor();
    await app.page.keyboard.press('Escape');
    await app.button(t('play.play')).click();
    await app.button(t('cure.playAnyway')).waitFor();
    await inspectDialog(app, t('mods.title'), `${language}-mods`, () => app.page.locator('.mod img').nth(1).waitFor());
    await app.button(t('cure.turnOff')).click();
    await expect.poll(() => gameServer.players.length).toBe(1);
    await gameServer.players[0].ask({ exit: 0, says: '' });
    await app.button(t('play.stop')).waitFor({ state: 'detached' });
    await app.button(t('play.play')).click();
    await expect.poll(() => gameServer.players.length).toBe(2);
    writeFiles(app.dataFolder, {
      'game/crash-reports/a.txt':
        'Description: Rendering\n\njava.lang.NullPointerException\n\tat org.example.lanterns.Lamp.draw(Lamp.java:7)',
    });
    await gameServer.players[1].ask({ exit: 1, says: '' });
    await app.alert('Lanterns').waitFor();
    await inspectBothSizes(app, `${language}-mod-crash`);
    await inspectDialog(app, t('header.settings'), `${language}-settings`);
  });

test('the home screen is worked by keyboard, and nothing in it moves as things load, play or go offline', async ({
  app,
  server,
  standIns,
}) => {
  const { gameServer } = await openOakvale({ app, server, standIns });
  await app.signIn();
  const places = () =>
    Promise.all(
      [app.heading, app.button('Play'), app.button('Sign out'), app.page.getByRole('region', { name: 'News' })].map(
        (part) => part.boundingBox(),
      ),
    );
  const first = await places();
  await app.page.getByText('12/60').waitFor();
  expect(await places()).toEqual(first);
  for (const key of [...Array(5).fill('Tab'), 'ArrowRight']) await app.page.keyboard.press(key);
  await expect(app.button('Mods')).toHaveCount(0);
  for (const key of ['Tab', 'Tab', 'Enter']) await app.page.keyboard.press(key);
  await app.button('Stop game').waitFor();
  expect(await places()).toEqual(first);
  await Promise.all([server.stop(), gameServer.stop()]);
  await app.restart();
  await Promise.all([app.status('Offline').waitFor(), app.page.getByText('Not reachable').waitFor()]);
  expect(await places()).toEqual(first);
});

test('every language fits the smallest window, and the longest hold at 200% zoom; only the chosen one loads', async ({
  app,
  server,
  standIns,
}) => {
  test.setTimeout(180_000);
  await openOakvale({ app, server, standIns });
  await app.signIn();
  const frame = await app.electron.browserWindow(app.page);
  await frame.evaluate((window) => window.setSize(800, 560));
  await app.page.locator('.large').click();
  await app.button('Stop game').waitFor();
  const loaded = [];
  app.page.on('request', (request) => loaded.push(path.posix.basename(request.url())));
  const choose = async (language) => {
    await app.page.evaluate((tag) => window.ashgate.setPreferences({ language: tag }), language);
    await expect(app.page.locator('html')).toHaveAttribute('lang', language);
  };
  for (const { tag } of LANGUAGES.filter((language) => language.tag !== 'en')) {
    await choose(tag);
    expect(loaded.splice(0)).toEqual([expect.stringMatching(`^${tag}-.*js$`)]);
    const overflowing = await app.page
      .locator('.account, .dock, .activity, .game-server')
      .evaluateAll((parts) =>
        parts
          .filter((part) => part.scrollWidth > part.clientWidth || part.scrollHeight > part.clientHeight)
          .map((part) => part.className),
      );
    expect.soft([tag, overflowing]).toEqual([tag, []]);
  }
  for (const tag of ['ru', 'de']) {
    await frame.evaluate((window) => window.webContents.setZoomFactor(1));
    await choose(tag);
    await inspect(app, `${tag}-small`);
    await frame.evaluate((window) => window.webContents.setZoomFactor(2));
    await inspect(app, `${tag}-zoomed`);
  }
  await inspectDialog(app, 'Einstellungen', 'de-settings');
});

test('Chinese, a pale accent, the smallest window and 200% zoom', async ({ app, server, standIns }) => {
  await openOakvale(
    { app, server, standIns },
    { name: '橡木谷 "$HOME"', tagline: '始于 2019 的生存服', language: 'zh_CN', accent: '#ffff66' },
  );
  const frame = await app.electron.browserWindow(app.page);
  const inWindow = (action) => frame.evaluate(action);
  expect(await inWindow((window) => window.getTitle())).toBe('橡木谷 "$HOME"');
  await expect
    .poll(() =>
      app.electron.evaluate(({ Menu }) => Menu.getApplicationMenu()?.items[1].submenu.items.map(({ label }) => label)),
    )
    .toContain('粘贴');
  await inWindow((window) => window.setSize(800, 560));
  await inspect(app, 'chinese-sign-in');
  await app.submit();
  await app.page.getByText('12/60').waitFor();
  await inspect(app, 'chinese-profile');
  await inWindow((window) => window.webContents.setZoomFactor(2));
  await inspect(app, 'zoomed');
  await app.button('退出登录').click();
  await app.button('登录').waitFor();
  await inspect(app, 'zoomed-sign-in');
});

test('the language follows the setting, the flag, the community, the system and the account, in that order', async ({
  app,
  server,
}) => {
  const expectLanguage = (tag) => expect(app.page.locator('html')).toHaveAttribute('lang', tag);
  server.auth.users[0].properties.push({ name: 'preferredLanguage', value: 'zh_CN' });
  await app.start({ env: { LANGUAGE: 'zh_CN' } });
  await expectLanguage('zh-CN');
  await app.restart();
  await app.signIn();
  await expectLanguage('en');
  await app.restart({ env: { LANGUAGE: 'fi_FI' } });
  await expectLanguage('zh-CN');
  app.brand({ language: 'en' });
  await app.restart({ env: { LANGUAGE: 'zh_CN' } });
  await expectLanguage('en');
  await app.restart({ args: ['--lang=zh-CN'] });
  await app.button('设置').click();
  await app.page.getByRole('radio', { name: 'English' }).click();
  await expectLanguage('en');
});

test('the window keeps its size, and comes back from a screen that is gone', async ({ app }) => {
  const bounds = () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await app.start();
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setBounds({ x: 9000, y: 40, width: 900, height: 600 }),
  );
  await app.restart();
  const { width } = await app.electron.evaluate(({ screen }) => screen.getPrimaryDisplay().workArea);
  expect(await bounds()).toEqual({ x: width - 900, y: 40, width: 900, height: 600 });
});

test('a broken community.json gives a readable screen and offers no server; GBK is read', async ({ app }) => {
  fs.writeFileSync(app.communityFile, Buffer.from('{\r\n  "id": "test",\r\n  "name": \x93Oakvale\x94\r\n}', 'latin1'));
  await app.start();
  await expect(app.alert('Line 3: There are curly quotes near "name"')).toBeVisible();
  await expect(app.password).toHaveCount(0);
  await inspect(app, 'broken');

  fs.writeFileSync(app.communityFile, Buffer.from('{"id":"test","name":"\xcf\xf0\xc4\xbe\xb9\xc8"}', 'latin1'));
  await app.restart();
  await expect(app.page).toHaveTitle('橡木谷');
});
