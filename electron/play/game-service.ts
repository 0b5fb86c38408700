import fsp from 'node:fs/promises';
import { hostOf, parseGameAddress } from '../../shared/address';
import { isServerFault } from '../../shared/connection';
import { Failed, failureOf } from '../../shared/failure';
import type { Cure } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import { lazy } from '../../core/async/lazy';
import { untilAborted } from '../../core/async/waiting';
import { folderOfGame } from '../../core/community/games';
import type { Notices } from '../log/notices';
import type { ProxyServer } from '../../core/net/proxy';
import type { SavedSignIn } from '../storage/records';
import { type Circumstances, cureFor, remediesFor } from './cures';
import { explainDiskError } from '../../core/disk/disk';
import { VerifiedFiles } from '../../core/disk/verified-files';
import { metered } from '../../core/download/progress-meter';
import { type InstallDependencies, Installs } from './installs';
import { buildCommand } from './launch/arguments';
import { diagnose } from './launch/crash-causes';
import { readReports } from './launch/crash-reports';
import { presetLanguage } from './launch/game-language';
import { type GameExit, startGame } from './launch/game-process';
import { MAX_LINES } from './launch/log-tail';
import { backupName, setAside } from '../../core/packs/backup';
import { ownMods } from '../mods/own-mods';
import { readRecord } from '../../core/packs/record';
import { requireSupportedComputer } from '../install/plan/java';
import { javaEnvironment } from '../install/plan/java-process';
import type { RunningGame } from './running-game';
import { resolveSrv } from '../../core/minecraft/srv';
import { Upkeep } from './after-play';
import { type JavaHost, Spelling, thisHost } from '../install/windows/spelling';
import { systemCodePage } from '../install/windows/system';

/** After an install this long, the token is checked once more. */
const TOKEN_CHECK_LIFETIME_MS = 60_000;

export interface GameDependencies extends InstallDependencies {
  launcherVersion: string;
  /** Gives the community's feed a moment to bring the latest. */
  followFeed(): Promise<void>;
  accounts: Pick<AccountService, 'freshSignIn' | 'hold'>;
  currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly: boolean): Promise<string>;
  /** A server's metadata document; with `cachedOnly`, without asking it. */
  metadataOf(root: string, cachedOnly: boolean): Promise<string | undefined>;
  proxyFor(url: string): Promise<ProxyServer | undefined>;
  scrub: (text: string) => string;
  running: RunningGame;
  notices: Notices;
  javaHost?: JavaHost;
}

/** Play: check the sign-in, install what is missing, start the game and watch it. */
export class GameService {
  private keepsPackOnce = false;
  private releaseToken = (): void => {};
  readonly installs: Installs;
  private readonly upkeep: Upkeep;
  private readonly spelling: Spelling;
  private readonly javaEnvironment = lazy(javaEnvironment);

  constructor(private readonly deps: GameDependencies) {
    this.installs = new Installs(deps);
    this.upkeep = new Upkeep(deps.log);
    this.spelling = new Spelling(deps.javaHost ?? thisHost);
  }

  async getReady(): Promise<void> {
    await this.javaEnvironment();
  }

  play(join: boolean, signal: AbortSignal): Promise<void> {
    return this.onIdleFolder(signal, () => this.launch(join, signal).finally(() => this.releaseToken()));
  }

  moveFolder(parent: string, signal: AbortSignal): Promise<void> {
    return this.onIdleFolder(signal, async () => {
      if (!(await this.spelling.holdsPath(parent))) throw new Failed('unspellableFolder', { subject: parent });
      await this.move(parent, signal);
      this.deps.state.set({ state: 'idle' });
    });
  }

  /** Reads every file again, and replaces what is damaged. */
  repair(resetsEdits: boolean, signal: AbortSignal): Promise<void> {
    return this.onIdleFolder(signal, async () => {
      const { state, preferences } = this.deps;
      requireSupportedComputer();
      await this.requireUsablePaths(signal);
      await this.cure({ kind: 'repair' });
      state.set({ state: 'preparing' });
      await this.installs.install(preferences.game, signal, { resetsEdits });
      state.set({ state: 'idle' });
    });
  }

