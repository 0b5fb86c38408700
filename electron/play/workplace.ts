import fsp from 'node:fs/promises';
import { lazy } from '../../core/async/lazy';
import { pause } from '../../core/async/waiting';
import { folderOfGame, type Game } from '../../core/community/games';
import type { VerifiedFiles } from '../../core/disk/verified-files';
import { metered } from '../../core/download/progress-meter';
import { hashInName, isAddress } from '../../core/community/locations';
import { sizeOf } from '../../core/disk/copy-tree';
import { choicesFor, isChosen } from '../../core/packs/options';
import { type FoundPack, releaseOf, titleOf } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { readRecord } from '../../core/packs/record';
import { Failed, failureOf } from '../../shared/failure';
import { describeRelease } from '../../shared/loaders';
import type { PackReport } from '../../shared/view';
import { GameInstaller } from '../install/game-installer';
import { requireSupportedComputer } from '../install/plan/java';
import { javaEnvironment } from '../install/plan/java-process';
import { findJava } from '../install/plan/own-java';
import { Spelling, thisHost } from '../install/windows/spelling';
import { clearUpAfter } from './apply-candidate';
import { type Candidate, type Order, stageAhead } from './candidates';
import type { PlayContext, PlayRequest } from './context';
import { FolderLock } from './folder-lock';

/** Lets Java start first. */
const TIDY_DELAY_MS = 500;
const RESUME_MS = 1000;
const LOOK_INTERVAL_MS = 6 * 60 * 60 * 1000;

/** The game folder as this run of the app works in it: its lock, its tools, and what has been read of its packs. */
export class Workplace {
  readonly lock = new FolderLock();
  readonly spelling: Spelling;
  readonly javaEnvironment = lazy(javaEnvironment);
  /** By game id. The latest pack, which may not be installed yet. */
  readonly seenPacks = new Map<string, FoundPack>();
  /** By version: when its files were last compared with what is published. */
  private readonly lookedAt = new Map<string, number>();

  private lookingAhead = new AbortController();

  constructor(readonly context: PlayContext) {
    this.spelling = new Spelling(context.javaHost ?? thisHost);
  }

  orderFor(game: Game, request: PlayRequest): Order {
    const { preferences, builtInGames } = this.context;
    const { javaPath, gameVersion } = preferences.chosen;
    return {
      ...request,
      game,
      builtIn: builtInGames.find(({ id }) => id === game.id),
      choices: preferences.notesOn(game).mods ?? {},
      version: game.version || game.pack ? undefined : gameVersion,
      javaPath: javaPath && findJava(javaPath),
      seen: this.seenPacks.get(game.id),
      onFound: (found) => {
        this.seenPacks.set(game.id, found);
        this.context.state.set(this.context.state.current);
      },
    };
  }

  /** Without a word on the screen. */
  use<T>(game: Game, signal: AbortSignal, work: (installer: GameInstaller) => Promise<T>, more = {}): Promise<T> {
    const { gameFolder, http, clock, minecraftFolder, stores } = this.context;
    const options = { folder: gameFolder.path, http, clock, minecraftFolder, stores, mirror: game.mirror, signal };
    return GameInstaller.use({ ...options, ...more }, work);
  }

  async findPack(game: Game, { options, downloader }: GameInstaller): Promise<FoundPack> {
    const folder = folderOfGame(options.folder, game);
    const finder = PackFinder.inGameFolder(folder, { ...options, downloader }, game);
    const found = await finder.find(game.pack ?? '', [this.seenPacks.get(game.id), readRecord(folder)?.found]);
    this.seenPacks.set(game.id, found);
    return found;
  }

  async install<T>(
    game: Game,
    signal: AbortSignal,
    verified: VerifiedFiles | undefined,
    work: (installer: GameInstaller) => Promise<T>,
  ): Promise<T> {
    const { clock, state, gameFolder } = this.context;
    state.set({ state: 'preparing' });
    await gameFolder.open();
    return metered(
      clock,
      (progress) => state.set({ state: 'downloading', progress }),
      (onProgress) => this.use(game, signal, work, { onProgress, verified }),
    );
  }

  noteReady(
    { game, choices: asked }: Order,
    { found, choices, release, failure, changes, worldsBackedUp }: Candidate & PackReport,
  ): void {
    const { preferences, state, log } = this.context;
    if (game.pack)
      preferences.note(game, {
        // The dialog may have been used during the download.
        mods: choicesFor(
          found.pack,
          preferences.notesOn(game).mods === asked ? choices : { ...choices, ...preferences.notesOn(game).mods },
        ),
        release: describeRelease(release.version, release.loader),
        packName: titleOf(found.pack),
        downloadBytes: undefined,
      });
    if (failure) log(`The installed game was kept: ${Failed.from(failure).message}`);
    if (changes || failure || worldsBackedUp) state.report({ changes, failure, worldsBackedUp });
  }

