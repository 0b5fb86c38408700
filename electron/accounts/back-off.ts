import type { Clock } from '../../core/async/clock';

const FIRST_DELAY_MS = 2000;
const MAX_DELAY_MS = 60_000;

/** Repeats an action at growing, jittered intervals, so that players do not all return to a server at once. */
export class BackOff {
  attempts = 0;
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly action: () => void,
  ) {}

  schedule(notBefore = 0): void {
    if (this.cancelTimer) return;
    const ceiling = Math.min(FIRST_DELAY_MS * 2 ** this.attempts++, MAX_DELAY_MS);
    const delay = Math.max(notBefore - this.clock.now(), 0) + (ceiling * (1 + this.clock.random())) / 2;
    this.cancelTimer = this.clock.after(delay, () => {
      this.cancelTimer = undefined;
      this.action();
    });
  }

  reset(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
    this.attempts = 0;
  }
}
