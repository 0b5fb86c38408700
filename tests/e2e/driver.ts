import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { _electron, expect } from '@playwright/test';
import { CONTAINED } from '../support/flags';
import { groupEnded } from '../support/processes';
import { PASSWORD } from '../stand-ins/users';

export const PROJECT = path.resolve(import.meta.dirname, '../..');
export const ELECTRON = createRequire(import.meta.url)('electron');

/** What a player does on the screens, by accessible names. */
export class Screens {
  page;

  button = (name) => this.page.getByRole('button', { name, exact: true });
  alert = (text = '') => this.page.getByRole('alert').filter({ hasText: text });
  status = (text) => this.page.getByRole('status').filter({ hasText: text });
  get heading() {
    return this.page.getByRole('heading', { level: 1 });
  }
  get loginName() {
    return this.page.locator('[autocomplete="username"]');
  }
  get password() {
    return this.page.locator('[autocomplete="current-password"]');
  }

  async submit(login = 'one@example.com', password = PASSWORD) {
    await this.loginName.fill(login);
    await this.password.fill(password);
    await this.password.press('Enter');
  }

  drop(name, bytes) {
    return this.page.evaluate(
      ([fileName, values]) => {
        const dataTransfer = new window.DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(values)], fileName));
        window.dispatchEvent(new window.DragEvent('drop', { dataTransfer, cancelable: true }));
      },
      [name, [...bytes]],
    );
  }

  async expectSignedIn(name = 'Rowan') {
    await expect(this.heading).toHaveText(name);
    await expect(this.status(/^Signed in$/)).toBeVisible();
  }

  async signIn() {
    await this.submit();
    await this.expectSignedIn();
  }
}

/** The built app in real Electron, on one data folder and one keyring. */
export class App extends Screens {
  electron;
  /** Kept, because Playwright forgets it once the app has ended. */
  process;
  /** Everything the process printed, and everything it sent to the page. */
  seen = [];
  dataFolder;
  communityFile;

  constructor(
    public folder,
    public env,
  ) {
    super();
    this.dataFolder = path.join(folder, '测试 mc=1');
    this.communityFile = path.join(folder, 'community.json');
  }

  get flags() {
    return [PROJECT, ...CONTAINED, `--community=${this.communityFile}`, `--user-data-dir=${this.dataFolder}`];
  }
  get configFile() {
    return path.join(this.dataFolder, 'config.json');
  }
  get config() {
    return JSON.parse(fs.readFileSync(this.configFile, 'utf8'));
  }

  brand(community) {
    fs.writeFileSync(this.communityFile, JSON.stringify({ id: 'test', name: 'Testvale', ...community }));
  }

  async start({ args = [], env = {}, flags = this.flags } = {}) {
    this.electron = await _electron.launch({
      args: [...flags, ...args],
      env: { ...this.env, ...env },
      colorScheme: 'dark',
    });
    this.process = this.electron.process();
    for (const stream of this.process.stdio.slice(1, 3)) stream.on('data', (chunk) => this.seen.push(String(chunk)));
    this.page = await this.electron.firstWindow();
    await this.electron.evaluate(({ BrowserWindow, ipcMain, shell }) => {
      globalThis.record = (value) => (console.log(JSON.stringify(value)), value);
      for (const [channel, handler] of ipcMain._invokeHandlers)
        ipcMain._invokeHandlers.set(channel, async (...input) => globalThis.record(await handler(...input)));
      const { webContents } = BrowserWindow.getAllWindows()[0];
      const send = webContents.send.bind(webContents);
      webContents.send = (channel, value) => send(channel, globalThis.record(value));
      globalThis.opened = [];
      shell.openExternal = async (url) => void globalThis.opened.push(url);
    });
    await this.heading.waitFor();
  }

  /** The next address that the app hands to the system browser. */
  async openedLink() {
    await expect.poll(() => this.electron.evaluate(() => globalThis.opened.length)).toBeGreaterThan(0);
    return this.electron.evaluate(() => globalThis.opened.shift());
  }

  /** What a button copies. It is taken before the clipboard, which tests that run side by side share. */
  async copiedBy(name) {
    await this.electron.evaluate(({ clipboard }) => void (clipboard.writeText = (text) => (globalThis.copied = text)));
    await this.button(name).click();
    await expect(this.status('Copied')).toBeVisible();
    return this.electron.evaluate(() => globalThis.copied);
  }

  /** Closes the window as a player does, and waits for all its processes to end. */
  async close() {
    await this.end(() =>
      this.electron.evaluate(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close())),
    );
  }

  async kill() {
    await this.end(() => this.process.kill('SIGKILL'));
  }

  async restart(options?) {
    await this.close();
    await this.start(options);
  }

  /** Every keychain value of the community, as an independent tool reads it. */
  keychain(service = 'ashgate-test') {
    const search = () =>
      spawnSync('secret-tool', ['search', '--all', 'service', service], {
        env: this.env,
        encoding: 'utf8',
        timeout: 20_000,
      });
    let listing = search();
    // The tool reads one entry at a time, and gives up if the app deletes one meanwhile.
    for (let again = 0; listing.status !== 0 && again < 5; again++) listing = search();
    expect(listing.status, listing.stderr).toBe(0);
    return [...listing.stdout.matchAll(/^secret = (.*)$/gm)]
      .map((match) => match[1])
      .filter((value) => value !== 'probe');
  }

  private async end(how) {
    if (!this.electron) return;
    const child = this.process;
    const ended = child.exitCode === null && child.signalCode === null && once(child, 'exit');
    if (ended) await Promise.all([how(), ended]);
    this.electron = undefined;
    await groupEnded(child.pid);
  }
}
