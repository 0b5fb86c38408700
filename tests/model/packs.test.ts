import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/computer';
import { packRulesHold } from './pack-world';

test('after any history of updates, edits, disk faults and kills, a folder is a fresh install plus what is the player’s', async () => {
  const outcome = await fc.check(packRulesHold(tempFolder()), { numRuns: process.platform === 'win32' ? 40 : 300 });
  expect(outcome.failed && `${outcome.errorInstance}\n${JSON.stringify(outcome.counterexample)}`).toBe(false);
}, 240_000);
