import { totalmem } from 'node:os';
import path from 'node:path';
import { chooseLanguage, messagesFor } from '../../shared/languages';
import type { AppView, FileProblem, GameState } from '../../shared/view';
import { MAX_MEMORY_MB, MIN_MEMORY_MB } from '../community/schema';
import type { GameService } from '../game/game-service';
import { lazy } from '../support/async';
import { Core, type Environment } from './core';
import type { Players } from './players';
import { SignIns } from './sign-ins';
import { accountView, communityView, serverView } from './view';

export interface LauncherEnvironment extends Omit<Environment, 'onAccountReady'> {
  about: AppView['about'];
  communityWarnings: FileProblem[];
  languageFlag?: string;
  systemLanguages(): string[];
  openBrowser: (url: string) => void;
  /** Work that can wait does so until this resolves. */
  firstScreenShown: Promise<void>;
}

/** The whole app without its window: the core, the parts that load late, and the view of them all. */
export class Launcher {
  readonly core: Core;
  readonly signIns: SignIns;
  readonly gameFolder: string;
  private gameState: GameState = { state: 'idle' };
  /** The account that Play was last pressed for. */
  private playerId: string | undefined;

  readonly players = lazy(async (): Promise<Players> => new (await import('./players')).Players(this.core));

  readonly game = lazy(async (): Promise<GameService> => {
    const { GameService } = await import('../game/game-service');
    const { http, accounts, servers, settings } = this.core;
    const { community, about, clock, scrubber, log, onChange } = this.env;
    return new GameService({
      ...{ http, accounts, clock, log },
      folder: this.gameFolder,
      game: community.game,
      launcherVersion: about.version,
      currentName: async (...input) => (await this.players()).wardrobe.currentName(...input),
      metadataOf: async (root, cachedOnly) =>
        (cachedOnly ? servers.cached(root) : await servers.resolveRoot(root))?.metadata,
      preferences: () => ({
        ...settings.data.preferences,
        memoryMb: settings.data.preferences.memoryMb ?? this.memory.defaultMb,
      }),
      scrub: (text) => scrubber.scrub(text),
      onState: (state) => {
        this.gameState = state;
        onChange();
      },
    });
  });

  constructor(private readonly env: LauncherEnvironment) {
    this.gameFolder = path.join(env.dataFolder, 'game');
    this.core = new Core({
      ...env,
      onChange: () => {
        this.followAccount();
        env.onChange();
      },
      onAccountReady: (signIn) =>
        void env.firstScreenShown.then(this.players).then(({ wardrobe }) => wardrobe.update(signIn)),
    });
    if (env.communityWarnings.length > 0) this.core.notices.raise('communityWarnings');
    this.signIns = new SignIns(this.core, {
      openBrowser: env.openBrowser,
      browserDoneText: () => messagesFor(this.language)['browser.done'],
      skinOf: async (api, uuid) => (await this.players()).skinOf(api, uuid),
    });
  }

  get language(): string {
    const { settings, accounts } = this.core;
    const { languageFlag, community } = this.env;
    return chooseLanguage([
      settings.data.preferences.language,
      languageFlag,
      community.language,
      ...this.env.systemLanguages(),
      // Last, because many servers give every user the site's own language.
      accounts.active?.preferredLanguage,
    ]);
  }

  /** The community's wish, but never so much that the system is left without memory. */
  get memory(): AppView['memory'] {
    const maxMb = Math.min(Math.floor(totalmem() / 2 ** 20), MAX_MEMORY_MB);
    const wishedMb = this.env.community.game?.memoryMb ?? (maxMb > 7000 ? 4096 : 2048);
    return { minMb: MIN_MEMORY_MB, defaultMb: Math.min(wishedMb, Math.floor((maxMb * 0.75) / 256) * 256), maxMb };
  }

  play(join: boolean): Promise<void> {
    return this.core.tasks.run('play', async (signal) => {
      this.playerId = this.core.accounts.active?.id;
      await this.core.tasks.cancel('testConnection');
      await (await this.game()).play(join, signal);
    });
  }

  view(): AppView {
    const { core } = this;
    const servers = core.servers.list();
    return {
      language: this.language,
      about: this.env.about,
      community: communityView(this.env.community),
      servers: servers.map((server) => serverView(core, server, Boolean(this.signIns.clientIdFor(server)))),
      chosenServerKey: core.servers.chosenKey,
      accounts: core.list.all().map((account) => accountView(core, account, servers)),
      activeAccountId: core.accounts.active?.id,
      signIn: core.signInFlow.step,
      notices: core.notices.list(),
      communityWarnings: this.env.communityWarnings,
      preferences: core.settings.data.preferences,
      memory: this.memory,
      game: this.gameState,
    };
  }

  /** The game must not start as an account that the player has left. The install continues at the next Play. */
  private followAccount(): void {
    if (!this.playerId || this.playerId === this.core.accounts.active?.id) return;
    this.playerId = undefined;
    void this.core.tasks.cancel('play');
    if (this.gameState.state === 'failed') this.gameState = { state: 'idle' };
  }
}
