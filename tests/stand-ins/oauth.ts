// A real OAuth provider (oidc-provider), with a scripted person in place of its login pages.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';
import { signingKeys } from './yggdrasil';

export const CLIENT_ID = 'test-client';
const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code';

/** `fallback` serves every path that the provider does not. */
export async function startOAuth({ scopes, configuration = {}, fallback = undefined }) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const person = { accountId: 'player', agrees: true };
  const grants = [];

  const provider = new Provider(origin, {
    clients: [
      {
        client_id: CLIENT_ID,
        application_type: 'native',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token', DEVICE_GRANT],
        redirect_uris: ['http://localhost/ashgate'],
      },
    ],
    jwks: { keys: [signingKeys().privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['only-for-tests'] },
    scopes,
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    ttl: Object.fromEntries(
      ['AccessToken', 'DeviceCode', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map((kind) => [
        kind,
        600,
      ]),
    ),
    findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    ...configuration,
    features: { devInteractions: { enabled: false }, deviceFlow: { enabled: true }, ...configuration.features },
  });
  provider.on('grant.success', (context) => grants.push({ type: context.oidc.params.grant_type, ...context.body }));
  const refusals = [];
  provider.on('grant.error', (_, error) => refusals.push(error.error));
  // The shortest interval that the protocol can state, to keep tests quick.
  provider.use(async (context, next) => {
    await next();
    if (context.oidc?.route === 'device_authorization' && context.status === 200) context.body.interval = 1;
  });

  async function grantAll(scope) {
    const grant = new provider.Grant({ accountId: person.accountId, clientId: CLIENT_ID });
    grant.addOIDCScope(scope);
    grant.addResourceScope('urn:xbox', scope);
    return grant.save();
  }

  const handle = provider.callback();
  server.on('request', async (request, response) => {
    // oidc-provider does not know Microsoft's prompt, and wants `consent` before it grants offline access.
    request.url = request.url.replace('prompt=select_account', 'prompt=consent');
    if (!request.url.startsWith('/interaction/')) return fallback?.(request, response) || handle(request, response);
    const { params } = await provider.interactionDetails(request, response);
    const result = person.agrees
      ? { login: { accountId: person.accountId }, consent: { grantId: await grantAll(params.scope) } }
      : { error: 'access_denied' };
    await provider.interactionFinished(request, response, result);
  });

  return {
    origin,
    provider,
    person,
    grants,
    refusals,
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),

    /** Follows redirects with cookies, as a browser does, and returns the last page. */
    async browse(url) {
      const cookies = new Map();
      for (;;) {
        const reply = await fetch(url.replace('//localhost', '//127.0.0.1'), {
          redirect: 'manual',
          headers: { cookie: [...cookies.values()].join('; ') },
        });
        for (const cookie of reply.headers.getSetCookie()) cookies.set(cookie.split('=')[0], cookie.split(';')[0]);
        if (!reply.headers.has('location')) return { url, status: reply.status, text: await reply.text() };
        url = new URL(reply.headers.get('location'), url).href;
      }
    },

    /** What the provider's pages do when a person types the code. */
    async enterCode(userCode) {
      const code = await provider.DeviceCode.findByUserCode(userCode.replace('-', ''));
      const { scope } = code.params;
      const agreed = {
        accountId: person.accountId,
        scope,
        grantId: await grantAll(scope),
        authTime: Math.floor(Date.now() / 1000),
      };
      await Object.assign(code, person.agrees ? agreed : { error: 'access_denied' }).save();
    },
  };
}
