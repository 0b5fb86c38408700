import { randomBytes } from 'node:crypto';
import { Failed, failureOf } from '../../../shared/failure';
import { CONNECTION_STEPS, type ConnectionReport, type ConnectionStep, type ProviderId } from '../../../shared/view';
import type { Http } from '../../net/http';
import { outageFailure } from '../../net/network-failure';
import type { PlayerApi } from '../../skins/player-api';
import type { SavedSignIn } from '../../storage/records';
import { parseJson } from '../../support/parse';
import { serviceUrl } from '../../yggdrasil/client';
import { requireSuccess } from '../../yggdrasil/errors';
import { FullProfile, isSignedBy, propertyOf } from '../../yggdrasil/textures';

interface Dependencies {
  http: Http;
  /** The token after a fresh check, with the player's current name. */
  currentSignIn(): Promise<SavedSignIn>;
  apiFor(provider: ProviderId): PlayerApi;
}

/** Does what the game and then the game server do when a player joins, and tells which step fails. */
export async function testConnection(deps: Dependencies, signal: AbortSignal): Promise<ConnectionReport> {
  const passed: ConnectionStep[] = [];
  try {
    const signIn = await deps.currentSignIn();
    const { account, secret } = signIn;
    const { api, publicKeys } = await deps.apiFor(account.provider).sessionServer(signIn, signal);
    const urlOf = (call: string): string => serviceUrl(api, 'sessionserver', `session/minecraft/${call}`);
    passed.push('token');

    const serverId = randomBytes(20).toString('hex');
    const json = { accessToken: secret.accessToken, selectedProfile: account.uuid, serverId };
    requireSuccess(await deps.http.send({ url: urlOf('join'), method: 'POST', json, signal }), 'token', [
      secret.accessToken,
    ]);
    passed.push('join');

    const query = new URLSearchParams({ username: account.name, serverId }).toString();
    const reply = await deps.http.send({ url: urlOf(`hasJoined?${query}`), signal });
    if (reply.status === 429 || reply.status >= 500) throw Failed.from(outageFailure(reply));
    const profile = reply.ok ? parseJson(FullProfile, reply.text) : undefined;
    if (profile?.id !== account.uuid) throw new Failed('joinNotSeen', { host: reply.host });
    passed.push('hasJoined');

    const textures = propertyOf(profile, 'textures');
    if (!textures || publicKeys.length === 0) return { passed };
    if (!publicKeys.some((key) => isSignedBy(textures, key))) throw new Failed('badSignature', { host: reply.host });
    return { passed: [...passed, 'signature'] };
  } catch (error) {
    if (signal.aborted) throw error;
    return { passed, failed: { step: CONNECTION_STEPS[passed.length] ?? 'token', failure: failureOf(error) } };
  }
}
