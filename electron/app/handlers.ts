import fs from 'node:fs/promises';
import { homedir } from 'node:os';
import { parseGameAddress } from '../../shared/address';
import type { CommandName, InputOf, OutputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import { diagnosticsText } from '../support/diagnostics';
import type { LogFile } from '../support/log';
import type { Launcher } from './launcher';

export type Handlers = { [Name in CommandName]: (input: InputOf<Name>) => OutputOf<Name> | Promise<OutputOf<Name>> };

/** What commands need from the operating system. */
export interface Desktop {
  description(): string;
  openLink(url: string): void;
  openFolder(folder: string): Promise<void>;
  copyText(text: string): Promise<void>;
  pickFile(): Promise<string | undefined>;
}

/** Each command of the IPC contract, handed to the service that does it. */
export function createHandlers(launcher: Launcher, desktop: Desktop, logFile: LogFile): Handlers {
  const { core, signIns, players, game } = launcher;
  const { tasks, servers, accounts, settings, env } = core;

  return {
    getSnapshot: () => launcher.view(),
    cancel: ({ task }) => tasks.cancel(task),

    chooseServer: ({ key }) => signIns.chooseServer(key),
    addServer: ({ address }) => tasks.run('addServer', (signal) => servers.add(address, signal)),
    removeServer: ({ key }) => servers.remove(key),

    signInWithPassword: (input) => signIns.withPassword(input),
    signInWithBrowser: (input) => signIns.withBrowser(input),
    signInWithMicrosoft: (input) => signIns.withMicrosoft(input),
    chooseProfile: ({ id }) => core.signInFlow.chooseProfile(id),

    switchAccount: ({ id }) => accounts.switchTo(id),
    retry: () => {
      settings.flush();
      return accounts.retry();
    },
    networkRestored: () => accounts.wake(),
    signOut: ({ id }) => accounts.signOut(id),
    signOutEverywhere: (input) => signIns.signOutEverywhere(input),

    getTexture: ({ id }) => core.textures.dataUrl(id),
    uploadTexture: (texture) =>
      tasks.run('texture', async (signal) => (await players()).wardrobe.upload(texture, signal)),
    resetTexture: ({ kind }) => tasks.run('texture', async (signal) => (await players()).wardrobe.reset(kind, signal)),
    wearCape: ({ id }) => tasks.run('texture', async (signal) => (await players()).wardrobe.wearCape(id, signal)),

    play: ({ join }) => launcher.play(join),
    listVersions: () => tasks.run('listVersions', async (signal) => (await game()).listVersions(signal)),
    testConnection: () => tasks.run('testConnection', async (signal) => (await players()).testConnection(signal)),
    pingGameServer: async () => {
      const address = parseGameAddress(env.community.game?.server ?? '');
      if (!address) throw new Failed('notOffered');
      return (await import('../game/server/ping')).pingServer(address);
    },

    setPreferences: async (changes) => {
      const { findJava } = await import('../game/launch/own-java');
      const checked = changes.javaPath ? { ...changes, javaPath: findJava(changes.javaPath) } : changes;
      const merged = Object.entries({ ...settings.data.preferences, ...checked });
      settings.update({ preferences: Object.fromEntries(merged.filter(([, value]) => value)) });
    },
    browseForJava: () => desktop.pickFile(),
    openGameFolder: async () => {
      await fs.mkdir(launcher.gameFolder, { recursive: true });
      await desktop.openFolder(launcher.gameFolder);
    },
    openLink: ({ url }) => desktop.openLink(url),
    copyText: ({ text }) => desktop.copyText(text),
    copyDiagnostics: () =>
      desktop.copyText(
        diagnosticsText({
          view: launcher.view(),
          system: desktop.description(),
          homeFolder: homedir(),
          logLines: logFile.lastLines(40),
          scrub: (text) => env.scrubber.scrub(text),
        }),
      ),
    dismissNotice: ({ code }) => core.notices.clear(code),
  };
}
