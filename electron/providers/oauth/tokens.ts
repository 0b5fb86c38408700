import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { Blocked, REFRESH_TIMEOUT_MS, Refused } from '../../accounts/provider';
import { mask } from '../../../core/log/scrubber';
import type { Http, Reply } from '../../../core/net/http';
import { outageFailure } from '../../../core/net/network-failure';
import { lenient, NonEmpty, parseJson } from '../../../core/parse/json';
import type { Secret } from '../../storage/records';
import { oauthFailure } from './errors';

const Tokens = v.object({ access_token: NonEmpty, refresh_token: lenient(NonEmpty), expires_in: lenient(v.number()) });
const OAuthError = v.object({ error: v.string(), error_description: lenient(v.string()) });

export function postForm(http: Http, url: string, fields: Record<string, string>, timeoutMs?: number): Promise<Reply> {
  const headers = { 'content-type': 'application/x-www-form-urlencoded', accept: 'application/json' };
  return http.send({ url, method: 'POST', headers, body: new URLSearchParams(fields).toString(), timeoutMs });
}

/**
 * Renews with a refresh token; only `invalid_grant` is a refusal. This is one POST and not openid-client's, which
 * would throw the new tokens away over a fault in the ID token beside them, when the old ones are already spent.
 */
export async function renew(
  http: Http,
  tokenUrl: string,
  secret: Secret,
  keep: (secret: Secret) => Promise<void>,
): Promise<{ accessToken: string; refreshToken: string; expiresIn?: number }> {
  const { refreshToken, clientId } = secret;
  if (!refreshToken || !clientId) throw new Refused({ code: 'signInNeeded' });
  const fields = { grant_type: 'refresh_token', client_id: clientId, refresh_token: refreshToken };
  const reply = await postForm(http, tokenUrl, fields, REFRESH_TIMEOUT_MS);

  const tokens = reply.ok ? parseJson(Tokens, reply.text) : undefined;
  if (tokens)
    return {
      accessToken: tokens.access_token,
      refreshToken: tokens.refresh_token ?? refreshToken,
      expiresIn: tokens.expires_in,
    };

  const refusal = [400, 401, 403].includes(reply.status) ? parseJson(OAuthError, reply.text) : undefined;
  if (!refusal || ['temporarily_unavailable', 'server_error'].includes(refusal.error))
    throw Failed.from(outageFailure(reply));
  const failure = oauthFailure(reply.host, refusal.error, mask(refusal.error_description ?? '', [refreshToken]));
  if (refusal.error !== 'invalid_grant') throw new Blocked(failure);
  // Never presented again, not even after a restart.
  await keep({ ...secret, refreshToken: undefined });
  throw new Refused(failure);
}
