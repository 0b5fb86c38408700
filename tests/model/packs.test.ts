import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/computer';
import { packRulesHold } from './pack-world';

const file = (name, algorithm) => ({ path: name, edition: 0, isOptional: false, algorithm });
const round = (more) => ({ edits: [], cutShort: [], version: null, wantsOptional: false, ...more });
/** Too rare for a short run to find: an edited file gets another kind of hash just after an update was killed. */
const REHASHED_AFTER_A_KILL = [
  round({ version: [file('config/y/z', 'sha1')] }),
  round({
    edits: [{ path: 'config/y/z', deletes: false }],
    cutShort: [[[file('mods/a.jar', 'sha1'), file('config/y/z', 'sha1')], { step: 6, kind: 'kill' }]],
    version: [file('config/y/z', 'sha256')],
  }),
];

test('after any history of updates, edits, disk faults and kills, a folder is a fresh install plus what is the player’s', async () => {
  const outcome = await fc.check(packRulesHold(tempFolder()), {
    numRuns: process.platform === 'win32' ? 40 : 300,
    examples: [[REHASHED_AFTER_A_KILL]],
  });
  expect(outcome.failed && `${outcome.errorInstance}\n${JSON.stringify(outcome.counterexample)}`).toBe(false);
}, 240_000);
