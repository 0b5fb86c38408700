import { expect, test } from './fixtures';

/** A native menu is out of the page's reach, so the test takes it where it would pop up. */
async function contextMenuOf(app, target) {
  await app.electron.evaluate(({ Menu }) => {
    globalThis.menu = undefined;
    Menu.prototype.popup = function () {
      globalThis.menu = this;
    };
  });
  await target.click({ button: 'right' });
  await expect.poll(() => app.electron.evaluate(() => Boolean(globalThis.menu))).toBe(true);
  return app.electron.evaluate(() => globalThis.menu.items.filter((item) => item.enabled).map((item) => item.role));
}

const choose = (app, role) =>
  app.electron.evaluate(({ BrowserWindow }, wanted) => {
    const [window] = BrowserWindow.getAllWindows();
    globalThis.menu.items.find((item) => item.role === wanted).click(undefined, window, window.webContents);
  }, role);

test('the context menu pastes into both fields, and never copies a password', async ({ app }) => {
  await app.start();
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('pasted 文本'));
  for (const field of [app.loginName, app.password]) {
    expect(await contextMenuOf(app, field)).toContain('paste');
    await choose(app, 'paste');
    await expect(field).toHaveValue('pasted 文本');
  }

  await app.password.selectText();
  expect(await contextMenuOf(app, app.password)).not.toContain('copy');
});

test('the Edit menu has what macOS needs for its shortcuts, in the player’s language', async ({ app }) => {
  await app.start({ args: ['--lang=zh-CN'] });
  const editMenu = () =>
    app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()?.items[1]?.submenu.items.map(({ role, label }) => `${role} ${label}`),
    );
  await expect.poll(editMenu).toEqual(expect.arrayContaining(['cut 剪切', 'copy 复制', 'paste 粘贴']));
});
