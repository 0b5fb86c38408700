import type { Progress } from '../../shared/view';
import type { Clock } from '../support/clock';

const REPORT_INTERVAL_MS = 250;

/** Turns a stream of byte counts into a few reports per second, with a speed that does not jump about. */
export function progressMeter(
  clock: Clock,
  report: (progress: Progress) => void,
): (doneBytes: number, totalBytes: number) => void {
  let last: { at: number; doneBytes: number; bytesPerSecond: number } | undefined;
  return (doneBytes, totalBytes) => {
    const at = clock.now();
    if (last && at - last.at < REPORT_INTERVAL_MS) return;
    const current = last ? Math.max(((doneBytes - last.doneBytes) * 1000) / (at - last.at), 0) : 0;
    const bytesPerSecond = last?.bytesPerSecond ? last.bytesPerSecond * 0.7 + current * 0.3 : current;
    last = { at, doneBytes, bytesPerSecond };
    report({ doneBytes, totalBytes, bytesPerSecond });
  };
}
