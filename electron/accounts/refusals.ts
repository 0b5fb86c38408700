import * as v from 'valibot';
import { Failed, type FailureCode } from '../../shared/failure';
import { mask } from '../../core/log/scrubber';
import type { Reply } from '../../core/net/http';
import { outageFailure } from '../../core/net/network-failure';
import { parseJson } from '../../core/parse/json';
import { ErrorBody } from '../../core/yggdrasil/error-body';
import { Blocked, Refused } from './provider';

const MAX_MESSAGE_LENGTH = 400;

/** What the call presents, which decides what a bare "forbidden" means. */
export type Presented = 'password' | 'token';

const HTTP_ERRORS = new Map<string, FailureCode>([
  ['Method Not Allowed', 'methodNotAllowed'],
  ['Not Found', 'notFound'],
  ['Unsupported Media Type', 'unsupportedMediaType'],
]);

// Only texts that are fixed in a server's source are matched; all others are shown as they came.
const FIXED_MESSAGES: [RegExp, FailureCode][] = [
  [/^Invalid credentials\.$/, 'tooManyAttempts'],
  [/^Too frequent requests|^请求过于频繁/, 'tooManyAttempts'],
  [
    /^Invalid credentials\. Invalid \w+ or password|^Invalid credential information|^输入的邮箱与密码不匹配/,
    'wrongPassword',
  ],
  [/^Account protected with two factor auth/, 'twoFactorNeeded'],
  [/Yggdrasil Connect/, 'passwordSignInOff'],
  [/^Invalid token\.?$|^Invalid AccessToken|^无效的 AccessToken/, 'invalidToken'],
  [/already has a profile/i, 'tokenHasProfile'],
  [/^credentials (is|can not be) null|^Forbidden$/i, 'credentialsMissing'],
  [/^Invalid salt version/i, 'invalidSalt'],
];

function codeOf(body: ErrorBody | undefined, presented: Presented): FailureCode {
  if (body?.cause === 'UserMigratedException') return 'useEmail';
  const known = body && (HTTP_ERRORS.get(body.error) ?? FIXED_MESSAGES.find(([text]) => text.test(body.message))?.[1]);
  if (known) return known;
  const isBareRefusal = !body || (body.error === 'ForbiddenOperationException' && !body.message);
  if (isBareRefusal) return presented === 'password' ? 'wrongPassword' : 'invalidToken';
  // Servers word a wrong password as they like, and in any language.
  return presented === 'password' && body.error === 'ForbiddenOperationException' ? 'signInRefused' : 'serverRefused';
}

/** Throws unless the reply is a success. `secrets` are masked, because a server may quote the request. */
export function requireSuccess(reply: Reply, presented: Presented, secrets: (string | undefined)[]): void {
  const { host, status, retryAfterMs } = reply;
  const body = parseJson(ErrorBody, reply.text);
  // A success is empty or JSON: a hotel's Wi-Fi page also says 200.
  if (reply.ok && !body && (!reply.text.trim() || parseJson(v.unknown(), reply.text) !== undefined)) return;

  if (status === 404 && !body && presented === 'password') throw new Failed('notSignInServer', { host, status });

  const detail = body && mask(body.message || body.error, secrets).slice(0, MAX_MESSAGE_LENGTH);
  const isEmptyRefusal = [401, 403].includes(status) && !reply.text.trim();
  if (status === 429 || status >= 500 || !(body || isEmptyRefusal))
    throw Failed.from({ ...outageFailure(reply), detail });

  const code = codeOf(body, presented);
  const failure = {
    code,
    host,
    status,
    retryAfterMs,
    detail: ['serverRefused', 'signInRefused', 'tooManyAttempts'].includes(code) ? detail : undefined,
  };
  if (code === 'passwordSignInOff') throw new Blocked(failure);
  const judgesTheRequest =
    [400, 401, 403].includes(status) && code !== 'tooManyAttempts' && !HTTP_ERRORS.has(body?.error ?? '');
  throw judgesTheRequest ? new Refused(failure) : Failed.from(failure);
}