  /** Runs beside the game, gives way to anything else, and may fail. Resolves to whether it had to give way. */
  inBackground(
    game: Game,
    delayMs: number,
    work: (installer: GameInstaller) => Promise<void>,
    outer?: AbortSignal,
  ): Promise<boolean> {
    const { clock, log } = this.context;
    const run = (signal: AbortSignal): Promise<boolean> =>
      pause(clock, delayMs, signal)
        .then(() => this.use(game, signal, work, { isGentle: true }))
        .then(
          () => false,
          (error: unknown) => {
            log(`Background work ended early: ${failureOf(error).code}`);
            return signal.aborted && !outer?.aborted;
          },
        );
    return this.lock.hold('background', run, outer).catch(() => false);
  }

  /** Before the first Play only the pack's name and size are noted. After it, an update is staged for the next. */
  lookAhead(): void {
    const { preferences, gameFolder, clock, state, running } = this.context;
    const { game, chosen } = preferences;
    const fetches = chosen.fetchesAhead !== false;
    this.lookingAhead.abort();
    if (
      state.isAtWork ||
      running.isRunning ||
      !game.pack ||
      (isAddress(game.pack) && !hashInName(game.pack) && !fetches)
    )
      return;
    const { signal } = (this.lookingAhead = new AbortController());
    const look = async (installer: GameInstaller): Promise<void> => {
      const folder = folderOfGame(await gameFolder.open(), game);
      const [found, record] = [await this.findPack(game, installer), readRecord(folder)];
      const { version, loader } = releaseOf(game, found.pack);
      if (!record) {
        const downloadBytes = sizeOf(found.pack.files.filter((file) => file.urls && isChosen(file, {})));
        preferences.note(game, {
          downloadBytes,
          packName: titleOf(found.pack),
          release: version && describeRelease(version, loader),
        });
      } else if (fetches && record.found.signature !== found.signature)
        await stageAhead(installer, this.orderFor(game, {}));
    };
    void this.inBackground(game, 0, look, signal).then(
      (gaveWay) => gaveWay && clock.after(RESUME_MS, () => this.lookAhead()),
    );
  }

  tidyUp(game: Game, candidate: Candidate): void {
    const { clock, preferences } = this.context;
    const { plan, release, finder } = candidate;
    void this.inBackground(game, TIDY_DELAY_MS, async (installer) => {
      await installer.noteUse(plan);
      await clearUpAfter(candidate, installer);
      if (finder.wasLate && game.pack) await finder.with(installer.downloader).fetchAhead(game.pack);
      if (Math.abs(clock.now() - (this.lookedAt.get(plan.version.id) ?? 0)) < LOOK_INTERVAL_MS) return;
      await installer.lookForRepublished({ ...release, javaPath: preferences.chosen.javaPath && plan.javaPath });
      this.lookedAt.set(plan.version.id, clock.now());
    });
  }

  move(parent: string, signal: AbortSignal): Promise<void> {
    const { state, clock, gameFolder } = this.context;
    state.set({ state: 'moving' });
    return metered(
      clock,
      (progress) => state.set({ state: 'moving', progress }),
      (onProgress) => gameFolder.moveInto(parent, signal, onProgress),
    );
  }

  /** Before anything is downloaded. A folder that the player chose is not moved behind their back. */
  async requireUsable(signal: AbortSignal, playerName = ''): Promise<void> {
    const { gameFolder, preferences, notices } = this.context;
    const { javaPath = '' } = preferences.chosen;
    requireSupportedComputer();
    if (!(await this.spelling.holds(playerName))) throw new Failed('unspellableName', { subject: playerName });
    if (!(await this.spelling.holds(javaPath))) throw new Failed('unspellableJava', { subject: javaPath });
    if (await this.spelling.holdsPath(gameFolder.path)) return;
    const refuge = gameFolder.isUsual && (await this.spelling.findRefuge());
    if (!refuge) throw new Failed('unspellableFolder', { subject: gameFolder.path });
    await this.move(refuge, signal).finally(() => fsp.rmdir(refuge).catch(() => {}));
    notices.raise('gameFolderMoved');
  }
}
