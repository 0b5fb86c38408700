import fsp from 'node:fs/promises';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { loadLanguage } from '../../shared/load-language';
import type { AppView, ConnectionReport } from '../../shared/view';
import { lazy } from '../../core/async/lazy';
import { gamesOf } from '../../core/community/games';
import { systemName } from '../../core/community/schema';
import { GameFolder } from '../install/game-folder';
import type { GameCommands } from '../play/game-commands';
import { PlayState } from '../play/play-state';
import { type Ending, RunningGame } from '../play/running-game';
import type { JavaHost } from '../install/windows/spelling';
import type { Computer } from '../../core/minecraft/instances';
import type { ProxyControl } from '../../core/net/proxy';
import { PlayerPreferences } from '../preferences/player-preferences';
import { ProxySetting } from '../preferences/proxy-setting';
import { NewsBoard } from '../updates/news-board';
import type { ProfileServices } from './profile-services';
import { type Environment, Services } from './services';
import { SignInCommands } from './sign-in-commands';
import type { UpdateEnvironment, UpdateServices } from './update-services';
import { accountView, communityView, gameView, serverView } from './view';

export interface ApplicationEnvironment extends Omit<Environment, 'onServerAnswered' | 'language'>, UpdateEnvironment {
  proxyControl: ProxyControl;
  /** The official launcher's folder, which is only read. */
  minecraftFolder?: string;
  /** Where to look for other launchers. */
  playersComputer?: Computer;
  /** Where tests put another system's ways. */
  javaHost?: JavaHost;
  languageFlag?: string;
  systemLanguages: () => string[];
  openBrowser: (url: string) => void;
  /** Work that can wait does so until this resolves. */
  firstScreenShown: Promise<void>;
}

/** Leaves the first screen time to settle. */
const PRELOAD_DELAY_MS = 700;
const FIRST_LOOK_JITTER_MS = 1000;

/** The whole app without its window: the services, the parts that load late, and the view of them all. */
export class Application {
  readonly services: Services;
  readonly signInCommands: SignInCommands;
  readonly preferences: PlayerPreferences;
  readonly playState: PlayState;
  readonly proxy: ProxySetting;
  readonly gameFolder: GameFolder;
  readonly runningGame: RunningGame;
  readonly news: NewsBoard;
  private readonly firstAccount: Promise<void>;
  private loadedUpdates: UpdateServices | undefined;
  private isTyping = false;
  private hasThings = false;

  readonly updates = lazy(async (): Promise<UpdateServices> => {
    const loaded = await import('./update-services');
    const isHeld = (): boolean => this.isTyping || this.services.signInFlow.step.step !== 'idle' || this.isGameBusy;
    return (this.loadedUpdates = new loaded.UpdateServices(this.env, this.services, this.news, isHeld));
  });

  readonly profiles = lazy(
    async (): Promise<ProfileServices> => new (await import('./profile-services')).ProfileServices(this.services),
  );

  readonly game = lazy(async (): Promise<GameCommands> => {
    const loaded = await import('../play/game-commands');
    const { http, accounts, servers } = this.services;
    const { about, clock, scrubber, log } = this.env;
    return new loaded.GameCommands({
      http,
      accounts,
      clock,
      log,
      gameFolder: this.gameFolder,
      minecraftFolder: this.env.minecraftFolder,
      playersComputer: this.env.playersComputer,
      running: this.runningGame,
      notices: this.services.notices,
      javaHost: this.env.javaHost,
      stores: this.env.packStores,
      builtInGames: this.env.keptFeed ? gamesOf(this.env.keptFeed.builtIn.community) : [],
      followFeed: async () =>
        void (this.env.community.value.updates && (await (await this.updates()).catchUpForPlay())),
      proxyFor: (url) => this.proxy.serverFor(url),
      launcherVersion: about.version,
      state: this.playState,
      preferences: this.preferences,
      currentName: async (...input) => (await this.profiles()).wardrobe.currentName(...input),
      metadataOf: async (root, cachedOnly) =>
        (cachedOnly ? servers.cached(root) : await servers.resolveRoot(root))?.metadata,
      scrub: (text) => scrubber.scrub(text),
    });
  });

