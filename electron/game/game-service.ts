import fs from 'node:fs/promises';
import { hostOf, parseGameAddress } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import type { GameState, Preferences, VersionChoice } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import type { Community } from '../community/schema';
import type { Http } from '../net/http';
import type { SavedSignIn } from '../storage/records';
import { untilAborted } from '../support/async';
import type { Clock } from '../support/clock';
import type { Log } from '../support/log';
import { ensureAgent } from './install/agent';
import { Downloader } from './install/downloader';
import { explainDiskError } from './install/game-folder';
import { install, type Installed } from './install/install';
import { Ledger } from './install/ledger';
import { Versions } from './install/versions';
import { buildCommand } from './launch/arguments';
import { type GameExit, startGame } from './launch/game-process';
import { findJava } from './launch/own-java';
import { ProgressMeter } from './progress-meter';
import { resolveSrv } from './server/srv';

/** After an install this long, the token is checked once more. */
const TOKEN_CHECK_LIFETIME_MS = 60_000;

export interface GameDependencies {
  folder: string;
  game: Community['game'];
  launcherVersion: string;
  http: Http;
  clock: Clock;
  accounts: Pick<AccountService, 'freshSignIn' | 'hold'>;
  currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly: boolean): Promise<string>;
  /** A server's metadata document; with `cachedOnly`, without asking it. */
  metadataOf(root: string, cachedOnly: boolean): Promise<string | undefined>;
  preferences(): Preferences & { memoryMb: number };
  scrub(text: string): string;
  log: Log;
  onState(state: GameState): void;
}

/** Play: check the sign-in, install what is missing, start the game and watch it. */
export class GameService {
  private isRunning = false;
  private releaseToken = (): void => {};

  constructor(private readonly deps: GameDependencies) {}

  async listVersions(signal: AbortSignal): Promise<VersionChoice[]> {
    const ledger = await Ledger.open(this.deps.folder);
    const { folder, http, game } = this.deps;
    const downloader = new Downloader({ http, ledger, mirror: game?.mirror, signal });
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
      this.deps.onState(isNews ? { state: 'failed', failure } : { state: 'idle' });
      throw explained;
    }
  }

  private async launch(join: boolean, signal: AbortSignal): Promise<void> {
    const { folder, game, clock, launcherVersion } = this.deps;
    this.deps.onState({ state: 'checking' });
    let player = await this.checkPlayer(undefined, signal);
    const checkedAt = clock.now();
    const { account } = player.signIn;
    const needsAgent = account.provider !== 'microsoft';
    if (needsAgent && account.layout === 'flat') throw new Failed('flatLayout', { host: hostOf(account.root) });

    this.deps.onState({ state: 'preparing' });
    const { jar, ...installed } = await this.installAll(needsAgent, signal);
    if (clock.now() - checkedAt > TOKEN_CHECK_LIFETIME_MS) player = await this.checkPlayer(account.id, signal);

    const metadata = jar && (await untilAborted(signal, this.deps.metadataOf(account.root, player.unverified)));
    const command = await buildCommand({
      ...installed,
      folder,
      launcherVersion,
      signIn: player.signIn,
      memoryMb: this.deps.preferences().memoryMb,
      agent: jar ? { jar, metadata } : undefined,
      server: join ? parseGameAddress(game?.server ?? '') : undefined,
      resolveSrv,
    });
    signal.throwIfAborted();
    const { exit } = await startGame(command, folder, (text) => this.deps.scrub(text));
    this.isRunning = true;
    this.deps.log(`The game started: ${installed.version.id}`);
    this.deps.onState({ state: 'running', unverified: player.unverified });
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

  private async installAll(needsAgent: boolean, signal: AbortSignal): Promise<Installed & { jar?: string }> {
    const { folder, game, http, clock } = this.deps;
    const { javaPath, gameVersion } = this.deps.preferences();
    const request = {
      folder,
      version: game?.version ?? gameVersion,
      fabric: game?.fabric,
      javaPath: javaPath && findJava(javaPath),
    };
    await fs.mkdir(folder, { recursive: true });
    const ledger = await Ledger.open(folder);
    const meter = new ProgressMeter(clock, (progress) => this.deps.onState({ state: 'downloading', progress }));
    try {
      const downloader = new Downloader({ http, ledger, mirror: game?.mirror, signal, onProgress: meter.count });
      const jar = needsAgent ? await ensureAgent(folder, downloader, clock.now()) : undefined;
      return { ...(await install(request, downloader)), jar };
    } finally {
      meter.stop();
      await ledger.save();
    }
  }

  private ended(exit: GameExit): void {
    this.isRunning = false;
    this.releaseToken();
    this.deps.log(`The game ended with ${exit.exitCode}`);
    this.deps.onState(exit.exitCode === '0' ? { state: 'idle' } : { state: 'crashed', ...exit });
  }
}
