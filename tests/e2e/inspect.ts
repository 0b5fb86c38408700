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

/** Runs in the page. A control in a part that scrolls is scrolled to first; any other must be in sight as it is. */
function hiddenControls() {
  const top = document.querySelector('dialog[open]') ?? document;
  const scrolled = [...document.querySelectorAll('*')].map((part) => [part, part.scrollLeft, part.scrollTop]);
  const hidden = [...top.querySelectorAll('button, a, input, select, summary')].filter((control) => {
    if (!control.checkVisibility()) return false;
    if (window.innerWidth < 720 || control.closest('.dialog-body, .news, .notices, .strip, .panel, .list'))
      control.scrollIntoView({ block: 'center', inline: 'nearest' });
    const { x, y, width, height } = control.getBoundingClientRect();
    return [0.2, 0.8].some(
      (share) => !control.contains(document.elementFromPoint(x + width * share, y + height * share)),
    );
  });
  for (const [part, left, down] of scrolled) part.scrollTo(left, down);
  return hidden.map((control) => control.outerHTML.slice(0, 200));
}

export async function expectNothingCovered(app, name) {
  expect.soft(await app.page.evaluate(hiddenControls), `covered or out of sight in ${name}`).toEqual([]);
}

/** At its present size, then at the smallest. */
export async function inspectBothSizes(app, name) {
  await inspect(app, name);
  const frame = await app.electron.browserWindow(app.page);
  const resize = async (size) => {
    await frame.evaluate((window, [width, height]) => window.setSize(width, height), size);
    await app.page.waitForFunction(
      (width) => window.outerWidth === width && window.innerWidth > width - 40 && window.innerWidth <= width,
      size[0],
    );
  };
  await resize([800, 560]);
  await expectNothingCovered(app, `${name}, small`);
  if (process.env.SCREENSHOTS) await savePicture(app, `${name}-small.png`);
  await resize([1040, 680]);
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
  await expectNothingCovered(app, name);
  expect(
    await app.page.evaluate(() => [
      document.documentElement.scrollWidth - window.innerWidth <= 0,
      document.getAnimations().length,
    ]),
  ).toEqual([true, 0]);
}

export async function inspectDialog(app, opener, name, prepare = async () => {}, look = inspect) {
  await app.button(opener).click();
  await prepare();
  await look(app, name);
  await app.page.keyboard.press('Escape');
  await expect(app.button(opener)).toBeFocused();
}
