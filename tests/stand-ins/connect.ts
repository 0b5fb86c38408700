import { DIALECTS, forbidden } from './dialects';
import { json } from './http';
import { CLIENT_ID, startOAuth } from './oauth';
import { startYggdrasil } from './yggdrasil';

/** Blessing Skin with its OAuth provider on another origin, and by default with password sign-in switched off. */
export async function startConnect({ takesPasswords = false } = {}) {
  const server = await startYggdrasil(DIALECTS.blessingSkinConnect);
  const [user] = server.auth.users;
  const [profile] = user.profiles;

  const oauth = await startOAuth({
    scopes: ['openid', 'offline_access', 'Yggdrasil.PlayerProfiles.Select', 'Yggdrasil.Server.Join'],
    configuration: {
      claims: { 'Yggdrasil.PlayerProfiles.Select': ['selectedProfile'] },
      conformIdTokenClaims: false,
      discovery: { shared_client_id: CLIENT_ID },
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, selectedProfile: { id: profile.id, name: profile.name } }),
      }),
    },
    fallback: (request, response) =>
      request.url === '/me' && response.writeHead(303, { location: `${server.origin}/yggc/userinfo` }).end(),
  });
  oauth.provider.on('grant.success', ({ body }) => {
    server.auth.degrade('dead');
    server.auth.issue(user.login, profile.id, undefined, body.access_token);
  });

  server.site.meta = {
    'feature.openid_configuration_url': `${oauth.origin}/.well-known/openid-configuration`,
    'feature.non_email_login': undefined,
  };
  server.override('/yggc/userinfo', ({ bearer }) =>
    server.auth.profileOfToken(bearer) ? json(200, { sub: '1' }) : { status: 401 },
  );
  for (const call of takesPasswords ? [] : ['authenticate', 'validate', 'refresh', 'invalidate', 'signout']) {
    server.override(`/authserver/${call}`, forbidden('Auth Server is disabled, please login by Yggdrasil Connect.'));
  }
  return { ...server, oauth, stop: () => Promise.all([server.stop(), oauth.stop()]) };
}
