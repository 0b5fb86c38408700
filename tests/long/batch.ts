// One batch of a long run, in a process of its own: PART RUNS SEED.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { packRulesHold } from '../model/pack-world';
import { sequences, violationsOf } from '../model/steps';
import { fuzzers } from './fuzzers';

const [part, numRuns, seed] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
// In memory where there is such a folder: flushing to a disk would be most of the time.
const folder = fs.mkdtempSync(path.join(fs.existsSync('/dev/shm') ? '/dev/shm' : os.tmpdir(), 'ashgate-long-'));
process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));

const PARTS = {
  accounts: () => ({
    rules: fc.asyncProperty(sequences, async (sequence) => assert.deepEqual(await violationsOf(sequence), [])),
  }),
  packs: () => ({ rules: packRulesHold(folder) }),
  parsers: () => fuzzers(folder),
};

// Expected failures are thrown by the thousand, and their stacks would be much of the time.
Error.stackTraceLimit = part === 'parsers' ? 10 : 0;
for (const [name, property] of Object.entries(PARTS[part]())) {
  const { failed, counterexample, errorInstance } = await fc.check(property, { numRuns, seed });
  if (!failed) continue;
  console.error(
    `${part}, ${name}, seed ${seed}:`,
    JSON.stringify(counterexample, (_, value) =>
      value?.type === 'Buffer' ? Buffer.from(value.data).toString('latin1') : value,
    ),
    errorInstance,
  );
  process.exitCode = 1;
}
