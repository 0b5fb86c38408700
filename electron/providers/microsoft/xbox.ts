// From a Microsoft access token, through Xbox Live and XSTS, to a Minecraft one.
import * as v from 'valibot';
import { Failed, type FailureCode } from '../../../shared/failure';
import { Blocked } from '../../accounts/provider';
import { mask } from '../../../core/log/scrubber';
import type { Http, Reply } from '../../../core/net/http';
import { outageFailure } from '../../../core/net/network-failure';
import { lenient, NonEmpty, parseJson } from '../../../core/parse/json';
import type { MicrosoftEndpoints } from './endpoints';

const XBOX = 'https://www.xbox.com/';
const HELP = 'https://help.minecraft.net/';
const FAMILY = 'https://account.microsoft.com/family/';
const RATE_LIMIT_PAUSE_MS = 2 * 60 * 1000;

const XERRS = new Map<number, [FailureCode, string?]>([
  [2148916227, ['xboxBanned', 'https://enforcement.xbox.com/']],
  [2148916229, ['xboxParentalControls', FAMILY]],
  [2148916233, ['xboxNoProfile', XBOX]],
  [2148916234, ['xboxTerms', XBOX]],
  [2148916235, ['xboxCountry']],
  [2148916236, ['xboxAgeProof', XBOX]],
  [2148916237, ['xboxTimeLimit', FAMILY]],
  [2148916238, ['xboxChild', FAMILY]],
  [2148916239, ['xboxAccountAction', XBOX]],
  [2148916240, ['xboxAccountAction', XBOX]],
  [2148916243, ['xboxGamertag', XBOX]],
]);
// An expired or invalid user token, and outages: the next attempt starts again from the first step.
const PASSING_XERRS = [2148916258, 2148916262, 2148916273, 2148916274];

const XboxToken = v.object({
  Token: NonEmpty,
  DisplayClaims: v.object({ xui: v.looseTuple([v.object({ uhs: NonEmpty })]) }),
});
const XboxError = v.object({ XErr: v.pipe(v.union([v.number(), v.string()]), v.transform(Number)) });
const LoginRefusal = v.object({
  errorMessage: lenient(v.string()),
  details: lenient(v.object({ reason: v.string() })),
});
const MinecraftToken = v.object({ access_token: NonEmpty, expires_in: v.number() });

/** Microsoft suspends accounts that keep asking, so a rate limit always brings a long pause. */
export function serviceFailure(reply: Reply): Failed {
  const failure = outageFailure(reply);
  return Failed.from(
    reply.status === 429 ? { ...failure, retryAfterMs: reply.retryAfterMs ?? RATE_LIMIT_PAUSE_MS } : failure,
  );
}

function xboxFailure(reply: Reply): Failed {
  const xErr = parseJson(XboxError, reply.text)?.XErr ?? Number(reply.headers['x-err']);
  if (PASSING_XERRS.includes(xErr)) return new Failed('xboxOutage');
  const [code, link] = XERRS.get(xErr) ?? [];
  if (code) return new Blocked({ code, link });
  if (!xErr && ![400, 401].includes(reply.status)) return serviceFailure(reply);
  return new Blocked({ code: 'xboxRefused', subject: String(xErr || `HTTP ${reply.status}`), link: XBOX });
}

function loginFailure(
  { errorMessage = '', details }: v.InferOutput<typeof LoginRefusal>,
  host: string,
  ticket: string,
): Blocked {
  if (/Invalid app registration/i.test(errorMessage)) return new Blocked({ code: 'appNotApproved' });
  const code = /suspended/i.test(`${details?.reason} ${errorMessage}`) ? 'accountSuspended' : 'minecraftRefused';
  return new Blocked({ code, host, detail: mask(errorMessage, [ticket]).slice(0, 400) || undefined, link: HELP });
}

export async function minecraftLogin(
  http: Http,
  endpoints: MicrosoftEndpoints,
  microsoftToken: string,
  signal?: AbortSignal,
): Promise<{ accessToken: string; lifetimeMs: number }> {
  const xbox = async (
    url: string,
    RelyingParty: string,
    Properties: object,
  ): Promise<v.InferOutput<typeof XboxToken>> => {
    const json = { Properties, RelyingParty, TokenType: 'JWT' };
    const reply = await http.send({ url, method: 'POST', headers: { 'x-xbl-contract-version': '1' }, json, signal });
    const token = reply.ok ? parseJson(XboxToken, reply.text) : undefined;
    if (!token) throw xboxFailure(reply);
    return token;
  };

  const user = await xbox(`${endpoints.xboxUser}/user/authenticate`, 'http://auth.xboxlive.com', {
    AuthMethod: 'RPS',
    SiteName: 'user.auth.xboxlive.com',
    RpsTicket: `d=${microsoftToken}`,
  });
  const xsts = await xbox(`${endpoints.xsts}/xsts/authorize`, 'rp://api.minecraftservices.com/', {
    SandboxId: 'RETAIL',
    UserTokens: [user.Token],
  });
  const [{ uhs }] = xsts.DisplayClaims.xui;
  if (uhs !== user.DisplayClaims.xui[0].uhs) throw new Failed('xboxOutage');

  const json = { identityToken: `XBL3.0 x=${uhs};${xsts.Token}` };
  const reply = await http.send({
    url: `${endpoints.services}/authentication/login_with_xbox`,
    method: 'POST',
    json,
    signal,
  });
  const refusal = reply.status === 403 ? parseJson(LoginRefusal, reply.text) : undefined;
  if (refusal) throw loginFailure(refusal, reply.host, xsts.Token);
  const token = reply.ok ? parseJson(MinecraftToken, reply.text) : undefined;
  if (!token) throw serviceFailure(reply);
  return { accessToken: token.access_token, lifetimeMs: token.expires_in * 1000 };
}
