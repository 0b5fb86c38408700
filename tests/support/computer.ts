import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { Application } from '../../electron/app/application';
import { CurrentCommunity } from '../../core/community/current';
import { Scrubber } from '../../core/log/scrubber';
import { Http } from '../../core/net/http';
import { nodeTransport } from '../../core/net/transport';
import { KeptFeed } from '../../electron/updates/kept-feed';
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
  microsoftStandIn;
  /** Resolved by tests that want names and skins read after each check. */
  firstScreenShown = new Promise(() => {});
  openBrowser = () => {};
  proxyControl = { use: () => {}, serverFor: async () => undefined };
  minecraftFolder;
  playersComputer;
  surroundings = { platform: 'linux', arch: 'x64', execPath: '/usr/lib/app', argv: ['app'], env: {} };
  electronVersion = '45.0.0';
  /** What it asked the system to start or open. */
  handedOver = [];
  programControl = {
    restartWith: (command) => this.handedOver.push(command),
    open: async (file) => this.handedOver.push(file),
  };
  about = { version: '1.0.0', testBuild: false };
  builtAt;
  javaHost;
  logged = [];
  /** The view as of the last change that the page was told of. */
  published;
  community;
  application;

  constructor(servers, community = {}) {
    const authServers = servers.map(({ root }) => ({ url: root }));
    this.community = { id: 'test', name: 'Testvale', links: [], allowOtherServers: true, authServers, ...community };
  }

  get services() {
    return this.application.services;
  }
  get view() {
    return this.application.view();
  }
  get active() {
    return this.view.accounts.find(({ id }) => id === this.view.activeAccountId);
  }

  /** Starts without waiting for the first check. */
  open() {
    this.clock.timers.clear();
    const keptFeed = new KeptFeed(this.dataFolder, { community: this.community, builtAt: this.builtAt });
    this.application = new Application({
      ...this,
      community: new CurrentCommunity(keptFeed.community),
      keptFeed,
      packStores: [keptFeed.filesFolder],
      transport: loopbackOnly,
      scrubber: new Scrubber(),
      log: (message) => this.logged.push(message),
      onChange: () => (this.published = this.application?.view()),
      systemLanguages: () => [],
    });
    this.finishTexturesWithTheTest();
    return this.services.accounts.start();
  }

  async start() {
    await this.open();
    return this;
  }

  signIn({ root, origin }, loginName = 'one@example.com', more = {}) {
    const input = { serverKey: root, shownOrigin: origin, loginName, password: PASSWORD, remember: true };
    return this.application.signInCommands.withPassword({ ...input, ...more });
  }

  /** Heads load in the background, and must not write into a folder that is being removed. */
  private finishTexturesWithTheTest() {
    const download = vi.spyOn(this.services.textures, 'fetch');
    onTestFinished(async () => {
      download.mockResolvedValue(undefined);
      await Promise.allSettled(download.mock.results.map(({ value }) => value));
    });
  }
}
