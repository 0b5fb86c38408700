import { failureOf } from '../../shared/failure';
import { pause } from '../../core/async/waiting';
import type { Game } from '../../core/community/games';
import type { Log } from '../log/log';
import { packFinderFor, type ReadyGame } from './game-setup';
import { GameInstaller, type InstallerOptions } from '../install/game-installer';

/** Lets Java start first. */
const DELAY_MS = 500;
const LOOK_INTERVAL_MS = 6 * 60 * 60 * 1000;

/** The chores that follow a Play. They run beside the game, give way to the next Play, and may fail. */
export class Upkeep {
  private controller = new AbortController();
  private running: Promise<void> = Promise.resolve();
  /** By version. */
  private readonly lookedAt = new Map<string, number>();

  constructor(private readonly log: Log) {}

  begin(options: Omit<InstallerOptions, 'signal'>, game: Game, { request, plan, lateAddress }: ReadyGame): void {
    const { signal } = (this.controller = new AbortController());
    const { clock } = options;
    const chores = async (installer: GameInstaller): Promise<void> => {
      await installer.noteUse(plan);
      if (lateAddress) await packFinderFor(installer, game).fetchAhead(lateAddress);
      if (Math.abs(clock.now() - (this.lookedAt.get(plan.version.id) ?? 0)) < LOOK_INTERVAL_MS) return;
      await installer.lookForRepublished(request);
      this.lookedAt.set(plan.version.id, clock.now());
    };
    this.running = pause(clock, DELAY_MS, signal)
      .then(() => GameInstaller.use({ ...options, signal }, chores))
      .catch(
        (error: unknown) => void (signal.aborted || this.log(`No look for newer game files: ${failureOf(error).code}`)),
      );
  }

  stop(): Promise<void> {
    this.controller.abort();
    return this.running;
  }
}
