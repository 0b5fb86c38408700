import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fuzzers } from '../../long/fuzzers';
import { tempFolder } from '../../support/computer';

// A taste of what `npm run long` does at length.
test.each(Object.keys(fuzzers('')))('damaged input is refused in good order: %s', async (name) => {
  await expect(fc.assert(fuzzers(tempFolder())[name], { numRuns: 300 })).resolves.toBeUndefined();
});