  constructor(private readonly env: ApplicationEnvironment) {
    const { community, languageFlag, systemLanguages, dataFolder, clock, scrubber, log } = env;
    const onChange = (): void => {
      this.loadedUpdates?.applyIfFree();
      env.onChange();
    };
    let noteAccount = (): void => {};
    this.firstAccount = new Promise((resolve) => (noteAccount = resolve));
    this.gameFolder = new GameFolder(dataFolder, systemName(community.value));
    this.services = new Services({
      ...env,
      onChange: () => {
        // The settings can change before the services are all there.
        this.playState?.follow(this.services.accounts.active?.id);
        if (this.playState && this.services.accounts.active) noteAccount();
        onChange();
      },
      language: () => this.preferences.language,
      onServerAnswered: (signIn) =>
        void env.firstScreenShown.then(this.profiles).then(({ wardrobe }) => wardrobe.update(signIn)),
    });
    const { settings, accounts, tasks, notices, vault } = this.services;
    this.proxy = new ProxySetting({ settings, vault, notices, scrubber, dataFolder, control: env.proxyControl });
    this.news = new NewsBoard(dataFolder, community, settings);
    this.playState = new PlayState(tasks, onChange);
    this.preferences = new PlayerPreferences({ settings, community, accounts, languageFlag, systemLanguages });
    const scrub = (text: string): string => scrubber.scrub(text);
    const onEnding = (ending: Ending): Promise<void> =>
      this.game()
        .then((game) => game.showEnding(ending))
        .catch((error: unknown) => log('The end of the game was not understood', error));
    this.runningGame = new RunningGame({ dataFolder, clock, accounts, state: this.playState, scrub, log, onEnding });
    this.signInCommands = new SignInCommands(this.services, {
      openBrowser: env.openBrowser,
      browserDoneText: async () => (await loadLanguage(this.preferences.language))('browser.done'),
      skinOf: async (api, uuid) => (await this.profiles()).skinOf(api, uuid),
    });

    const showProblems = (): void => {
      notices.set('communityWarnings', community.problems.length > 0 && !community.isStale);
      notices.set('communityBroken', community.isStale);
    };
    showProblems();
    community.onChange(showProblems);
    community.onChange(onChange);
    void env.firstScreenShown.then(() => this.beginChores());
  }

  private beginChores(): void {
    const { clock, community, dataFolder } = this.env;
    // Version 1.1 kept a picture of the home screen there, with the player's name.
    void fsp.rm(path.join(dataFolder, 'last-screen.json'), { force: true }).catch(() => {});
    const lookIfNeeded = (): void => {
      if (community.value.updates ?? this.news.address) void this.updates().then((updates) => updates.look());
    };
    clock.after(clock.random() * FIRST_LOOK_JITTER_MS, lookIfNeeded);
    community.onChange(() => this.loadedUpdates ?? lookIfNeeded());
    clock.after(PRELOAD_DELAY_MS, () => void this.firstAccount.then(() => this.getReadyToPlay()));
  }

  private async getReadyToPlay(): Promise<void> {
    const game = await this.game();
    this.env.community.onChange(() => this.lookAhead());
    this.lookAhead();
    if (!this.preferences.chosen.hasSeenOffer && game.bringing.isWorthOffering) {
      this.hasThings = true;
      this.env.onChange();
    }
    if (!this.isGameBusy) await game.getReady();
  }

  /** Reads the chosen game's pack, and fetches its update, while the player does something else. */
  lookAhead(): void {
    void this.game().then(({ place }) => place.lookAhead());
  }

  private get isGameBusy(): boolean {
    return this.playState.isAtWork || this.runningGame.isRunning;
  }

  /** The page has a sign-in half typed, under which the community must not change. */
  setTyping(isTyping: boolean): void {
    this.isTyping = isTyping;
    this.loadedUpdates?.applyIfFree();
  }

  async installUpdate(): Promise<void> {
    if (this.isGameBusy) throw new Failed('updateMustWait');
    await this.services.tasks.run('update', async () => (await this.updates()).selfUpdate?.install());
  }

  play(join: boolean): Promise<void> {
    return this.playState.run(this.services.accounts.active?.id, async (signal) =>
      (await this.game()).play({ join }, signal),
    );
  }

  cureAndPlay(kind: string): Promise<void> {
    return this.playState.run(this.services.accounts.active?.id, async (signal) =>
      (await this.game()).cureAndPlay(kind, signal),
    );
  }

  /** Work on the game folder, which takes Play's turn. */
  onGameFolder(work: (game: GameCommands, signal: AbortSignal) => Promise<void>): Promise<void> {
    return this.playState.run(undefined, async (signal) => work(await this.game(), signal));
  }

  async testConnection(): Promise<ConnectionReport> {
    if (this.playState.isAtWork) throw new Failed('gamePreparing');
    return this.services.tasks.run('testConnection', async (signal) =>
      (await this.profiles()).testConnection(this.preferences.game.server, signal),
    );
  }

  view(): AppView {
    const { services, preferences } = this;
    const servers = services.servers.list();
    return {
      language: preferences.language,
      about: this.env.about,
      community: communityView(this.env.community.value),
      servers: servers.map((server) =>
        serverView(services, server, Boolean(this.signInCommands.yggdrasil.clientIdFor(server))),
      ),
      chosenServerKey: services.servers.chosenKey,
      accounts: services.list.all().map((account) => accountView(services, account, servers)),
      activeAccountId: services.accounts.active?.id,
      signIn: services.signInFlow.step,
      notices: services.notices.list(),
      communityWarnings: this.env.community.problems,
      preferences: preferences.chosen,
      memory: preferences.memory,
      proxy: this.proxy.choice,
      gameFolder: this.gameFolder.path,
      games: preferences.games.map((game) => gameView(game, preferences, this.env.clock.now())),
      chosenGameId: preferences.game.id,
      game: this.playState.current,
      packReport: this.playState.packReport,
      news: this.news.view,
      newsState: this.news.state,
      offersThings: this.hasThings && !preferences.chosen.hasSeenOffer,
      update: this.loadedUpdates?.selfUpdate?.view,
    };
  }
}
