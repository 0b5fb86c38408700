import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/computer';
import { followHistory, PackHistory } from './pack-world';

test('after any history of updates, edits, disk faults and kills, a folder is a fresh install plus what is the player’s', async () => {
  const root = tempFolder();
  const property = fc.asyncProperty(PackHistory, (history) => {
    const folder = fs.mkdtempSync(path.join(root, 'run-'));
    return followHistory(history, folder).finally(() => fs.rmSync(folder, { recursive: true }));
  });
  const outcome = await fc.check(property, { numRuns: process.platform === 'win32' ? 40 : 300 });
  expect(outcome.failed && `${outcome.errorInstance}\n${JSON.stringify(outcome.counterexample)}`).toBe(false);
}, 240_000);
