// The one reader of community.json, for the app and for the operator's commands.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import type { FileProblem, ProblemCode } from '../../shared/view';
import { errorCode } from '../log/error-code';
import { decodeText } from '../parse/encoding';
import { findIgnoringCase, locateArtwork } from './artwork';
import { settleGames } from './games';
import { ARTWORK_KEYS, Community } from './schema';
import { parseSyntax } from './syntax';
import { Tidier } from './tidy';

export const MAX_COMMUNITY_BYTES = 256 * 1024;

/** `community` is absent exactly when there are errors. Its artwork paths are absolute, and absent when unusable. */
export interface CommunityReading {
  community?: Community;
  errors: FileProblem[];
  warnings: FileProblem[];
}

const refuse = (problem: FileProblem): CommunityReading => ({ errors: [problem], warnings: [] });

function problemOf(issue: v.GenericIssue): FileProblem & { key: string } {
  const key = (v.getDotPath(issue) ?? '').replace(/\.(\d+)/g, '[$1]');
  const { input, requirement } = issue;
  if (input === undefined) return { code: 'missing', key };
  return {
    code: issue.message as ProblemCode,
    key,
    subject: typeof requirement === 'number' ? String(requirement) : undefined,
  };
}

export function parseCommunity(bytes: Buffer, folder: string): CommunityReading {
  const { text, guessed } = decodeText(bytes);
  const tree = parseSyntax(text);
  if ('code' in tree) return refuse(tree);

  const tidier = new Tidier(text);
  const { errors, warnings } = tidier;
  const at = (problem: FileProblem & { key: string }): FileProblem => ({
    ...problem,
    line: tidier.lineOf(problem.key),
  });
  const result = v.safeParse(Community, tidier.value(tree, Community) ?? {}, { abortPipeEarly: true });
  if (guessed) warnings.push({ code: 'guessedEncoding', subject: guessed });
  if (!result.success) return { errors: [...errors, ...result.issues.slice(0, 50).map(problemOf).map(at)], warnings };

  const community = result.output;
  const { authServers } = community;
  const games = settleGames(community, folder);
  errors.push(...games.errors.map(at));
  warnings.push(...games.warnings.map(at));
  if (authServers.length === 0 && !community.allowOtherServers && !community.microsoftClientId) {
    errors.push(at({ code: 'noWayToSignIn', key: 'allowOtherServers' }));
  }
  community.authServers = authServers.filter(
    (server, index) => authServers.findIndex(({ url }) => url === server.url) === index,
  );

  for (const key of ARTWORK_KEYS) {
    const subject = community[key];
    if (!subject) continue;
    const artwork = locateArtwork(folder, key, subject);
    community[key] = 'file' in artwork ? artwork.file : undefined;
    // A lost picture should not keep players from signing in.
    if ('problem' in artwork)
      (artwork.problem === 'artworkOutside' ? errors : warnings).push(at({ code: artwork.problem, key, subject }));
  }
  return { community: errors.length === 0 ? community : undefined, errors, warnings };
}

/** `given` is the file, under the name that Explorer shows, or its folder. */
export function locateCommunityFile(given: string): string {
  return communityFileIn(given) ?? findTextFile(path.dirname(given), path.basename(given)) ?? given;
}

export function readCommunity(given: string): CommunityReading {
  const file = locateCommunityFile(given);
  let bytes: Buffer;
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) return refuse({ code: 'unreadable', subject: 'EISDIR' });
    if (stats.size > MAX_COMMUNITY_BYTES) return refuse({ code: 'tooLarge' });
    bytes = fs.readFileSync(file);
  } catch (error) {
    return refuse({ code: 'unreadable', subject: errorCode(error) });
  }
  return parseCommunity(bytes, path.dirname(file));
}

/** Notepad adds `.txt`, and Explorer hides it. */
function findTextFile(folder: string, name: string): string | undefined {
  return findIgnoringCase(folder, name) ?? findIgnoringCase(folder, `${name}.txt`);
}

export function communityFileIn(folder: string): string | undefined {
  return findTextFile(folder, 'community.json');
}
