// Xbox Live, XSTS and the Minecraft services, written from their documentation.
import { randomBytes } from 'node:crypto';
import { DIALECTS } from './dialects';
import { formOf, json } from './http';
import { art } from './users';
import { signingKeys, YggdrasilSite } from './yggdrasil';

const [SKIN, CAPE] = ['mage', 'cape'].map(art);

export class XboxSite {
  /** Replaces the answer of the path with that ending. */
  failures = new Map();
  lifetimeSeconds = 86_400;
  logins = 0;
  tickets = new Map();
  sessions = new YggdrasilSite({ ...DIALECTS.flat, tokenLength: 5000 }, [
    { login: 'player', profiles: [{ id: '7d2c5e8f1a3b4c6d9e0f1a2b3c4d5e6f', name: 'Sorrel', skin: SKIN }] },
    { login: 'sibling', profiles: [{ id: '9e8d7c6b5a4f43e2a1b0c9d8e7f6a5b4', name: 'Tansy' }] },
  ]);

  /** `ownerOf` tells whose Microsoft access token it is. */
  constructor(private ownerOf) {}

  handle = async (request) => {
    const { path, json: body } = request;
    const failure = [...this.failures].find(([ending]) => path.endsWith(ending));
    if (failure) return failure[1];

    if (path === '/user/authenticate') {
      const isRight = body.RelyingParty === 'http://auth.xboxlive.com' && body.Properties.RpsTicket.startsWith('d=');
      return this.ticket('xbl', isRight && (await this.ownerOf(body.Properties.RpsTicket.slice(2))));
    }
    if (path === '/xsts/authorize') {
      return this.ticket(
        'xsts',
        body.RelyingParty === 'rp://api.minecraftservices.com/' &&
          this.tickets.get(`xbl ${body.Properties.UserTokens[0]}`),
      );
    }
    if (path === '/authentication/login_with_xbox') return this.login(body.identityToken);
    if (path === '/publickeys') {
      return json(200, {
        profilePropertyKeys: [
          { publicKey: signingKeys().publicKey.export({ type: 'spki', format: 'der' }).toString('base64') },
        ],
      });
    }
    if (!/^\/(minecraft|entitlements)/.test(path)) return this.sessions.handle(request);

    const profile = this.sessions.auth.profileOfToken(request.bearer);
    if (!profile) return json(401, { path });
    return path.startsWith('/entitlements') ? json(200, { items: [] }) : this.profileCall(profile, request);
  };

  private ticket(kind, owner) {
    if (!owner) return { status: 401 };
    const Token = randomBytes(24).toString('hex');
    this.tickets.set(`${kind} ${Token}`, owner);
    return json(200, { Token, DisplayClaims: { xui: [{ uhs: `hash-of-${owner}` }] } });
  }

  private login(identityToken) {
    const [, owner, token] = /^XBL3\.0 x=hash-of-(\w+);(\w+)$/.exec(identityToken) ?? [];
    if (!owner || this.tickets.get(`xsts ${token}`) !== owner) return json(401, {});
    this.logins++;
    const { auth } = this.sessions;
    const [profile] = auth.users.find(({ login }) => login === owner).profiles;
    return json(200, { access_token: auth.issue(owner, profile.id), expires_in: this.lifetimeSeconds });
  }

  private async profileCall(profile, request) {
    const call = `${request.method} ${request.path.replace('/minecraft/profile', '')}`;
    if (call === 'POST /skins') {
      const form = await formOf(request);
      Object.assign(profile, {
        skin: Buffer.from(await form.get('file').arrayBuffer()),
        slim: form.get('variant') === 'slim',
      });
    }
    if (call === 'DELETE /skins/active') profile.skin = undefined;
    if (call.endsWith('/capes/active')) profile.cape = request.json?.capeId === 'founder' ? CAPE : undefined;

    const urlOf = (png) => this.sessions.textureUrl(png, request.url.origin);
    return json(200, {
      id: profile.id,
      name: profile.name,
      skins: profile.skin
        ? [{ id: 'own', state: 'ACTIVE', url: urlOf(profile.skin), variant: profile.slim ? 'SLIM' : 'CLASSIC' }]
        : [],
      capes: [{ id: 'founder', alias: 'Founder', state: profile.cape ? 'ACTIVE' : 'INACTIVE', url: urlOf(CAPE) }],
    });
  }
}
