import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import { parseGameAddress } from '../../shared/address';
import type { CommandName, InputOf, OutputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import { BACKUP_FOLDER, folderOfGame } from '../../core/community/games';
import { diagnosticsText } from '../log/diagnostics';
import type { LogFile } from '../log/log';
import type { Outcome } from '../play/crash/outcome';
import type { Application } from './application';

export type Handlers = { [Name in CommandName]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>> };

/** What commands need from the operating system. */
export interface Desktop {
  description(): string;
  openLink(url: string): void;
  openFolder(folder: string): Promise<void>;
  copyText(text: string): Promise<void>;
  /** Resolves to whether the player chose a place. */
  saveText(name: string, text: string): Promise<boolean>;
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
  const diagnostics = (logLines: string[]): string =>
    diagnosticsText({
      logLines,
      view: application.view(),
      system: desktop.description(),
      homeFolder: homedir(),
      scrub: (text) => env.scrubber.scrub(text),
    });
  const lastCrash = async (): Promise<Outcome> => (await game()).lastCrash ?? Promise.reject(new Failed('notOffered'));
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

    setPreferences: async ({ proxy, ...typed }) => {
      const changes = await preferences.checked(typed);
      if (proxy) await application.proxy.change(proxy).then(() => accounts.wake());
      if (changes.gameId !== undefined) application.playState.forgetOutcome();
      preferences.change(changes);
      if (changes.gameId !== undefined || changes.fetchesAhead !== undefined) application.lookAhead();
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
    applyCure: ({ kind }) => application.cureAndPlay(kind),
    dismissOutcome: () => application.playState.dismiss(),
    openCrashReport: async () => {
      const { reportFile } = await lastCrash();
      if (reportFile) await desktop.openFolder(reportFile);
    },
    saveReport: async () => {
      const text = diagnostics([
        await (await import('../play/crash/operator-report')).operatorReport(await lastCrash()),
      ]);
      return desktop.saveText(`crash-${new Date().toJSON().slice(0, 10)}.txt`, text);
    },
    repair: ({ resetsEdits }) => application.onGameFolder((commands, signal) => commands.repair(resetsEdits, signal)),
    listMods: () => tasks.run('listMods', async (signal) => (await game()).mods.list(signal)),
    chooseMod: async (input) => (await game()).mods.choose(input),
    addOwnFile: async (input) => (await game()).mods.add(input),
    removeOwnFile: async ({ id }) => (await game()).mods.remove(id),
    getModIcon: async ({ id }) => (await game()).mods.icon(id),
    listThings: async () => (await game()).bringing.sources(),
    bringThings: (input) => tasks.run('bringThings', async (signal) => (await game()).bringing.bring(input, signal)),
    dismissPackReport: () => application.playState.report(undefined),
    openBackups: () => openInGame(BACKUP_FOLDER),
    setTyping: ({ isTyping }) => application.setTyping(isTyping),
    markNewsSeen: () => application.news.markSeen(),
    installUpdate: () => application.installUpdate(),
    openLink: ({ url }) => desktop.openLink(url),
    copyText: ({ text }) => desktop.copyText(text),
    copyDiagnostics: () => desktop.copyText(diagnostics(logFile.lastLines(40))),
    dismissNotice: ({ code }) => services.notices.clear(code),
  };
}
