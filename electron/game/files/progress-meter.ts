import type { Progress } from '../../../shared/view';
import type { Clock } from '../../async/clock';

const REPORT_INTERVAL_MS = 250;

/** Turns a stream of byte counts into a few reports per second, with a speed that falls when a download stalls. */
export class ProgressMeter {
  private readonly progress: Progress = { doneBytes: 0, totalBytes: 0, bytesPerSecond: 0 };
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly report: (progress: Progress) => void,
  ) {}

  readonly count = (doneBytes: number, totalBytes: number): void => {
    Object.assign(this.progress, { doneBytes, totalBytes });
    if (!this.cancelTimer) this.tick();
  };

  stop(): void {
    this.cancelTimer?.();
  }

  private tick(): void {
    const { progress, clock } = this;
    const [since, before] = [clock.now(), progress.doneBytes];
    this.report({ ...progress });
    this.cancelTimer = clock.after(REPORT_INTERVAL_MS, () => {
      const speed = (Math.max(progress.doneBytes - before, 0) * 1000) / Math.max(clock.now() - since, 1);
      progress.bytesPerSecond = progress.bytesPerSecond ? progress.bytesPerSecond * 0.7 + speed * 0.3 : speed;
      this.tick();
    });
  }
}
