import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { AuthServer } from './auth-server';
import { DIALECTS, illegal } from './dialects';
import { formOf, html, json, serve } from './http';
import { makeUsers } from './users';

const AUTH_CALLS = ['authenticate', 'refresh', 'validate', 'invalidate', 'signout'];

let keys;
export const signingKeys = () => (keys ??= generateKeyPairSync('rsa', { modulusLength: 2048 }));

/** A whole Yggdrasil site in one dialect: metadata, authentication, sessions and textures. */
export class YggdrasilSite {
  auth;
  meta = {};
  skinDomains = ['127.0.0.1'];
  joins = new Map();
  textures = new Map();

  constructor(
    public dialect = DIALECTS.spec,
    users = makeUsers(),
  ) {
    this.auth = new AuthServer(dialect, users);
  }

  handle = async (request) => {
    const { path, flat, relativeLocation } = this.dialect;
    const { origin } = request.url;
    if (this.textures.has(request.path))
      return { status: 200, headers: { 'content-type': 'image/png' }, body: this.textures.get(request.path) };
    if (flat) return this.call(request.path.slice(1), request);
    if (request.path === '/')
      return {
        ...html(200),
        headers: { 'x-authlib-injector-api-location': `${relativeLocation ? '' : origin}${path}/` },
      };
    if (request.path.replace(/\/$/, '') === path) return json(200, this.metadata(origin));
    const call = new RegExp(`^${path}/(?:authserver/(?=\\w+$)|sessionserver/(?=session)|api/(?=user))(.*)`).exec(
      request.path,
    )?.[1];
    return this.call(call ?? '', request);
  };

  metadata(origin) {
    return {
      meta: {
        serverName: 'Stand-in',
        implementationName: this.dialect.implementation,
        links: { homepage: origin },
        'feature.non_email_login': this.dialect.nonEmailLogin,
        ...this.meta,
      },
      skinDomains: this.skinDomains,
      signaturePublickey: signingKeys().publicKey.export({ type: 'spki', format: 'pem' }),
    };
  }

  textureUrl(png, origin) {
    const path = `/textures/${createHash('sha256').update(png).digest('hex')}`;
    this.textures.set(path, png);
    return origin + path;
  }

  async call(call, request) {
    if (AUTH_CALLS.includes(call)) {
      if (request.method !== 'POST') return json(405, { error: 'Method Not Allowed' });
      return request.json ? this.auth[call](request.json) : json(415, { error: 'Unsupported Media Type' });
    }
    const query = request.url.searchParams;
    const [, uuid, kind] = /profile\/(\w+)(?:\/(skin|cape))?$/.exec(call) ?? [];
    if (kind && this.dialect.uploads !== 'none') return this.changeTexture(uuid, kind, request);
    if (uuid && !kind)
      return (
        this.profileReply(this.auth.profileById(uuid), request, query.get('unsigned') === 'false') ?? { status: 204 }
      );
    if (call === 'session/minecraft/join') {
      const profile = this.auth.profileOfToken(request.json.accessToken);
      if (!profile || profile.id !== request.json.selectedProfile) return this.dialect.badToken;
      this.joins.set(request.json.serverId, profile);
      return this.dialect.done;
    }
    if (call === 'session/minecraft/hasJoined') {
      const profile = this.joins.get(query.get('serverId'));
      return profile?.name === query.get('username')
        ? this.profileReply(profile, request, true)
        : this.dialect.notJoined;
    }
    return json(404, { error: 'Not Found' });
  }

  private profileReply(profile, { url: { origin } }, signed) {
    if (!profile) return undefined;
    const { id, name, skin, cape, slim } = profile;
    const model = slim ? 'slim' : this.dialect.wideModel;
    const textures = {
      SKIN: skin && { url: this.textureUrl(skin, origin), metadata: model && { model } },
      CAPE: cape && { url: this.textureUrl(cape, origin) },
    };
    const properties = [
      { name: 'textures', value: btoa(JSON.stringify({ timestamp: Date.now(), profileId: id, textures })) },
    ];
    if (this.dialect.uploads === 'announced') properties.push({ name: 'uploadableTextures', value: 'skin,cape' });
    const signature = (value) =>
      signed ? sign('sha1', Buffer.from(value), signingKeys().privateKey).toString('base64') : undefined;
    return json(200, {
      id,
      name,
      properties: properties.map((property) => ({ ...property, signature: signature(property.value) })),
    });
  }

  private async changeTexture(uuid, kind, request) {
    const profile = this.auth.profileOfToken(request.bearer);
    if (profile?.id !== uuid) return { status: 401 };
    const isUnended = request.method === 'PUT' && !request.body.toString('latin1').endsWith('--\r\n');
    if (isUnended && this.dialect.needsFinalCrlf) return html(500);
    const form = request.method === 'PUT' ? await formOf(request) : undefined;
    if (form?.get('model') && form.get('model') !== 'slim') return illegal('Invalid model.');
    const png = form && Buffer.from(await form.get('file').arrayBuffer());
    const isKnown = this.dialect.knowsPicturesByContent && png && profile[kind]?.equals(png);
    profile[kind] = png;
    if (kind === 'skin' && !isKnown) profile.slim = form?.get('model') === 'slim';
    return { status: 204 };
  }
}

export async function startYggdrasil(dialect = DIALECTS.spec, port = 0) {
  const site = new YggdrasilSite(dialect);
  const server = await serve(site.handle, port);
  const calls = () =>
    server.requests.map(({ path }) => path.split('/').at(-1)).filter((call) => AUTH_CALLS.includes(call));
  return {
    ...server,
    site,
    auth: site.auth,
    root: server.origin + dialect.path,
    /** The authentication calls since this was last asked. */
    takeCalls: () => [calls(), server.requests.splice(0)][0],
    calls,
  };
}
