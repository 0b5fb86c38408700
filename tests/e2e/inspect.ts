// Checks a screen with axe in both themes. With SCREENSHOTS=folder it also saves a picture of it.
import fs from 'node:fs';
import path from 'node:path';
import axe from 'axe-core';
import { expect } from './fixtures';

async function savePicture(app, name) {
  await app.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200)));
  const frame = await app.electron.browserWindow(app.page);
  const png = await frame.evaluate(async (window) => (await window.capturePage()).toPNG().toString('base64'));
  fs.mkdirSync(process.env.SCREENSHOTS, { recursive: true });
  fs.writeFileSync(path.join(process.env.SCREENSHOTS, name), png, 'base64');
}

export async function inspect(app, name) {
  if (!(await app.page.evaluate('window.axe !== undefined'))) await app.page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await app.page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await app.page.evaluate(() => window.axe.run({ preload: false }));
    expect
      .soft(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${name}, ${colorScheme}: ${id} ${html}`)))
      .toEqual([]);
    if (process.env.SCREENSHOTS) await savePicture(app, `${name}-${colorScheme}.png`);
  }
  expect(
    await app.page.evaluate(() => [
      document.documentElement.scrollWidth - window.innerWidth <= 0,
      document.getAnimations().length,
    ]),
  ).toEqual([true, 0]);
}

export async function inspectDialog(app, opener, name, prepare = async () => {}) {
  await app.button(opener).click();
  await prepare();
  await inspect(app, name);
  await app.page.keyboard.press('Escape');
  await expect(app.button(opener)).toBeFocused();
}
