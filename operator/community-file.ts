// What `npm run check` and `npm run dist` share: reading the operator's file, and saying what is wrong with it.
import path from 'node:path';
import { readCommunity } from '../electron/community/read';
import type { Community } from '../electron/community/schema';
import english from '../shared/locales/en';
import { describeProblem } from '../shared/problem-text';
import { translator } from '../shared/translate';

export const t = translator(english);

/** A path as the user meant it: npm runs scripts from the project's root, wherever it was called. */
export function userPath(typed: string): string {
  return path.resolve(process.env.INIT_CWD ?? '.', typed);
}

/** Text from a file or a server, without the control characters that a terminal would obey. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Prints every problem. Artwork that a running app would do without is an error here. */
export function loadCommunity(typed: string): Community {
  const { community, errors, warnings } = readCommunity(userPath(typed));
  const fatal = [...errors, ...warnings.filter(({ code }) => code.startsWith('artwork'))];
  for (const problem of new Set([...warnings, ...errors])) {
    console.error(`${fatal.includes(problem) ? 'Error' : 'Warning'}: ${plain(describeProblem(t, problem))}`);
  }
  if (!community || fatal.length > 0) throw new Error(`${typed} cannot be used until this is corrected.`);
  return community;
}
