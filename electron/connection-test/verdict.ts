// Whose fault a game server's refusal is.
import type { Failure, FailureCode } from '../../shared/failure';
import type { LoginOutcome } from '../../core/minecraft/login';
import { parseMotd } from '../../core/minecraft/motd';

/** Velocity speaks the language of its host. */
const NOT_LOGGED_IN = [
  'You are not logged into your Minecraft',
  'Du bist nicht in deinem Minecraft',
  'No has iniciado sesión',
  'Vous n.êtes pas connecté',
  'Nie jesteś zalogowany',
  'Você não está logado',
  'Вы не вошли',
  'Minecraft 계정에 로그인하지',
  '無効なセッション',
  '(您尚未|你沒有)登[录入]',
];

// The game's translation keys, and how the stock texts of servers and proxies begin. An operator's own words can
// mention anything, so nothing is guessed from those.
const REASONS: [FailureCode, ...string[]][] = [
  [
    'bannedFromServer',
    'multiplayer.disconnect.banned',
    '(You are|You have been|Your IP address is) (\\w+ )?banned',
    '[你您]已?经?被.{0,6}封禁',
  ],
  [
    'notWhitelisted',
    'multiplayer.disconnect.not_whitelisted',
    '(You.{1,4} )?not (white.?listed|on (the|our) white.?list)',
    '[你您]不在.{0,6}白名单',
  ],
  [
    'otherSignInServer',
    'multiplayer.disconnect.unverified_username',
    'velocity.error.online-mode-only',
    'Failed to verify username',
    'Not authenticated with',
    'Invalid session',
    '验证用户名失败',
    ...NOT_LOGGED_IN,
  ],
  [
    'gameServerCannotVerify',
    'multiplayer.disconnect.authservers_down',
    'Authentication servers are (down|currently not)',
    'Error occurred while contacting login servers',
  ],
  [
    'gameServerNeedsMods',
    '(fml|(neo)?forge)\\.\\w',
    'This server (has mods that require|requires (FML|Forge|NeoForge|Fabric|Quilt))',
    'You are trying to connect to a server that is running',
  ],
  [
    'gameServerNeedsGame',
    'multiplayer.disconnect.(outdated|incompatible|missing_public_key|invalid_public_key)',
    '(Outdated|Incompatible) (client|server)',
    '.{0,20}secure profile',
  ],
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
  const key = /"translate":"([^"]*)"/.exec(JSON.stringify(reason) ?? '')?.[1] ?? '';
  const stock = REASONS.find(([, ...beginnings]) =>
    [key, detail.trim()].some((words) => new RegExp(`^(${beginnings.join('|')})`, 'i').test(words)),
  );
  const looksModded = askedForMod || (isModded && !askedForProof);
  const code = stock?.[0] ?? (detail ? 'gameServerRefused' : looksModded ? 'gameServerNeedsMods' : 'gameServerDropped');
  return { code, host, detail: detail || undefined };
}
