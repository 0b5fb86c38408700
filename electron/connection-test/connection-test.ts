import { randomBytes } from 'node:crypto';
import { formatGameAddress, hostOf, parseGameAddress } from '../../shared/address';
import { Failed, type Failure, failureOf } from '../../shared/failure';
import type { ConnectionReport, ConnectionStep, ProviderId } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import { requireSuccess } from '../accounts/refusals';
import { untilAborted, withTimeLimit } from '../../core/async/waiting';
import type { Http } from '../../core/net/http';
import { outageFailure } from '../../core/net/network-failure';
import { parseJson } from '../../core/parse/json';
import { serviceUrl } from '../../core/yggdrasil/api';
import type { ProfileService } from '../profiles/profile-service';
import { FullProfile, isSignedBy, propertyOf } from '../profiles/textures';
import type { Wardrobe } from '../profiles/wardrobe';
import { type LoginAttempt, tryLogin } from '../../core/minecraft/login';
import { readStatus } from '../../core/minecraft/ping';
import { provesNothing, verdictOn } from './verdict';

const LOGIN_TIMEOUT_MS = 30_000;
const OLDEST_PROTOCOL = 47;
/** For a server that does not say which it speaks. Its refusal then names the version, and proves nothing. */
const GUESSED_PROTOCOL = 769;

interface Dependencies {
  http: Http;
  accounts: AccountService;
  wardrobe: Wardrobe;
  apiFor(provider: ProviderId): ProfileService;
  gameServer?: string;
}

async function askGameServer(attempt: Omit<LoginAttempt, 'protocol'>): Promise<Failure | undefined> {
  const host = formatGameAddress(attempt.address);
  const status = await untilAborted(attempt.signal, readStatus(attempt.address));
  const stated = status?.version?.protocol ?? 0;
  const protocol = stated >= OLDEST_PROTOCOL ? stated : GUESSED_PROTOCOL;
  const isModded = Boolean(status?.forgeData ?? status?.modinfo ?? status?.isModded);
  const logIn = (signal: AbortSignal): Promise<Failure | undefined> =>
    tryLogin({ ...attempt, protocol, signal }).then(
      (outcome) => verdictOn(outcome, host, isModded),
      (error: unknown) => {
        if (error instanceof Failed || attempt.signal.aborted) throw error;
        return { code: signal.aborted ? 'timeout' : status ? 'gameServerDropped' : 'gameServerDown', host };
      },
    );
  return withTimeLimit(LOGIN_TIMEOUT_MS, logIn, attempt.signal);
}

/** Does what the game and a game server do at a join, then logs in to the real one, and tells which step fails. */
export async function testConnection(deps: Dependencies, signal: AbortSignal): Promise<ConnectionReport> {
  const id = deps.accounts.active?.id ?? '';
  // A second login would throw the player's own game off the server.
  if (deps.accounts.isHeld(id)) throw new Failed('gameRunning');
  const release = deps.accounts.hold(id);
  const passed: ConnectionStep[] = [];
  let step: ConnectionStep = 'token';
  const goOnTo = (next: ConnectionStep): ConnectionStep => (passed.push(step), next);
  try {
    const signIn = await untilAborted(signal, deps.accounts.verifiedSignIn(id));
    const { secret } = signIn;
    const account = { ...signIn.account, name: await deps.wardrobe.currentName(signIn, signal) };
    const { api, publicKeys } = await deps.apiFor(account.provider).sessionServer(signIn, signal);
    const urlOf = (call: string): string => serviceUrl(api, 'sessionserver', `session/minecraft/${call}`);
    const join = async (serverId: string): Promise<void> => {
      const json = { accessToken: secret.accessToken, selectedProfile: account.uuid, serverId };
      const reply = await deps.http.send({ url: urlOf('join'), method: 'POST', json, signal });
      requireSuccess(reply, 'token', [secret.accessToken]);
    };

    step = goOnTo('join');
    const serverId = randomBytes(20).toString('hex');
    await join(serverId);

    step = goOnTo('hasJoined');
    const query = new URLSearchParams({ username: account.name, serverId }).toString();
    const reply = await deps.http.send({ url: urlOf(`hasJoined?${query}`), signal });
    if (reply.status === 429 || reply.status >= 500) throw Failed.from(outageFailure(reply));
    const profile = reply.ok ? parseJson(FullProfile, reply.text) : undefined;
    if (profile?.id !== account.uuid) throw new Failed('joinNotSeen', { host: reply.host });

    step = goOnTo('signature');
    const textures = propertyOf(profile, 'textures');
    if (textures && publicKeys.length > 0) {
      if (!publicKeys.some((key) => isSignedBy(textures, key))) throw new Failed('badSignature', { host: reply.host });
      passed.push(step);
    }

    const address = parseGameAddress(deps.gameServer ?? '');
    if (!address) return { passed };
    step = 'gameServer';
    const failure = await askGameServer({ address, player: account, join, signal });
    if (!failure) return { passed: [...passed, step] };
    if (provesNothing(failure)) return { passed, undecided: failure };
    throw Failed.from({ ...failure, subject: hostOf(account.root) });
  } catch (error) {
    if (signal.aborted) throw error;
    return { passed, failed: { step, failure: failureOf(error) } };
  } finally {
    release();
  }
}
