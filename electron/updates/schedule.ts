import type { Clock } from '../../core/async/clock';

const INTERVAL_MS = 15 * 60 * 1000;

/** Runs a look now and then, one at a time. The jitter keeps a community's players from asking all at once. */
export class Schedule {
  private running: Promise<void> | undefined;
  private cancelTimer = (): void => {};

  /** `look` deals with its own failures. */
  constructor(
    private readonly clock: Clock,
    private readonly look: () => Promise<void>,
  ) {}

  now(): Promise<void> {
    this.cancelTimer();
    return (this.running ??= this.look().finally(() => {
      this.running = undefined;
      this.cancelTimer = this.clock.after(INTERVAL_MS * (0.5 + this.clock.random()), () => void this.now());
    }));
  }
}
