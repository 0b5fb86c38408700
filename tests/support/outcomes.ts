import { expect } from 'vitest';

const saying = (text) => (typeof text === 'string' ? expect.stringContaining(text) : expect.stringMatching(text));

/** What the command ends with. */
export const failure = (text) => ({ failed: true, output: saying(text) });
export const success = (text = '') => ({ failed: false, output: saying(text) });
