import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 10;
let sliceEnds = 0;

/** For a long loop of synchronous work, which would hold up the window: `await breathe()` gives it a turn now and then. */
export function breathe(): Promise<void> | undefined {
  if (performance.now() < sliceEnds) return undefined;
  return nextTurn().then(() => void (sliceEnds = performance.now() + SLICE_MS));
}

const BATCH = 200;

export async function mapInSlices<T, Result>(items: T[], work: (item: T) => Result): Promise<Result[]> {
  const results: Result[] = [];
  for (let at = 0; at < items.length; at += BATCH) {
    await breathe();
    results.push(...items.slice(at, at + BATCH).map(work));
  }
  return results;
}
