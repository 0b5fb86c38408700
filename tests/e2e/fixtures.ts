import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, test as base } from '@playwright/test';
import { cacheFolder } from '../../operator/system/cache';
import { startPrivateKeyring } from '../../scripts/lib/desktop';
import { PASSWORD, PROPERTY_SECRET } from '../stand-ins/users';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { filesHolding, removeFolder } from '../support/files';
import { App } from './driver';

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  async folder({}, use) {
    const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'ashgate-e2e-')));
    await use(folder);
    await removeFolder(folder);
  },

  async keyring({ folder }, use) {
    test.skip(process.platform !== 'linux', 'These tests use a private gnome-keyring.');
    const keyring = await startPrivateKeyring(path.join(folder, 'keyring'));
    await use(keyring);
    keyring.stop();
  },

  /** Takes a stand-in that is starting, and stops it after the test. */
  // eslint-disable-next-line no-empty-pattern
  async standIns({}, use) {
    const started = [];
    await use({ started, add: async (starting) => started[started.push(await starting) - 1] });
    await Promise.all(started.map((standIn) => standIn.stop()));
  },

  server: async ({ standIns }, use) => use(await standIns.add(startYggdrasil())),

  /** After every test, the data and temporary folders, the output and the IPC traffic are searched for every secret. */
  async app({ folder, keyring, server, standIns }, use) {
    const temporary = path.join(folder, 'tmp');
    fs.mkdirSync(temporary);
    const app = new App(folder, {
      ...process.env,
      ...keyring.env,
      XDG_CONFIG_HOME: path.join(folder, 'config'),
      // So that the developer's own .minecraft is not read.
      HOME: folder,
      XDG_CACHE_HOME: path.dirname(cacheFolder()),
      TMPDIR: temporary,
      LANGUAGE: 'en_US',
    });
    app.brand({ authServers: [{ url: server.root }] });
    await use(app);
    await app.kill();

    const tokens = standIns.started.flatMap(({ auth, grants, oauth }) => [
      ...(auth?.issued ?? []),
      ...(grants ?? oauth?.grants ?? []).flatMap((grant) => [grant.access_token, grant.refresh_token]),
    ]);
    const secrets = [PASSWORD, PROPERTY_SECRET, ...tokens.map((token) => token.slice(-24))];
    expect([app.dataFolder, temporary].flatMap((searched) => filesHolding(searched, secrets))).toEqual([]);
    expect(secrets.filter((secret) => app.seen.join('').includes(secret))).toEqual([]);
    expect(
      filesHolding(path.join(app.dataFolder, 'logs'), ['Uncaught', 'Unhandled']).map((log) =>
        fs.readFileSync(log, 'utf8'),
      ),
    ).toEqual([]);
  },
});
