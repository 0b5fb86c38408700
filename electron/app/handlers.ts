import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parseGameAddress } from '../../shared/address';
import type { CommandName, InputOf, OutputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import { BACKUP_FOLDER, folderOfGame } from '../../core/community/games';
import { diagnosticsText } from '../log/diagnostics';
import type { LogFile } from '../log/log';
import type { Application } from './application';

export type Handlers = { [Name in CommandName]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>> };

/** What commands need from the operating system. */
export interface Desktop {
  description(): string;
  openLink(url: string): void;
  openFolder(folder: string): Promise<void>;
  copyText(text: string): Promise<void>;
  pickFile(): Promise<string | undefined>;
  pickFolder(): Promise<string | undefined>;
}

/** Each command of the IPC contract, handed to the service that does it. */
export function createHandlers(application: Application, desktop: Desktop, logFile: LogFile): Handlers {
  const { services, signInCommands, profiles, game, preferences } = application;
  const { tasks, servers, accounts, settings, env } = services;

  let pickedFolder: string | undefined;
  const openInGame = async (name: string): Promise<void> => {
    const folder = path.join(folderOfGame(await application.gameFolder.open(), preferences.game), name);
    fs.mkdirSync(folder, { recursive: true });
    await desktop.openFolder(folder);
  };
  return {
    getSnapshot: () => {
      // Only a page that has just loaded asks, and it has nothing typed.
      application.setTyping(false);
      return application.view();
    },
    cancel: ({ task }) => tasks.cancel(task),

    chooseServer: ({ key }) => signInCommands.yggdrasil.chooseServer(key),
    addServer: ({ address }) => tasks.run('addServer', (signal) => servers.add(address, signal)),
    removeServer: ({ key }) => servers.remove(key),

    signInWithPassword: (input) => signInCommands.withPassword(input),
    signInWithBrowser: (input) => signInCommands.withBrowser(input),
    signInWithMicrosoft: (input) => signInCommands.withMicrosoft(input),
    chooseProfile: ({ id }) => services.signInFlow.chooseProfile(id),

    switchAccount: ({ id }) => accounts.switchTo(id),
    retry: () => {
      settings.flush();
      return accounts.retry();
    },
    networkRestored: () => accounts.wake(),
    signOut: ({ id }) => accounts.signOut(id),
    signOutEverywhere: (input) => signInCommands.signOutEverywhere(input),

    getTexture: ({ id }) => services.textures.dataUrl(id),
    uploadTexture: (texture) =>
      tasks.run('texture', async (signal) => (await profiles()).wardrobe.upload(texture, signal)),
    resetTexture: ({ kind }) => tasks.run('texture', async (signal) => (await profiles()).wardrobe.reset(kind, signal)),
    wearCape: ({ id }) => tasks.run('texture', async (signal) => (await profiles()).wardrobe.wearCape(id, signal)),

    play: ({ join }) => application.play(join),
    listVersions: () => tasks.run('listVersions', async (signal) => (await game()).listVersions(signal)),
    testConnection: () => application.testConnection(),
    pingGameServer: async () => {
      const address = parseGameAddress(preferences.game.server ?? '');
      if (!address) throw new Failed('notOffered');
      return (await import('../../core/minecraft/ping')).pingServer(address);
    },

    setPreferences: (changes) => {
      if (changes.gameId !== undefined) application.playState.forgetOutcome();
      return preferences.change(changes);
    },
    browseForJava: () => desktop.pickFile(),
    openGameFolder: () => openInGame(''),
    moveGameFolder: async ({ isSure }) => {
      const chosen = (pickedFolder = isSure ? pickedFolder : await desktop.pickFolder());
      const question = chosen && !isSure ? application.gameFolder.questionAbout(chosen) : undefined;
      if (chosen && !question)
        await application.onGameFolder((commands, signal) => commands.moveFolder(chosen, signal));
      return question;
    },
    stopGame: () => application.runningGame.stop(),
    applyCure: () => application.cureAndPlay(),
    repair: ({ resetsEdits }) => application.onGameFolder((commands, signal) => commands.repair(resetsEdits, signal)),
    setProxy: async (input) => {
      await application.proxy.change(input);
      accounts.wake();
    },
    listMods: () => tasks.run('listMods', async (signal) => (await game()).listMods(signal)),
    chooseMod: async (input) => (await game()).chooseMod(input),
    dismissPackReport: () => application.playState.report(undefined),
    openBackups: () => openInGame(BACKUP_FOLDER),
    setTyping: ({ isTyping }) => application.setTyping(isTyping),
    markNewsSeen: () => application.news.markSeen(),
    installUpdate: () => application.installUpdate(),
    openLink: ({ url }) => desktop.openLink(url),
    copyText: ({ text }) => desktop.copyText(text),
    copyDiagnostics: () =>
      desktop.copyText(
        diagnosticsText({
          view: application.view(),
          system: desktop.description(),
          homeFolder: homedir(),
          logLines: logFile.lastLines(40),
          scrub: (text) => env.scrubber.scrub(text),
        }),
      ),
    dismissNotice: ({ code }) => services.notices.clear(code),
  };
}
