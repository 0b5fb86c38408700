// The model's servers: three password dialects, Yggdrasil Connect and Microsoft, all in memory.
import { randomBytes } from 'node:crypto';
import { MICROSOFT } from '../../electron/providers/microsoft/endpoints';
import { DIALECTS } from '../stand-ins/dialects';
import { json } from '../stand-ins/http';
import { XboxSite } from '../stand-ins/xbox';
import { YggdrasilSite } from '../stand-ins/yggdrasil';

export const PASSWORD_HOSTS = ['drasl', 'blessingSkin', 'ely'];

/** Which server a URL belongs to. Microsoft's hosts count as one. */
export const serverOf = (url) => /^https:\/\/(\w+)\.test/.exec(url)?.[1] ?? 'microsoft';

/** Refresh tokens. With `singleUse`, each works once. */
class TokenEndpoint {
  states = new Map();

  constructor(
    private singleUse,
    private accessToken,
  ) {}

  mint() {
    const refreshToken = randomBytes(200).toString('hex');
    this.states.set(refreshToken, 'good');
    return refreshToken;
  }

  revokeAll() {
    for (const [token, state] of this.states) if (state === 'good') this.states.set(token, 'revoked');
  }

  answer(request) {
    const presented = new URLSearchParams(String(request.body)).get('refresh_token');
    if (this.states.get(presented) !== 'good') return json(400, { error: 'invalid_grant' });
    if (this.singleUse) this.states.set(presented, 'spent');
    return json(200, { access_token: this.accessToken(), refresh_token: this.mint(), expires_in: 3600 });
  }
}

function passwordServer(name) {
  const site = new YggdrasilSite(DIALECTS[name]);
  return { root: `https://${name}.test${site.dialect.path}`, auth: site.auth, handle: site.handle };
}

function connectServer() {
  const { auth, root } = { ...passwordServer('blessingSkinConnect'), root: 'https://connect.test/api' };
  const [profile] = auth.users[0].profiles;
  const accessToken = () => (auth.degrade('dead'), auth.issue('one@example.com', profile.id));
  const tokens = new TokenEndpoint(true, accessToken);
  const endpoints = ['device_authorization_endpoint', 'token_endpoint', 'jwks_uri', 'userinfo_endpoint'].map((key) => [
    key,
    `${root}/${key.split('_')[0]}`,
  ]);
  const handle = (request) => {
    if (request.path.endsWith('/token')) return tokens.answer(request);
    if (request.path.endsWith('/userinfo'))
      return auth.profileOfToken(request.bearer) ? json(200, { sub: '1' }) : { status: 401 };
    return json(200, { issuer: root, ...Object.fromEntries(endpoints) });
  };
  const grant = () => ({
    profile,
    secret: { accessToken: accessToken(), refreshToken: tokens.mint(), clientId: 'id', openIdUrl: `${root}/openid` },
  });
  return { root, auth, tokens, handle, grant };
}

function microsoftServer() {
  const xbox = new XboxSite(() => 'player');
  const { auth } = xbox.sessions;
  const [profile] = auth.users[0].profiles;
  const tokens = new TokenEndpoint(false, () => 'microsoft-access-token');
  const handle = (request) => (request.path.endsWith('/token') ? tokens.answer(request) : xbox.handle(request));
  const grant = () => ({
    profile,
    secret: { accessToken: auth.issue('player', profile.id), refreshToken: tokens.mint(), clientId: 'id' },
  });
  return { root: MICROSOFT.services, auth, tokens, handle, grant };
}

export function makeServers() {
  return {
    ...Object.fromEntries(PASSWORD_HOSTS.map((name) => [name, passwordServer(name)])),
    connect: connectServer(),
    microsoft: microsoftServer(),
  };
}
