// The two interactive OAuth flows. This is the only module that loads openid-client.
import * as oidc from 'openid-client';
import { hostOf, parseWebUrl } from '../../../shared/address';
import { Failed, type FailureCode } from '../../../shared/failure';
import type { SignInPrompts } from '../../accounts/sign-in-flow';
import { untilAborted } from '../../../core/async/waiting';
import type { Http } from '../../../core/net/http';
import { outageFailure } from '../../../core/net/network-failure';
import { explainLibraryError } from './errors';
import { listenForRedirect } from './loopback';

export interface OAuthClient {
  http: Http;
  server: oidc.ServerMetadata;
  clientId: string;
  scope: string;
}

export interface BrowserPrompts extends SignInPrompts {
  openBrowser(url: string): void;
}

export interface OAuthTokens {
  accessToken: string;
  refreshToken?: string;
  expiresIn?: number;
  /** The ID token's claims, once its signature, issuer, audience and expiry are verified. */
  claims?: unknown;
}

const BROWSER_WAIT_MS = 15 * 60 * 1000;
const PASSING_FAULTS: FailureCode[] = ['unreachable', 'hostNotFound', 'timeout', 'serverError', 'serverBusy'];

function configure({ http, server, clientId }: OAuthClient, signal: AbortSignal): oidc.Configuration {
  const config = new oidc.Configuration(server, clientId, { [oidc.clockTolerance]: 300 }, oidc.None());
  config[oidc.customFetch] = async (url, { method, headers, body }) => {
    const form = body instanceof URLSearchParams ? body.toString() : undefined;
    const reply = await http.send({ url, method: method === 'POST' ? 'POST' : 'GET', headers, body: form, signal });
    if (reply.status === 429 || reply.status >= 500 || !reply.text.trimStart().startsWith('{'))
      throw Failed.from(outageFailure(reply));
    return new Response(reply.text, { status: reply.status, headers: { 'content-type': 'application/json' } });
  };
  // Endpoints are checked where they are read, by the same rule as other addresses: plain HTTP passes on loopback.
  oidc.allowInsecureRequests(config);
  if (server.jwks_uri) oidc.enableNonRepudiationChecks(config);
  return config;
}

function tokensOf(reply: oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers): OAuthTokens {
  return {
    accessToken: reply.access_token,
    refreshToken: reply.refresh_token,
    expiresIn: reply.expires_in,
    claims: reply.claims(),
  };
}

/** Runs `wait` until the player cancels or `ms` have passed. */
async function untilExpiry<T>(
  ms: number,
  cancelled: AbortSignal,
  wait: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, Math.min(ms, 2 * BROWSER_WAIT_MS));
  cancelled.addEventListener('abort', abort);
  try {
    return await untilAborted(controller.signal, wait(controller.signal));
  } catch (error) {
    throw controller.signal.aborted && !cancelled.aborted ? new Failed('codeExpired') : error;
  } finally {
    clearTimeout(timer);
    cancelled.removeEventListener('abort', abort);
  }
}

export async function deviceFlow(client: OAuthClient, prompts: BrowserPrompts): Promise<OAuthTokens> {
  const config = configure(client, prompts.signal);
  const host = hostOf(client.server.token_endpoint ?? client.server.issuer);
  const explain = (error: unknown): never => {
    throw explainLibraryError(error, host);
  };

  const device = await oidc.initiateDeviceAuthorization(config, { scope: client.scope }).catch(explain);
  const url = parseWebUrl(device.verification_uri_complete ?? device.verification_uri)?.href;
  if (!url) throw new Failed('unreadableReply', { host, status: 200 });
  prompts.show({ step: 'deviceCode', userCode: device.user_code, url });
  prompts.openBrowser(url);

  return untilExpiry(device.expires_in * 1000, prompts.signal, async (signal) => {
    // A dropped poll must not cost the player the code they are typing; polling goes on, more slowly.
    for (let interval = device.interval ?? 5; ; interval += 5) {
      try {
        return tokensOf(
          await oidc
            .pollDeviceAuthorizationGrant(config, { ...device, interval }, undefined, { signal })
            .catch(explain),
        );
      } catch (error) {
        if (signal.aborted || !(error instanceof Failed && PASSING_FAULTS.includes(error.failure.code))) throw error;
      }
    }
  });
}

/** The authorization code flow with PKCE, in the system browser. `doneText` is what that browser ends on. */
export async function browserFlow(
  client: OAuthClient,
  prompts: BrowserPrompts,
  doneText: string,
): Promise<OAuthTokens> {
  const config = configure(client, prompts.signal);
  const state = oidc.randomState();
  const verifier = oidc.randomPKCECodeVerifier();
  const challenge = await oidc.calculatePKCECodeChallenge(verifier);
  const listener = await listenForRedirect(state, doneText);
  try {
    if (prompts.signal.aborted) throw new Failed('cancelled');
    const { href } = oidc.buildAuthorizationUrl(config, {
      redirect_uri: listener.redirectUri,
      scope: client.scope,
      state,
      code_challenge: challenge,
      code_challenge_method: 'S256',
      prompt: 'select_account',
    });
    prompts.show({ step: 'browser', url: href });
    prompts.openBrowser(href);

    const callback = await untilExpiry(BROWSER_WAIT_MS, prompts.signal, () => listener.callback);
    prompts.show({ step: 'working' });
    // Microsoft's issuer names a tenant that we do not know; with one provider there is none to mix it up with.
    callback.searchParams.delete('iss');
    return tokensOf(
      await oidc.authorizationCodeGrant(config, callback, { pkceCodeVerifier: verifier, expectedState: state }),
    );
  } catch (error) {
    throw explainLibraryError(error, hostOf(client.server.issuer));
  } finally {
    listener.close();
  }
}
