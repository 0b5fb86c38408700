// Whose fault a game server's refusal is.
import type { Failure, FailureCode } from '../../../shared/failure';
import type { LoginOutcome } from './login';
import { parseMotd } from './motd';

// The game's translation keys, and the words of servers and proxies that send plain text. The first match counts.
const REASONS: [RegExp, FailureCode][] = [
  [/white.?list|allow.?list|白名单/i, 'notWhitelisted'],
  [/\bbanned|封禁/i, 'bannedFromServer'],
  [
    /unverified_username|failed to verify username|not authenticated with|not logged into your minecraft|invalid session|online-mode-only|验证用户名失败/i,
    'otherSignInServer',
  ],
  [/authservers_down|authentication servers are (down|currently not)/i, 'gameServerCannotVerify'],
  [/\b(neo)?forge\b|\bfml\b|\bfabric\b|\bquilt\b|\bmods?\b|modded|模组/i, 'gameServerNeedsMods'],
  [/outdated|incompatible|public_key|secure profile/i, 'gameServerNeedsGame'],
];

/** These turn away the test's plain client, and say nothing about the player's real game. */
const UNDECIDED: FailureCode[] = ['gameServerNeedsMods', 'gameServerNeedsGame', 'gameServerOpen'];

export const provesNothing = ({ code }: Failure): boolean => UNDECIDED.includes(code);

/** Nothing when the player was checked and let in. */
export function verdictOn(outcome: LoginOutcome, host: string, isModded: boolean): Failure | undefined {
  const { end, reason, askedForProof, askedForMod } = outcome;
  if (end === 'admitted') return askedForProof ? undefined : { code: 'gameServerOpen', host };
  const detail = parseMotd(reason)
    .map(({ text }) => text)
    .join('');
  const words = `${JSON.stringify(reason) ?? ''} ${detail}`;
  const code =
    REASONS.find(([pattern]) => pattern.test(words))?.[1] ??
    (askedForMod || (isModded && !askedForProof)
      ? 'gameServerNeedsMods'
      : end === 'refused'
        ? 'gameServerRefused'
        : 'gameServerDropped');
  return { code, host, detail: detail || undefined };
}
