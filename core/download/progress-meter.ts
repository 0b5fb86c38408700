import type { Progress } from '../../shared/view';
import type { Clock } from '../async/clock';

const REPORT_INTERVAL_MS = 250;
/** The speed is that of the last few seconds, and says nothing of the time left until it has settled. */
const WINDOW_MS = 8000;
const SETTLED_MS = 3000;
const GUESSED_FILE_BYTES = 1e6;

export interface Count extends Pick<Progress, 'phase' | 'doneBytes' | 'totalBytes' | 'doneFiles' | 'totalFiles'> {
  /** Of `doneBytes`, those that were on this computer already. */
  skippedBytes?: number;
  /** The files under way, each by its share. */
  begunFiles?: number;
  /** Of a later phase. A count with this only announces them. */
  laterBytes?: number;
}

/** Adds up how far a list of files has come. */
export class Tally {
  private readonly total: Count & { skippedBytes: number; begunFiles: number };
  private readonly counted = new Map<object, { bytes: number; share: number }>();

  constructor(
    files: { size?: number }[],
    private readonly report?: (count: Count) => void,
  ) {
    const sizes = files.flatMap(({ size }) => size ?? []);
    // Some lists state no sizes. Then the files are what can be counted.
    const totalBytes = sizes.length * 2 > files.length ? sizes.reduce((sum, size) => sum + size, 0) || 1 : 0;
    this.total = { doneBytes: 0, totalBytes, doneFiles: 0, totalFiles: files.length, skippedBytes: 0, begunFiles: 0 };
    report?.(this.total);
  }

  /** `length` is what its host says of a file whose list did not. */
  count(file: { size?: number }, bytes: number, length = file.size): void {
    const [before = { bytes: 0, share: 0 }, share] = [this.counted.get(file), length ? Math.min(bytes / length, 1) : 0];
    if (file.size !== undefined || this.total.totalBytes === 0) this.total.doneBytes += bytes - before.bytes;
    this.total.begunFiles += share - before.share;
    this.counted.set(file, { bytes, share });
    this.report?.(this.total);
  }

  skip(file: { size?: number }, bytes = file.size ?? 0): void {
    const before = this.total.doneBytes;
    this.count(file, bytes);
    this.total.skippedBytes += this.total.doneBytes - before;
    this.report?.(this.total);
  }

  finish(file: { size?: number }): void {
    this.total.doneFiles++;
    this.count(file, file.size ?? this.counted.get(file)?.bytes ?? 0, 0);
    this.counted.delete(file);
  }
}

const NOTHING: Count = { doneBytes: 0, totalBytes: 0, doneFiles: 0, totalFiles: 0 };
const weightOf = ({ totalBytes, totalFiles }: Count): number => totalBytes || totalFiles * GUESSED_FILE_BYTES;
const movedOf = ({ doneBytes, skippedBytes = 0 }: Count): number => doneBytes - skippedBytes;
const shareOf = ({ doneBytes, totalBytes, doneFiles, begunFiles = 0, totalFiles }: Count): number =>
  Math.min(totalBytes ? doneBytes / totalBytes : (doneFiles + begunFiles) / (totalFiles || 1), 1);

/** Turns the counts of one list after another into one bar that never goes back, reported a few times per second. */
export class ProgressMeter {
  private current = NOTHING;
  private readonly past = { weight: 0, bytes: 0, moved: 0 };
  private laterBytes = 0;
  private fraction = 0;
  private samples: { at: number; moved: number }[] = [];
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly clock: Clock,
    private readonly report: (progress: Progress) => void,
  ) {}

  readonly count = (count: Count): void => {
    if (count.laterBytes !== undefined) return void (this.laterBytes = count.laterBytes);
    const { current, past } = this;
    const isNext =
      count.phase !== current.phase || count.doneFiles < current.doneFiles || count.totalFiles !== current.totalFiles;
    if (isNext) {
      Object.assign(past, {
        weight: past.weight + weightOf(current),
        bytes: past.bytes + current.doneBytes,
        moved: past.moved + movedOf(current),
      });
      if (!count.phase) this.laterBytes = Math.max(this.laterBytes - count.totalBytes, 0);
      if (count.phase === 'loader') this.laterBytes = 0;
      if (count.phase !== current.phase) this.stop();
    }
    this.current = { ...count };
    if (!this.cancelTimer) this.tick();
  };

  stop(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  private tick(): void {
    const { current, past, laterBytes, clock } = this;
    const now = { at: clock.now(), moved: past.moved + movedOf(current) };
    this.samples = [...this.samples.filter(({ at, moved }) => now.at - at <= WINDOW_MS && moved <= now.moved), now];
    const [first = now] = this.samples;
    const bytesPerSecond = ((now.moved - first.moved) * 1000) / Math.max(now.at - first.at, 1);
    const weight = weightOf(current);
    this.fraction = Math.max(
      this.fraction,
      (past.weight + weight * shareOf(current)) / (past.weight + weight + laterBytes || 1),
    );
    const [doneBytes, totalBytes] = [
      past.bytes + current.doneBytes,
      current.totalBytes && past.bytes + current.totalBytes + laterBytes,
    ];
    const isSettled = now.at - first.at >= SETTLED_MS && totalBytes > 0 && bytesPerSecond > 0;
    const { phase, doneFiles, totalFiles } = current;
    const secondsLeft = isSettled ? Math.max(totalBytes - doneBytes, 0) / bytesPerSecond : undefined;
    this.report({
      phase,
      doneFiles,
      totalFiles,
      doneBytes,
      totalBytes,
      bytesPerSecond,
      secondsLeft,
      fraction: this.fraction,
    });
    this.cancelTimer = clock.after(REPORT_INTERVAL_MS, () => this.tick());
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
