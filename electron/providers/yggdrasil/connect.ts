// Yggdrasil Connect: OpenID Connect's device flow, whose access token is also the game's.
import * as v from 'valibot';
import { hostOf, isInsecure, parseWebUrl } from '../../../shared/address';
import { Failed, failureOf } from '../../../shared/failure';
import {
  Blocked,
  type Grant,
  isAccepted,
  type NewSignIn,
  type Occasion,
  type Provider,
  Refused,
} from '../../accounts/provider';
import type { Clock } from '../../../core/async/clock';
import type { Http } from '../../../core/net/http';
import { outageFailure, wentUnused } from '../../../core/net/network-failure';
import { lenient, NonEmpty, parseJson } from '../../../core/parse/json';
import type { Api } from '../../../core/yggdrasil/api';
import { Profile } from '../../profiles/profile';
import type { SavedSignIn, Secret } from '../../storage/records';
import type { BrowserPrompts } from '../oauth/flows';
import { postForm, renew } from '../oauth/tokens';
import { YggdrasilClient } from './client';

const SCOPE = 'openid offline_access Yggdrasil.PlayerProfiles.Select Yggdrasil.Server.Join';

const Endpoint = v.pipe(
  v.string(),
  v.check((url) => parseWebUrl(url) !== undefined),
);
const Configuration = v.object({
  issuer: NonEmpty,
  device_authorization_endpoint: Endpoint,
  token_endpoint: Endpoint,
  jwks_uri: Endpoint,
  userinfo_endpoint: lenient(Endpoint),
  revocation_endpoint: lenient(Endpoint),
  shared_client_id: lenient(NonEmpty),
  id_token_signing_alg_values_supported: v.optional(v.array(v.string()), ['RS256', 'PS256', 'ES256', 'EdDSA']),
});
type Configuration = v.InferOutput<typeof Configuration>;

const Claims = v.object({ sub: v.union([v.string(), v.number()]), selectedProfile: lenient(Profile) });

export class ConnectProvider implements Provider {
  private readonly configurations = new Map<string, Configuration>();

  constructor(
    private readonly http: Http,
    private readonly clock: Clock,
  ) {}

  async sharedClientId(openIdUrl: string): Promise<string | undefined> {
    return (await this.configuration(openIdUrl)).shared_client_id;
  }

  async signIn(api: Api, openIdUrl: string, clientId: string, prompts: BrowserPrompts): Promise<NewSignIn> {
    if (isInsecure(openIdUrl) && !isInsecure(api.root)) {
      throw new Failed('unsafeRedirect', { host: hostOf(api.root), subject: new URL(openIdUrl).origin });
    }
    const server = await this.configuration(openIdUrl);
    const { deviceFlow } = await import('../oauth/flows');
    const { claims, expiresIn, ...tokens } = await deviceFlow(
      { http: this.http, server, clientId, scope: SCOPE },
      prompts,
    ).catch((error: unknown) => {
      // `invalid_grant`, where there is no sign-in yet that could have ended.
      throw failureOf(error).code === 'signInNeeded' ? new Failed('browserRefused', { host: hostOf(api.root) }) : error;
    });

    const parsed = v.safeParse(Claims, claims);
    if (!parsed.success) throw new Failed('badIdToken', { host: hostOf(openIdUrl) });
    const profile = parsed.output.selectedProfile;
    if (!profile) throw new Failed('noProfile', { host: hostOf(api.root) });
    const secret = { ...tokens, clientId, openIdUrl, expiresAt: this.expiryIn(expiresIn) };
    return { provider: 'connect', root: api.root, layout: api.layout, loginName: '', profile, secret };
  }

  /** Asks the userinfo endpoint, because a server with passwords switched off refuses every `/validate`. */
  async validate({ account, secret }: SavedSignIn): Promise<{ serverTime?: number }> {
    const url = (await this.configuration(secret.openIdUrl)).userinfo_endpoint;
    if (!url) return this.validateWithoutUserinfo(account, secret);
    // Blessing Skin's provider redirects this call to the site, which holds the token anyway.
    const reply = await this.http.send({
      url,
      bearer: secret.accessToken,
      trustedOrigin: new URL(account.root).origin,
    });
    const isRefusal = reply.status === 401 || (reply.status === 403 && /^\s*$|"invalid_token"/.test(reply.text));
    if (isRefusal) throw new Refused({ code: 'invalidToken', host: reply.host });
    if (!reply.ok || !parseJson(Claims, reply.text)) throw Failed.from(outageFailure(reply));
    return { serverTime: reply.serverTime };
  }

  /**
   * Presenting a spent refresh token revokes the whole grant, on every device that shares it. So the token is
   * struck out before it is sent, and put back only when the server cannot have spent it.
   */
  async refresh({ account, secret }: SavedSignIn, keep: (secret: Secret) => Promise<void>): Promise<Grant> {
    const url = (await this.configuration(secret.openIdUrl)).token_endpoint;
    await keep({ ...secret, refreshToken: undefined });
    try {
      const { expiresIn, ...tokens } = await renew(this.http, url, secret, keep);
      return {
        profile: { id: account.uuid, name: account.name },
        secret: { ...secret, ...tokens, expiresAt: this.expiryIn(expiresIn) },
      };
    } catch (error) {
      if (error instanceof Blocked || wentUnused(failureOf(error))) await keep(secret);
      throw error;
    }
  }

  /** The provider ends the grant, but the site goes on taking its access token until it is told as well. */
  async revoke(signIn: SavedSignIn, { isReplaced }: Occasion): Promise<boolean> {
    const { account, secret } = signIn;
    const url = (await this.configuration(secret.openIdUrl)).revocation_endpoint;
    const form = { client_id: secret.clientId ?? '', token: secret.refreshToken ?? secret.accessToken };
    const [reply] = await Promise.all([
      // A newer sign-in from the same browser shares the grant.
      url && !isReplaced ? postForm(this.http, url, form) : undefined,
      new YggdrasilClient(this.http, account).invalidate(secret).catch(() => {}),
    ]);
    return (reply?.ok ?? true) && !(await isAccepted(this.validate(signIn)));
  }

  private expiryIn(seconds: number | undefined): number | undefined {
    return seconds === undefined ? undefined : this.clock.now() + seconds * 1000;
  }

  private async validateWithoutUserinfo(api: Api, secret: Secret): Promise<{ serverTime?: number }> {
    try {
      return await new YggdrasilClient(this.http, api).validate(secret);
    } catch (error) {
      if (failureOf(error).code !== 'passwordSignInOff') throw error;
      if ((secret.expiresAt ?? Infinity) <= this.clock.now()) throw new Refused({ code: 'invalidToken' });
      return {};
    }
  }

  private async configuration(url = ''): Promise<Configuration> {
    const known = this.configurations.get(url);
    if (known) return known;
    const reply = await this.http.send({ url });
    const configuration = reply.ok ? parseJson(Configuration, reply.text) : undefined;
    if (!configuration) throw Failed.from(outageFailure(reply));

    const { device_authorization_endpoint, token_endpoint, jwks_uri, userinfo_endpoint, revocation_endpoint } =
      configuration;
    const endpoints = [device_authorization_endpoint, token_endpoint, jwks_uri, userinfo_endpoint, revocation_endpoint];
    const downgrade = endpoints.find((endpoint) => endpoint && isInsecure(endpoint) && !isInsecure(url));
    if (downgrade) throw new Failed('unsafeRedirect', { host: reply.host, subject: new URL(downgrade).origin });
    this.configurations.set(url, configuration);
    return configuration;
  }
}
