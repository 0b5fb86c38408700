import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright';
import { expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../support/computer';
import { feedWorld } from '../support/feed-world';
import { writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';

const NAMES = ['win-x64.exe', 'win-x64.zip', 'mac-arm64.dmg', 'linux-amd64.deb'].map(
  (ending) => `ashgate-test-1.0.0-${ending}`,
);

test('the download page works at every width, in the visitor’s language, with or without scripts', async () => {
  const { publisher, host } = await feedWorld();
  writeFiles(publisher.folder, { 'pack/mods/a.jar': fabricJar('a') });
  for (const name of ['icon.png', 'spawn.png'])
    fs.copyFileSync(`examples/oakvale/${name}`, path.join(publisher.folder, name));
  const community = {
    icon: 'icon.png',
    background: 'spawn.png',
    tagline: 'Survival, towns and <b>no</b> resets',
    authServers: ['https://skin.oakvale.example'],
    game: { version: '1.21.4', fabric: '0.16.10', pack: 'pack', server: 'play.oakvale.example' },
  };
  const built = writeFiles(tempFolder(), Object.fromEntries(NAMES.map((name) => [name, name])));
  await publisher.publish(community, { args: [`--installers=${built}`] });
  const browser = await chromium.launch({
    executablePath: '/usr/bin/chromium',
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  onTestFinished(() => browser.close());
  const asked = new Set();
  const visit = async (options) => {
    const page = await browser.newPage(options);
    page.on('request', (request) => asked.add(new URL(request.url()).origin));
    await page.goto(`${host.origin}/index.html`);
    return page;
  };

  for (const [width, colorScheme, locale, system, first] of [
    [1200, 'dark', 'en-GB', 'Windows NT 10.0', /^Download for Windows/],
    [340, 'light', 'de-AT', 'Macintosh', /^Für macOS/],
    [340, 'dark', 'zh-CN', 'X11; Linux', /下载.*Linux|Linux.*下载/],
  ]) {
    const page = await visit({
      viewport: { width, height: 800 },
      colorScheme,
      locale,
      userAgent: `Mozilla/5.0 (${system})`,
    });
    expect(await page.locator('a[download]:visible').first().innerText()).toMatch(first);
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
    expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: path.join(process.env.SCREENSHOTS, `page-${locale}.png`), fullPage: true });
  }

  const page = await visit({ javaScriptEnabled: false });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: /Windows.*exe/ }).click(),
  ]);
  expect([download.suggestedFilename(), fs.readFileSync(await download.path(), 'utf8')]).toEqual([NAMES[0], NAMES[0]]);
  await page.getByRole('link', { name: 'Deutsch' }).click();
  expect(await page.locator('section:visible').getAttribute('lang')).toBe('de');
  expect([...asked]).toEqual([host.origin]);
});
