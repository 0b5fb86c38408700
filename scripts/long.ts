// `npm run long`, or `npm run long -- PART` for one: the random tests at full length, on every core.
import os from 'node:os';
import { exitCode, script, start } from '../operator/system/processes';

/** How many runs each part gets, in batches of what size. Each parser gets that many. */
const PARTS = { parsers: [100_000, 25_000], packs: [100_000, 5000], accounts: [1_000_000, 25_000] };

script(async () => {
  const [only] = process.argv.slice(2);
  if (only && !(only in PARTS)) throw new Error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  const firstSeed = Number(process.env.SEED ?? 1);
  let failures = 0;
  for (const [part, [total = 0, size = 1]] of Object.entries(PARTS).filter(([name]) => (only ?? name) === name)) {
    const began = Date.now();
    const seeds = Array.from({ length: total / size }, (_, batch) => firstSeed + batch);
    let passed = 0;
    const work = async (): Promise<void> => {
      for (let seed = seeds.shift(); seed !== undefined; seed = seeds.shift()) {
        const args = [
          '--max-semi-space-size=64',
          '--import',
          'tsx',
          'tests/long/batch.ts',
          part,
          String(size),
          String(seed),
        ];
        if ((await exitCode(start(process.execPath, args))) === 0) passed += size;
        else failures++;
        console.log(`${part}: ${passed} of ${total} passed, after ${Math.round((Date.now() - began) / 1000)} s`);
      }
    };
    await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  }
  if (failures > 0) throw new Error(`${failures} batches failed.`);
});
