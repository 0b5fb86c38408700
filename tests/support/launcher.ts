import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { Launcher } from '../../electron/app/launcher';
import { MICROSOFT } from '../../electron/microsoft/endpoints';
import { Http } from '../../electron/net/http';
import { nodeTransport } from '../../electron/net/transport';
import { Scrubber } from '../../electron/support/scrubber';
import { failureOf } from '../../shared/failure';
import { PASSWORD } from '../stand-ins/users';
import { FakeClock, FakeFile, FakeKeychain } from './fakes';
import { removeFolder } from './files';

/** Real HTTP, on which every host but loopback is unknown. */
export const loopbackOnly = (request) =>
  new URL(request.url).hostname === '127.0.0.1'
    ? nodeTransport(request)
    : Promise.reject(Object.assign(new Error('no such host'), { code: 'ENOTFOUND' }));

export const loopbackHttp = (clock = new FakeClock()) => new Http(loopbackOnly, clock);

export const failureIn = (work) => work.then(() => ({ code: 'no failure' }), failureOf);

export function tempFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'ashgate-unit-')));
  onTestFinished(() => removeFolder(folder));
  return folder;
}

/** A stand-in that is stopped after the test. */
export async function running(starting) {
  const standIn = await starting;
  onTestFinished(() => standIn.stop());
  return standIn;
}

/** A player's computer: the whole app without its window, over storage that outlasts each `start`. */
export class Computer {
  clock = new FakeClock();
  keychain = new FakeKeychain();
  settingsFile = new FakeFile();
  settingsBackup = new FakeFile();
  dataFolder = tempFolder();
  microsoftEndpoints = MICROSOFT;
  /** Resolved by tests that want names and skins read after each check. */
  firstScreenShown = new Promise(() => {});
  openBrowser = () => {};
  logged = [];
  /** The view as of the last change that the page was told of. */
  published;
  community;
  launcher;

  constructor(servers, community = {}) {
    const authServers = servers.map(({ root }) => ({ url: root }));
    this.community = { id: 'test', name: 'Testvale', links: [], allowOtherServers: true, authServers, ...community };
  }

  get core() {
    return this.launcher.core;
  }
  get view() {
    return this.launcher.view();
  }
  get active() {
    return this.view.accounts.find(({ id }) => id === this.view.activeAccountId);
  }

  /** Starts without waiting for the first check. */
  open() {
    this.clock.timers.clear();
    this.launcher = new Launcher({
      ...this,
      transport: loopbackOnly,
      scrubber: new Scrubber(),
      log: (message) => this.logged.push(message),
      onChange: () => (this.published = this.launcher?.view()),
      about: { version: '1.0.0', testBuild: false },
      communityWarnings: [],
      systemLanguages: () => [],
    });
    this.finishTexturesWithTheTest();
    return this.core.accounts.start();
  }

  async start() {
    await this.open();
    return this;
  }

  signIn({ root, origin }, loginName = 'one@example.com', more = {}) {
    const input = { serverKey: root, shownOrigin: origin, loginName, password: PASSWORD, remember: true };
    return this.launcher.signIns.withPassword({ ...input, ...more });
  }

  /** Heads load in the background, and must not write into a folder that is being removed. */
  private finishTexturesWithTheTest() {
    const download = vi.spyOn(this.core.textures, 'fetch');
    onTestFinished(async () => {
      download.mockResolvedValue(undefined);
      await Promise.allSettled(download.mock.results.map(({ value }) => value));
    });
  }
}
