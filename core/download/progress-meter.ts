import type { Progress } from '../../shared/view';
import type { Clock } from '../async/clock';

const REPORT_INTERVAL_MS = 250;

export type Count = Omit<Progress, 'bytesPerSecond'>;

/** Adds up how far a list of files has come. */
export class Tally {
  private readonly total: Count;
  private readonly counted = new Map<object, number>();

  constructor(
    files: { size?: number }[],
    private readonly report?: (count: Count) => void,
  ) {
    const sizes = files.flatMap(({ size }) => size ?? []);
    // Some lists state no sizes. Then the files are what can be counted.
    const totalBytes = sizes.length * 2 > files.length ? sizes.reduce((sum, size) => sum + size, 0) : 0;
    this.total = { doneBytes: 0, totalBytes, doneFiles: 0, totalFiles: files.length };
    report?.(this.total);
  }

  count(file: { size?: number }, bytes: number): void {
    if (file.size !== undefined || this.total.totalBytes === 0)
      this.total.doneBytes += bytes - (this.counted.get(file) ?? 0);
    this.counted.set(file, bytes);
    this.report?.(this.total);
  }

  finish(file: { size?: number }): void {
    this.total.doneFiles++;
    this.count(file, file.size ?? this.counted.get(file) ?? 0);
    this.counted.delete(file);
  }
}

/** Turns a stream of byte counts into a few reports per second, with a speed that falls when a download stalls. */
export class ProgressMeter {
  private readonly progress: Progress = { doneBytes: 0, totalBytes: 0, doneFiles: 0, totalFiles: 0, bytesPerSecond: 0 };
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly report: (progress: Progress) => void,
  ) {}

  readonly count = (count: Count): void => {
    if (count.phase !== this.progress.phase) this.stop();
    Object.assign(this.progress, { phase: undefined }, count);
    if (!this.cancelTimer) this.tick();
  };

  stop(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private tick(): void {
    const { progress, clock } = this;
    const [since, before] = [clock.now(), progress.doneBytes];
    this.report({ ...progress });
    this.cancelTimer = clock.after(REPORT_INTERVAL_MS, () => {
      const speed = (Math.max(progress.doneBytes - before, 0) * 1000) / Math.max(clock.now() - since, 1);
      progress.bytesPerSecond = progress.bytesPerSecond ? progress.bytesPerSecond * 0.85 + speed * 0.15 : speed;
      this.tick();
    });
  }
}

export function metered<T>(
  clock: Clock,
  report: (progress: Progress) => void,
  work: (onProgress: (count: Count) => void) => Promise<T>,
): Promise<T> {
  const meter = new ProgressMeter(clock, report);
  return work(meter.count).finally(() => meter.stop());
}
