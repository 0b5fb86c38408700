// Reading the operator's file, and saying what is wrong with it.
import path from 'node:path';
import { readCommunity } from '../core/community/read';
import type { Community } from '../core/community/schema';
import { Failed } from '../shared/failure';
import english from '../shared/locales/en';
import { describeProblem } from '../shared/problem-text';
import { translator } from '../shared/translate';
import type { FileProblem } from '../shared/view';
import { messageOf } from './system/processes';

export const t = translator(english);

/** Text from a file or a server, without the control characters that a terminal would obey. */
export function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** Prints every problem. Artwork or a pack that a running app would start without is an error here, and `strictly` a mistyped key too. */
export function loadCommunity(typed: string, strictly?: { allow?: string[] }, needsNoFiles = false): Community {
  const { community, errors, warnings } = readCommunity(path.resolve(typed));
  if (errors[0]?.subject === 'ENOENT')
    throw new Error(`There is no ${typed}. Name the file, or make one with "ashgate init".`);
  const nameOf = ({ key = '' }: FileProblem): string => key.replace(/^.*\./, '').replace(/\W+/g, '_');
  const mistyped = warnings.filter(
    (problem) => strictly && problem.isNear && !strictly.allow?.includes(nameOf(problem)),
  );
  const fatal = [
    ...errors,
    ...mistyped,
    ...warnings.filter(({ code }) => !needsNoFiles && /^(artwork|pack)/.test(code)),
  ];
  for (const problem of new Set([...warnings, ...errors])) {
    console.error(
      `${fatal.includes(problem) ? 'Error' : 'Warning'}: ${plain(describeProblem(t, problem))}${mistyped.includes(problem) ? ` If the key is meant, add --allow=${nameOf(problem)}` : ''}`,
    );
  }
  if (!community || fatal.length > 0) throw new Error(`${typed} cannot be used until this is corrected.`);
  return community;
}

export function describeFailure(error: unknown): string {
  if (!(error instanceof Failed)) return messageOf(error);
  const { code, host, status, subject, detail, advice } = error.failure;
  return plain(
    `${t(`error.${code}`, { host, status, subject, detail })}${detail ? ` (${detail})` : ''}${advice ? ` ${t(`advice.${advice}`)}` : ''}`,
  );
}
