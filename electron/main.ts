import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { app, powerMonitor } from 'electron';
import { chooseLanguage } from '../shared/languages';
import type { BrokenView, FileProblem } from '../shared/view';
import { Application } from './app/application';
import { createHandlers } from './app/handlers';
import { systemClock } from '../core/async/clock';
import { CurrentCommunity } from '../core/community/current';
import { followEdits } from '../core/community/follow-edits';
import { readCommunity } from '../core/community/read';
import { type Community, PLAIN_ASHGATE, systemName } from '../core/community/schema';
import { LogFile } from './log/log';
import { Scrubber } from '../core/log/scrubber';
import { desktop, minecraftFolder } from './shell/desktop';
import { registerCommands } from './shell/ipc';
import { restartWith, runApp } from './shell/lifecycle';
import { Network } from './shell/network';
import { readStartOptions } from './shell/start-options';
import { WhilePlaying } from './shell/while-playing';
import { AppWindow } from './shell/window';
import { osKeychain } from './storage/keychain';
import { storeFile } from './storage/store-file';
import { builtAtIn } from '../core/feed/built-at';
import { KeptFeed } from './updates/kept-feed';

const options = readStartOptions();
const reading = options.communityFile
  ? readCommunity(options.communityFile)
  : { community: PLAIN_ASHGATE, errors: [], warnings: [] };
// A broken file names no community, so it gets a folder that belongs to none.
const folderName = reading.community ? systemName(reading.community) : 'ashgate.broken';
// A preview opens beside the operator's own installed copy.
const dataFolder =
  options.dataFolder ?? path.join(app.getPath('appData'), folderName + (options.isPreview ? '.preview' : ''));
app.setPath('userData', dataFolder);

const scrubber = new Scrubber();
const logFile = new LogFile(path.join(dataFolder, 'logs'), scrubber);
const log = logFile.write;
const window = new AppWindow(options.devServer);
process.on('uncaughtException', (error) => log('Uncaught', error));
process.on('unhandledRejection', (error) => log('Unhandled', error));

function startApplication(first: Community): void {
  const builtInFolder = path.join(app.getAppPath(), 'community');
  const builtAt = options.communityFile?.startsWith(builtInFolder) ? builtAtIn(builtInFolder) : undefined;
  const keptFeed = options.isPreview ? undefined : new KeptFeed(dataFolder, { community: first, builtAt });
  const community = new CurrentCommunity(
    keptFeed?.community ?? first,
    reading.warnings.filter(({ code }) => code !== 'guessedEncoding'),
  );
  const network = new Network();
  const whilePlaying = new WhilePlaying(window, () => showWindow());
  const application: Application = new Application({
    community,
    dataFolder,
    scrubber,
    log,
    about: {
      version: app.getVersion(),
      testBuild: existsSync(path.join(path.dirname(process.execPath), 'TEST-RUNTIME')),
    },
    microsoftStandIn: options.microsoftStandIn,
    languageFlag: options.languageFlag,
    systemLanguages: () => app.getPreferredSystemLanguages(),
    transport: network.transport,
    proxyControl: network,
    keptFeed,
    packStores: keptFeed && [path.join(builtInFolder, 'packs'), keptFeed.filesFolder],
    surroundings: process,
    electronVersion: process.versions.electron,
    programControl: { restartWith, open: (file) => desktop.openFolder(file) },
    minecraftFolder: minecraftFolder(),
    playersComputer: { home: homedir(), platform: process.platform, env: process.env },
    keychain: osKeychain(systemName(first)),
    settingsFile: storeFile(dataFolder, 'config'),
    settingsBackup: storeFile(dataFolder, 'config.backup'),
    clock: systemClock,
    openBrowser: (url) => desktop.openLink(url),
    firstScreenShown: window.firstShown,
    onChange: () => {
      window.publishSoon();
      if (window.isOpen || whilePlaying.isWaiting)
        whilePlaying.follow(application.playState.current, application.services.settings.data.preferences);
    },
  });
  const { accounts, settings, vault } = application.services;

  registerCommands(createHandlers(application, desktop, logFile), window, log);
  const showWindow = (): void =>
    window.show({
      brand: () => community.value,
      snapshot: () => application.view(),
      place: () => settings.data.window,
      onPlace: (place) => settings.update({ window: place }),
      onReturn: () => accounts.comeBack(),
      log,
    });
  runApp({
    showWindow,
    isWaiting: () => whilePlaying.isWaiting,
    settle: () => accounts.settle().then(() => settings.flush()),
    isStuck: () => vault.isBusy,
    log,
  });
  if (options.isPreview) followEdits(options.communityFile ?? '', community);
  // The keychain read and /validate run while the window is being made.
  void accounts.start();
  void window.firstShown.then(() => powerMonitor.on('resume', () => accounts.wake()));
}

function showProblems(file: string, problems: FileProblem[]): void {
  const snapshot = (): BrokenView => ({
    file,
    problems,
    language: chooseLanguage([options.languageFlag, ...app.getPreferredSystemLanguages()]),
  });
  registerCommands({ getSnapshot: snapshot }, window, log);
  runApp({
    showWindow: () => window.show({ brand: () => PLAIN_ASHGATE, snapshot, log }),
    settle: async () => {},
    isStuck: () => false,
    log,
  });
}

if (!app.requestSingleInstanceLock()) app.exit(0);
else if (reading.community) startApplication(reading.community);
else showProblems(options.communityFile ?? '', reading.errors);