  /** The cure on offer, never one that the page names. */
  applyCure(signal: AbortSignal): Promise<void> {
    const { current } = this.deps.state;
    const cure = 'cure' in current && current.cure;
    if (!cure) throw new Failed('notOffered');
    return this.onIdleFolder(signal, () => this.cure(cure));
  }

  private async cure(cure: Cure): Promise<void> {
    const { preferences, clock, state } = this.deps;
    const { folder } = this.circumstances;
    if (cure.kind === 'memory') await preferences.change({ memoryMb: cure.memoryMb });
    else if (cure.kind === 'defaultJava') await preferences.change({ javaPath: null });
    else if (cure.kind === 'keepPack') this.keepsPackOnce = true;
    else if (cure.kind === 'repair') {
      const verified = await VerifiedFiles.open(await this.deps.gameFolder.open());
      verified.distrust();
      await verified.save();
    } else {
      for (const file of cure.kind === 'resetConfig' ? [cure.file] : ownMods(folder))
        await setAside(folder, file, backupName(clock.now()));
    }
    state.set({ state: 'idle' });
  }

  private get circumstances(): Circumstances {
    const { chosen, memory, game } = this.deps.preferences;
    return {
      folder: folderOfGame(this.deps.gameFolder.path, game),
      memoryMb: chosen.memoryMb ?? memory.defaultMb,
      maxMemoryMb: memory.maxMb,
      hasOwnJava: Boolean(chosen.javaPath),
    };
  }

  /** Nothing changes under a running game. A failure goes into the state, because the player may be on another screen by then. */
  private async onIdleFolder(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    if (this.deps.running.isRunning) throw new Failed('busy');
    await this.upkeep.stop();
    try {
      await work();
    } catch (error) {
      const explained = explainDiskError(error);
      const failure = failureOf(explained);
      const { current } = this.deps.state;
      if (
        signal.aborted &&
        'progress' in current &&
        current.progress?.phase === 'pack' &&
        readRecord(this.circumstances.folder)
      ) {
        // A slow host, or one that trickles on purpose, must not keep the player from the pack that they have.
        this.deps.state.set({ state: 'failed', failure: { code: 'updateSkipped' }, cure: { kind: 'keepPack' } });
        throw explained;
      }
      // The sign-in form speaks for itself.
      const isNews = !signal.aborted && !['signInNeeded', 'characterGone'].includes(failure.code);
      const cure = cureFor({ remedies: remediesFor(failure.code) }, this.circumstances);
      this.deps.state.set(isNews ? { state: 'failed', failure, cure } : { state: 'idle' });
      throw explained;
    }
  }

  private move(parent: string, signal: AbortSignal): Promise<void> {
    const { state, clock, gameFolder } = this.deps;
    state.set({ state: 'moving' });
    return metered(
      clock,
      (progress) => state.set({ state: 'moving', progress }),
      (onProgress) => gameFolder.moveInto(parent, signal, onProgress),
    );
  }

  /** Before anything is downloaded. A folder that the player chose is not moved behind their back. */
  private async requireUsablePaths(signal: AbortSignal): Promise<void> {
    const { gameFolder, preferences, notices } = this.deps;
    const { javaPath = '' } = preferences.chosen;
    if (!(await this.spelling.holds(javaPath))) throw new Failed('unspellableJava', { subject: javaPath });
    if (await this.spelling.holdsPath(gameFolder.path)) return;
    const refuge = gameFolder.isUsual && (await this.spelling.findRefuge());
    if (!refuge) throw new Failed('unspellableFolder', { subject: gameFolder.path });
    await this.move(refuge, signal).finally(() => fsp.rmdir(refuge).catch(() => {}));
    notices.raise('gameFolderMoved');
  }

