export interface Clock {
  now(): number;
  /** Returns a function that cancels the timer. */
  after(ms: number, action: () => void): () => void;
  random(): number;
}

export const systemClock: Clock = {
  now: () => Date.now(),
  after(ms, action) {
    const timer = setTimeout(action, ms);
    return () => clearTimeout(timer);
  },
  random: () => Math.random(),
};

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
