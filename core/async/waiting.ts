import { Failed } from '../../shared/failure';
import type { Clock } from './clock';

/** Stops waiting when the player cancels. The work itself goes on. */
export function untilAborted<T>(signal: AbortSignal, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new Failed('cancelled'));
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
  });
}

/** Stops waiting after `ms` and takes the result of `late` instead. The work itself goes on. */
export async function within<T>(clock: Clock, ms: number, work: Promise<T>, late: () => T): Promise<T> {
  let cancel = (): void => {};
  const deadline = new Promise<void>((resolve) => (cancel = clock.after(ms, resolve))).then(late);
  try {
    return await Promise.race([work, deadline]);
  } finally {
    cancel();
  }
}

export function pause(clock: Clock, ms: number, signal: AbortSignal): Promise<void> {
  let stopTimer = (): void => {};
  return untilAborted(signal, new Promise<void>((resolve) => (stopTimer = clock.after(ms, resolve)))).finally(
    stopTimer,
  );
}

/** Not `AbortSignal.timeout`, whose timer is lost when the signal is collected while only another signal refers to it. */
export async function withTimeLimit<T>(
  ms: number,
  work: (signal: AbortSignal) => Promise<T>,
  outer?: AbortSignal,
): Promise<T> {
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), ms);
  try {
    return await work(outer ? AbortSignal.any([outer, limit.signal]) : limit.signal);
  } finally {
    clearTimeout(timer);
  }
}
