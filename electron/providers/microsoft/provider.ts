import { Failed } from '../../../shared/failure';
import { Blocked, type Grant, type NewSignIn, type Provider } from '../../accounts/provider';
import type { Clock } from '../../../core/async/clock';
import type { Http } from '../../../core/net/http';
import type { SavedSignIn, Secret } from '../../storage/records';
import type { BrowserPrompts } from '../oauth/flows';
import { renew } from '../oauth/tokens';
import { MICROSOFT, type MicrosoftEndpoints } from './endpoints';
import { MinecraftServices } from './services';
import { minecraftLogin } from './xbox';

const SCOPE = 'XboxLive.signin offline_access';
const RETRY_PAUSE_MS = 60 * 1000;

/** Official accounts. The saved access token is Minecraft's; the refresh token is Microsoft's. */
export class MicrosoftProvider implements Provider {
  private readonly services: MinecraftServices;

  constructor(
    private readonly http: Http,
    private readonly clock: Clock,
    private readonly endpoints: MicrosoftEndpoints,
  ) {
    this.services = new MinecraftServices(http, endpoints);
  }

  async signIn(
    clientId: string | undefined,
    how: { useCode: boolean; doneText: string },
    prompts: BrowserPrompts,
  ): Promise<NewSignIn> {
    if (!clientId) throw new Failed('notOffered');
    const { oauth } = this.endpoints;
    const server = {
      issuer: oauth,
      authorization_endpoint: `${oauth}/authorize`,
      device_authorization_endpoint: `${oauth}/devicecode`,
      token_endpoint: `${oauth}/token`,
    };
    const client = { http: this.http, server, clientId, scope: SCOPE };
    const { browserFlow, deviceFlow } = await import('../oauth/flows');
    const { accessToken, refreshToken } = await (how.useCode
      ? deviceFlow(client, prompts)
      : browserFlow(client, prompts, how.doneText));

    prompts.show({ step: 'working' });
    const grant = await this.grantFor(accessToken, { refreshToken, clientId }, prompts.signal);
    return { provider: 'microsoft', root: MICROSOFT.services, layout: 'flat', loginName: '', ...grant };
  }

  async validate({ secret }: SavedSignIn): Promise<{ serverTime?: number }> {
    const { serverTime } = await this.services.ownProfile(secret.accessToken);
    return { serverTime };
  }

  async refresh({ secret }: SavedSignIn, keep: (secret: Secret) => Promise<void>): Promise<Grant> {
    const { accessToken, refreshToken } = await renew(this.http, `${this.endpoints.oauth}/token`, secret, keep);
    const rotated = { ...secret, refreshToken };
    await keep(rotated);
    try {
      return await this.grantFor(accessToken, rotated);
    } catch (error) {
      if (error instanceof Blocked || !(error instanceof Failed)) throw error;
      // The refresh token is good, whatever a later step says. Each attempt repeats the rate-limited login, so wait.
      throw Failed.from({ ...error.failure, retryAfterMs: error.failure.retryAfterMs ?? RETRY_PAUSE_MS });
    }
  }

  private async grantFor(microsoftToken: string, kept: Partial<Secret>, signal?: AbortSignal): Promise<Grant> {
    const { accessToken, lifetimeMs } = await minecraftLogin(this.http, this.endpoints, microsoftToken, signal);
    await this.services.touchEntitlements(accessToken, signal);
    const { id, name } = await this.services.ownProfile(accessToken, signal);
    return { profile: { id, name }, secret: { ...kept, accessToken, expiresAt: this.clock.now() + lifetimeMs } };
  }
}
