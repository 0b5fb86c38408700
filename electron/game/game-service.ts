import fs from 'node:fs/promises';
import { hostOf, parseGameAddress } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import { loadersIn } from '../../shared/loaders';
import type { AppView, Preferences, VersionChoice } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import type { Clock } from '../async/clock';
import { untilAborted } from '../async/waiting';
import type { Community } from '../community/schema';
import type { Log } from '../log/log';
import type { Http } from '../net/http';
import type { SavedSignIn } from '../storage/records';
import { explainDiskError } from './files/disk';
import { KeptDocuments } from './files/documents';
import { Downloader } from './files/downloader';
import { Ledger } from './files/ledger';
import { ProgressMeter } from './files/progress-meter';
import { makeDiskMatch } from './files/steps';
import { buildCommand } from './launch/arguments';
import { type GameExit, startGame } from './launch/game-process';
import { ensureAgent } from './plan/agent';
import { findJava } from './plan/own-java';
import { type GamePlan, planGame } from './plan/plan';
import { sourcesOf } from './plan/sources';
import { Versions } from './plan/versions';
import type { PlayState } from './play-state';
import { resolveSrv } from './server/srv';

/** After an install this long, the token is checked once more. */
const TOKEN_CHECK_LIFETIME_MS = 60_000;

export interface GameDependencies {
  folder: string;
  launcherVersion: string;
  http: Http;
  clock: Clock;
  accounts: Pick<AccountService, 'freshSignIn' | 'hold'>;
  currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly: boolean): Promise<string>;
  /** A server's metadata document; with `cachedOnly`, without asking it. */
  metadataOf(root: string, cachedOnly: boolean): Promise<string | undefined>;
  preferences: { chosen: Preferences; game: Community['game']; memory: AppView['memory'] };
  scrub(text: string): string;
  log: Log;
  state: PlayState;
}

/** Play: check the sign-in, install what is missing, start the game and watch it. */
export class GameService {
  private isRunning = false;
  private releaseToken = (): void => {};

  constructor(private readonly deps: GameDependencies) {}

  async listVersions(signal: AbortSignal): Promise<VersionChoice[]> {
    const ledger = await Ledger.open(this.deps.folder);
    const { folder, http, preferences } = this.deps;
    const downloader = new Downloader({
      http,
      ledger,
      sourcesOf: (url) => sourcesOf(url, preferences.game?.mirror),
      signal,
    });
    return new Versions(folder, downloader).choices();
  }

  async play(join: boolean, signal: AbortSignal): Promise<void> {
    if (this.isRunning) throw new Failed('busy');
    try {
      await this.launch(join, signal);
    } catch (error) {
      this.releaseToken();
      const explained = explainDiskError(error);
      const failure = failureOf(explained);
      // In the state, because the player may be on another screen by now. The sign-in form speaks for itself.
      const isNews = !signal.aborted && !['signInNeeded', 'characterGone'].includes(failure.code);
      this.deps.state.set(isNews ? { state: 'failed', failure } : { state: 'idle' });
      throw explained;
    }
  }

  private async launch(join: boolean, signal: AbortSignal): Promise<void> {
    const { folder, clock, launcherVersion, preferences } = this.deps;
    const { game } = preferences;
    this.deps.state.set({ state: 'checking' });
    let player = await this.checkPlayer(undefined, signal);
    const checkedAt = clock.now();
    const { account } = player.signIn;
    const needsAgent = account.provider !== 'microsoft';
    if (needsAgent && account.layout === 'flat') throw new Failed('flatLayout', { host: hostOf(account.root) });

    this.deps.state.set({ state: 'preparing' });
    const { jar, ...installed } = await this.installAll(needsAgent, signal);
    if (clock.now() - checkedAt > TOKEN_CHECK_LIFETIME_MS) player = await this.checkPlayer(account.id, signal);

    const metadata = jar && (await untilAborted(signal, this.deps.metadataOf(account.root, player.unverified)));
    const command = await buildCommand({
      ...installed,
      folder,
      launcherVersion,
      signIn: player.signIn,
      memoryMb: preferences.chosen.memoryMb ?? preferences.memory.defaultMb,
      agent: jar ? { jar, metadata } : undefined,
      server: join ? parseGameAddress(game?.server ?? '') : undefined,
      resolveSrv,
    });
    signal.throwIfAborted();
    const { exit } = await startGame(command, folder, (text) => this.deps.scrub(text));
    this.isRunning = true;
    this.deps.log(`The game started: ${installed.version.id}`);
    this.deps.state.set({ state: 'running', unverified: player.unverified });
    void exit.then((result) => this.ended(result));
  }

  private async checkPlayer(
    id: string | undefined,
    signal: AbortSignal,
  ): Promise<{ signIn: SavedSignIn; unverified: boolean }> {
    this.releaseToken();
    const { connection, account, secret } = await untilAborted(signal, this.deps.accounts.freshSignIn(id));
    this.releaseToken = this.deps.accounts.hold(account.id);
    const unverified = connection.state === 'offline';
    const name = await untilAborted(signal, this.deps.currentName({ account, secret }, signal, unverified));
    return { signIn: { account: { ...account, name }, secret }, unverified };
  }

  private async installAll(needsAgent: boolean, signal: AbortSignal): Promise<GamePlan & { jar?: string }> {
    const { folder, http, clock, preferences } = this.deps;
    const { game, chosen } = preferences;
    const javaPath = chosen.javaPath && findJava(chosen.javaPath);
    await fs.mkdir(folder, { recursive: true });
    const ledger = await Ledger.open(folder);
    const meter = new ProgressMeter(clock, (progress) => this.deps.state.set({ state: 'downloading', progress }));
    try {
      const downloader = new Downloader({
        http,
        ledger,
        sourcesOf: (url) => sourcesOf(url, game?.mirror),
        signal,
        onProgress: meter.count,
      });
      const jar = needsAgent ? await ensureAgent(folder, downloader, clock.now()) : undefined;
      const version = game?.version ?? chosen.gameVersion ?? (await new Versions(folder, downloader).latestRelease());
      const context = { folder, downloader, documents: new KeptDocuments(ledger) };
      const plan = await planGame({ version, loader: loadersIn(game)[0], javaPath }, context);
      await makeDiskMatch(plan, downloader);
      return { ...plan, jar };
    } finally {
      meter.stop();
      await ledger.save();
    }
  }

  private ended(exit: GameExit): void {
    this.isRunning = false;
    this.releaseToken();
    this.deps.log(`The game ended with ${exit.exitCode}`);
    this.deps.state.set(exit.exitCode === '0' ? { state: 'idle' } : { state: 'crashed', ...exit });
  }
}
