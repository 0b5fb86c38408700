import { Failed, type Failure, type FailureCode } from '../../../shared/failure';

const CODES = new Map<string, FailureCode>([
  ['access_denied', 'signInDenied'],
  ['authorization_declined', 'signInDenied'],
  ['expired_token', 'codeExpired'],
  ['bad_verification_code', 'codeExpired'],
  ['invalid_client', 'clientRejected'],
  ['unauthorized_client', 'clientRejected'],
  ['invalid_scope', 'clientRejected'],
  ['invalid_grant', 'signInNeeded'],
]);

export function oauthFailure(host: string, error: string, description?: string): Failure {
  const code = CODES.get(error) ?? 'serverRefused';
  const isWorthQuoting = code === 'serverRefused' || code === 'clientRejected';
  return { code, host, detail: isWorthQuoting ? (description || error).slice(0, 400) : undefined };
}

/** openid-client's errors hold whole replies, tokens included, so only a code and the server's words are kept. */
export function explainLibraryError(error: unknown, host: string): Failed {
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    if (cause instanceof Failed) return cause;
    if ('error' in cause && typeof cause.error === 'string') {
      const description = 'error_description' in cause ? cause.error_description : undefined;
      return Failed.from(oauthFailure(host, cause.error, typeof description === 'string' ? description : undefined));
    }
    if (/JWT|signature|verification key|id_token/i.test(cause.message)) return new Failed('badIdToken', { host });
  }
  return new Failed('unreadableReply', { host, status: 200 });
}
