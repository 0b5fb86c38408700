import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/computer';
import { packRulesHold } from './pack-world';

const file = (name, algorithm) => ({ path: name, edition: 0, isOptional: false, algorithm });
const round = (more) => ({ edits: [], cutShort: [], version: null, wantsOptional: false, ...more });
const killedAt = (step, ...files) => [files, { step, kind: 'kill' }];
/** Too rare for a short run to find: an edited file gets another kind of hash just after an update was killed. */
const REHASHED_AFTER_A_KILL = [
  round({ version: [file('config/y/z', 'sha1')] }),
  round({
    edits: [{ path: 'config/y/z', deletes: false }],
    cutShort: [killedAt(6, file('mods/a.jar', 'sha1'), file('config/y/z', 'sha1'))],
    version: [file('config/y/z', 'sha256')],
  }),
];
/** As rare: a killed update is followed by another, which drops the file and is killed too, and then the file comes back. */
const BACK_AFTER_TWO_KILLS = [
  [
    round({ edits: [{ path: 'config/x', deletes: false }] }),
    round({
      cutShort: [killedAt(6, file('config/x', 'sha1')), killedAt(6, file('mods/a.jar', 'sha1'))],
      version: [file('config/x', 'sha1')],
    }),
  ],
  [
    round({ version: [file('config/x', 'sha256')] }),
    round({
      cutShort: [killedAt(10, { ...file('config/x', 'sha1'), edition: 1 }), killedAt(5)],
      version: [file('config/x', 'sha1')],
    }),
  ],
];

test('after any history of updates, edits, disk faults and kills, a folder is a fresh install plus what is the player’s', async () => {
  const outcome = await fc.check(packRulesHold(tempFolder()), {
    numRuns: process.platform === 'win32' ? 40 : 300,
    examples: [REHASHED_AFTER_A_KILL, ...BACK_AFTER_TWO_KILLS].map((history) => [history]),
  });
  expect(outcome.failed && `${outcome.errorInstance}\n${JSON.stringify(outcome.counterexample)}`).toBe(false);
}, 240_000);