  private async launch(join: boolean, signal: AbortSignal): Promise<void> {
    const { clock, launcherVersion, preferences, state } = this.deps;
    const keepsInstalled = this.keepsPackOnce;
    this.keepsPackOnce = false;
    requireSupportedComputer();
    const environment = this.javaEnvironment();
    state.report(undefined);
    state.set({ state: 'checking' });
    const following = this.deps.followFeed();
    let player = await this.checkPlayer(undefined, signal);
    await untilAborted(signal, following);
    const { game } = preferences;
    const checkedAt = clock.now();
    const { account } = player.signIn;
    const needsAgent = account.provider !== 'microsoft';
    if (needsAgent && account.layout === 'flat') throw new Failed('flatLayout', { host: hostOf(account.root) });

    if (!(await this.spelling.holds(account.name))) throw new Failed('unspellableName', { subject: account.name });
    await this.requireUsablePaths(signal);
    const { circumstances } = this;
    state.set({ state: 'preparing' });
    const ready = await this.installs.install(game, signal, { needsAgent, keepsInstalled });
    const { folder, plan, agent: jar } = ready;
    await presetLanguage(folder, ready.request.version, preferences.language);
    if (clock.now() - checkedAt > TOKEN_CHECK_LIFETIME_MS) player = await this.checkPlayer(account.id, signal);

    const { signIn, unverified } = player;
    const metadata = jar && (await untilAborted(signal, this.deps.metadataOf(account.root, unverified)));
    const command = await buildCommand({
      ...plan,
      folder: this.deps.gameFolder.path,
      gameFolder: folder,
      jvmArgs: ready.request.jvmArgs,
      launcherVersion,
      signIn,
      memoryMb: circumstances.memoryMb,
      agent: jar ? { jar, metadata } : undefined,
      server: join ? parseGameAddress(game.server ?? '') : undefined,
      proxy: await this.deps.proxyFor(account.root),
      resolveSrv,
    });
    const env = await this.spelling.environment(await environment, folder);
    signal.throwIfAborted();
    const startedAt = Date.now();
    const { ended } = await this.deps.running.start({ accountId: account.id, folder, unverified }, (stdin) =>
      startGame(command, { cwd: folder, env, stdin }),
    );
    this.deps.log(`The game started: ${plan.version.id}`);
    void ended.then((exit) => this.report(exit, startedAt, circumstances));
    this.upkeep.begin(this.installs.toolsFor(game), game, ready);
  }

  private async checkPlayer(
    id: string | undefined,
    signal: AbortSignal,
  ): Promise<{ signIn: SavedSignIn; unverified: boolean }> {
    this.releaseToken();
    const { connection, account, secret } = await untilAborted(signal, this.deps.accounts.freshSignIn(id));
    this.releaseToken = this.deps.accounts.hold(account.id);
    const unverified = connection.state === 'offline';
    const isOutOfReach = unverified && !isServerFault(connection);
    const name = await untilAborted(signal, this.deps.currentName({ account, secret }, signal, isOutOfReach));
    return { signIn: { account: { ...account, name }, secret }, unverified };
  }

  private async report(exit: GameExit | undefined, startedAt: number, circumstances: Circumstances): Promise<void> {
    const { scrub, log, state } = this.deps;
    log(exit ? `The game ended with ${exit.exitCode}` : 'The game was stopped');
    if (!exit || exit.exitCode === '0') return state.set({ state: 'idle' });
    const { exitCode, output } = exit;
    output.codePage = await systemCodePage();
    const reports = scrub(await readReports(circumstances.folder, startedAt));
    const diagnosis = diagnose(`${reports}\n${output.text(scrub, MAX_LINES)}`, exitCode);
    const cure = diagnosis && cureFor(diagnosis, circumstances);
    state.set({
      state: 'crashed',
      exitCode,
      log: output.text(scrub),
      cause: diagnosis?.cause,
      subject: diagnosis?.subject,
      cure,
    });
  }
}
