import fs from 'node:fs';
import path from 'node:path';
import { extractFile, listPackage } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { LANGUAGES } from '../../shared/languages';
import { startGameServer } from '../stand-ins/game-server';
import { filesHolding, filesUnder } from '../support/files';
import { picture } from '../support/pictures';
import { outcomeOf, run } from '../support/run';
import { PROJECT } from './driver';
import { expect, test } from './fixtures';
import { drive, installPackage } from './installed';

const NAME = `橡木谷 "Oak" $HOME \${id} <%= 1 %> \\n`;

test('the installed command builds the example’s .deb and zip, which sign in and stay signed in', async ({
  app,
  folder,
  server,
  standIns,
}) => {
  test.setTimeout(360_000);
  const at = (...names) => path.join(folder, ...names);
  const gameServer = await standIns.add(startGameServer(server.root));
  fs.cpSync(path.join(PROJECT, 'examples/oakvale'), at('oakvale'), { recursive: true });
  const example = fs
    .readFileSync(at('oakvale/community.json'), 'utf8')
    .replace('skin.oakvale.example', server.root)
    .replace('play.oakvale.example', gameServer.address)
    .replace('"Oakvale"', () => JSON.stringify(NAME));
  fs.writeFileSync(at('oakvale/community.json'), example);

  const lightly = { ...process.env, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1', DPKG_DEB_COMPRESSOR_LEVEL: '1' };
  const command = await installPackage(folder);
  const installed = () => filesUnder(at('package')).map((file) => [file, fs.statSync(file).mtimeMs]);
  const before = installed();
  const output = await run(command, ['dist', '--offline', '--out=../release'], {
    cwd: at('oakvale'),
    env: lightly,
    timeout: 300_000,
  });
  expect(installed()).toEqual(before);
  expect(output).toContain('Skipped Windows');
  const isTestBuild = output.includes('These are test builds');
  const [deb, zip] = ['deb', 'zip'].map((kind) => filesUnder(at('release')).find((file) => file.endsWith(kind)));
  expect(path.basename(deb)).toMatch(isTestBuild ? /^ashgate-oakvale-test-build-\d/ : /^ashgate-oakvale-\d/);
  expect(await run('sha256sum', ['--check', 'SHA256SUMS'], { cwd: at('release') })).toContain('.zip: OK');

  expect(await run('dpkg-deb', ['--field', deb, 'Description'])).toContain(NAME);
  expect(await run('dpkg-deb', ['--field', deb, 'Depends'])).toMatch(/libsecret-1-0.*x11-xserver-utils/);
  expect(await run('dpkg-deb', ['--contents', deb])).toMatch(/-rwsr-xr-x root\/root .*chrome-sandbox/);
  await run('dpkg-deb', ['--extract', deb, at('deb')]);
  const entry = fs.readFileSync(at('deb/usr/share/applications/ashgate-oakvale.desktop'), 'utf8');
  expect(entry).toContain(`\nName=${NAME.replaceAll('\\', '\\\\')}\n`);
  expect(fs.existsSync(at('deb/usr/share/icons/hicolor/256x256/apps/ashgate-oakvale.png'))).toBe(true);

  const home = at('deb/usr/lib/ashgate-oakvale');
  const asar = path.join(home, 'resources/app.asar');
  const shipped = listPackage(asar);
  expect(shipped.filter((file) => /\.(map|ts|node)$|demo|tests|\/cli/.test(file))).toEqual([
    `/node_modules/keytar/prebuilds/linux-${process.arch}/keytar.node`,
  ]);
  expect(filesHolding(path.join(home, 'resources'), ['Replant what you fell'])).toHaveLength(1);
  expect(filesHolding(path.join(home, 'resources'), ['ASHGATE_', 'open-sesame'])).toEqual([]);
  expect(JSON.parse(extractFile(asar, 'community/community.json'))).toMatchObject({ name: NAME, icon: 'icon.png' });
  const bytes = filesUnder(path.join(home, 'resources')).reduce((sum, file) => sum + fs.statSync(file).size, 0);
  expect(bytes).toBeLessThan(5e6);
  expect(fs.readdirSync(path.join(home, 'locales'))).toHaveLength(LANGUAGES.length + 1);
  expect(fs.readFileSync(path.join(home, 'resources/LICENSES.md'), 'utf8')).toMatch(/openid-client[^]*skinview3d/);
  const fuses = await getCurrentFuseWire(path.join(home, 'ashgate-oakvale'));
  const isOn = (fuse) => String.fromCharCode(fuses[FuseV1Options[fuse]]) === '1';
  expect(['RunAsNode', 'EnableNodeCliInspectArguments'].filter(isOn)).toEqual([]);
  expect(['OnlyLoadAppFromAsar', 'EnableEmbeddedAsarIntegrityValidation'].every(isOn)).toBe(true);

  await drive(at('deb/usr/bin/ashgate-oakvale'), app.env, async (screens) => {
    await expect(screens.page.getByText(NAME).first()).toBeVisible();
    await expect
      .poll(() =>
        screens.page
          .locator('img[src$="icon.png"]')
          .first()
          .evaluate((image) => image.naturalWidth),
      )
      .toBe(512);
    await screens.signIn();
    await screens.button('Settings').click();
    await expect(screens.page.getByText('This is a test build')).toHaveCount(Number(isTestBuild));
  });
  expect(app.keychain('ashgate-oakvale').join()).toContain(server.auth.issued[0]);
  server.takeCalls();
  await drive(at('deb/usr/bin/ashgate-oakvale'), app.env, (screens) => screens.expectSignedIn());
  expect(server.takeCalls()).toEqual(['validate']);

  // Another copy of the program finds the same account, as an upgrade does.
  await run('7za', ['x', zip, `-o${at('portable')}`]);
  await drive(at('portable/ashgate-oakvale'), app.env, (screens) => screens.expectSignedIn());

  fs.copyFileSync(app.communityFile, at('portable/community.json'));
  await drive(at('portable/ashgate-oakvale'), app.env, async (screens) => {
    await expect(screens.page.getByText('Testvale').first()).toBeVisible();
    await expect(screens.loginName).toHaveValue('');
  });
  expect(fs.readdirSync(at('config'))).toEqual(expect.arrayContaining(['ashgate-oakvale', 'ashgate-test']));
  expect(filesHolding(at('config'), server.auth.issued)).toEqual([]);
});

test('the installed command opens the app, and its preview follows edits', async ({ app, folder, server }) => {
  test.setTimeout(180_000);
  const command = await installPackage(folder);
  const pages = filesUnder(path.join(folder, 'package')).filter((file) => /(README.*|docs.*)\.md$/.test(file));
  const links = pages.flatMap((page) =>
    [...fs.readFileSync(page, 'utf8').matchAll(/\]\(([^):#]+)[#)]/g)].map(([, link]) => path.join(page, '..', link)),
  );
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !fs.existsSync(link))).toEqual([]);
  const refusal = await outcomeOf(command, ['publish', app.communityFile, '--key=none', '--out=site']);
  expect(fs.existsSync(/ see (.*\.md)/.exec(refusal.output)[1])).toBe(true);

  await drive(command, app.env, (screens) => screens.signIn(), [`--community=${app.communityFile}`]);
  expect(app.keychain()).toHaveLength(1);

  const follow = async (screens) => {
    const { page } = screens;
    const iconWidth = () => page.locator('.brand img').evaluate((image) => image.naturalWidth);
    await screens.loginName.fill('half-typed');
    fs.writeFileSync(path.join(folder, 'icon.png'), picture(20, 20));
    app.brand({ name: 'Newvale', icon: 'icon.png', authServers: [server.root] });
    await expect(page).toHaveTitle('Newvale');
    await expect.poll(iconWidth).toBe(20);
    fs.writeFileSync(path.join(folder, 'icon.png'), picture(30, 30));
    await expect.poll(iconWidth).toBe(30);

    fs.writeFileSync(app.communityFile, '{ "id": "test",\n"name": Broken }');
    await expect(screens.alert('Line 2')).toBeVisible();
    await expect(page).toHaveTitle('Newvale');
    await expect(screens.loginName).toHaveValue('half-typed');
    app.brand({ name: 'Mended' });
    await expect(page).toHaveTitle('Mended');
    await expect(screens.alert()).toHaveCount(0);
  };
  await drive(command, app.env, follow, [], ['preview', app.communityFile]);
});
