import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import type { TextureKind } from '../../../shared/view';
import { requireSuccess } from '../../accounts/refusals';
import type { Http, HttpRequest } from '../../../core/net/http';
import { pngForm } from '../../../core/net/multipart';
import { outageFailure } from '../../../core/net/network-failure';
import { parseJson } from '../../../core/parse/json';
import { type Api, serviceUrl } from '../../../core/yggdrasil/api';
import type { PlayerProfile, ProfileService } from '../../profiles/profile-service';
import { FullProfile, propertyOf, texturesOf } from '../../profiles/textures';
import type { SavedSignIn } from '../../storage/records';
import { type Metadata, parseMetadata } from '../../../core/yggdrasil/metadata';
import type { ServerDirectory } from './server-directory';
import { kindOf, type ServerKind } from '../../../core/yggdrasil/server-kinds';

const KINDS: TextureKind[] = ['skin', 'cape'];

function uploadableOf(profile: FullProfile, kind: ServerKind): TextureKind[] {
  const announced = propertyOf(profile, 'uploadableTextures')?.value.toLowerCase();
  if (announced !== undefined) return KINDS.filter((texture) => announced.includes(texture));
  return kind.takesUploadsUnannounced ? KINDS : [];
}

export class YggdrasilProfiles implements ProfileService {
  constructor(
    private readonly http: Http,
    private readonly servers: Pick<ServerDirectory, 'resolveRoot'>,
  ) {}

  profile({ account }: SavedSignIn, signal?: AbortSignal): Promise<PlayerProfile> {
    return this.publicProfile(account, account.uuid, signal);
  }

  /** Needs no token, so it also serves the profile chooser. */
  async publicProfile(api: Api, uuid: string, signal?: AbortSignal): Promise<PlayerProfile> {
    const url = serviceUrl(api, 'sessionserver', `session/minecraft/profile/${uuid}?unsigned=false`);
    const [reply, metadata] = await Promise.all([this.http.send({ url, signal }), this.metadataOf(api)]);
    if (reply.status === 204) throw new Failed('characterGone', { host: reply.host });
    const profile = reply.ok ? parseJson(FullProfile, reply.text) : undefined;
    if (profile?.id !== uuid) throw Failed.from(outageFailure(reply));
    // A server without metadata has no list of skin hosts, and is trusted for its own.
    const trust = metadata ?? { skinDomains: [new URL(api.root).hostname] };
    const uploadable = uploadableOf(profile, kindOf(api.root, metadata));
    return { name: profile.name, ...texturesOf(profile, trust, reply.host), uploadable };
  }

  async upload(
    signIn: SavedSignIn,
    { kind, png, slim }: { kind: TextureKind; png: Uint8Array; slim: boolean },
    signal: AbortSignal,
  ): Promise<void> {
    const form = await pngForm(kind === 'skin' ? { model: slim ? 'slim' : '' } : {}, png);
    await this.changeTexture(signIn, kind, { method: 'PUT', ...form, signal, timeoutMs: 60_000 });
  }

  reset(signIn: SavedSignIn, kind: TextureKind, signal: AbortSignal): Promise<void> {
    return this.changeTexture(signIn, kind, { method: 'DELETE', signal });
  }

  async sessionServer({ account }: SavedSignIn): Promise<{ api: Api; publicKeys: string[] }> {
    const publicKey = (await this.metadataOf(account))?.publicKey;
    return { api: account, publicKeys: publicKey ? [publicKey] : [] };
  }

  private async metadataOf({ root }: Api): Promise<Metadata | undefined> {
    return parseMetadata((await this.servers.resolveRoot(root))?.metadata);
  }

  private async changeTexture(
    { account, secret }: SavedSignIn,
    kind: TextureKind,
    request: Omit<HttpRequest, 'url'>,
  ): Promise<void> {
    const url = serviceUrl(account, 'api', `user/profile/${account.uuid}/${kind}`);
    const reply = await this.http.send({ ...request, url, bearer: secret.accessToken });
    if ([404, 405].includes(reply.status)) throw new Failed('uploadUnsupported', { host: reply.host });
    if (reply.status === 401) throw new Failed('invalidToken', { host: reply.host });
    if (reply.status === 413) throw new Failed('uploadTooLarge', { host: reply.host });
    // The token has just been checked, so a refusal without words is about the change.
    if (reply.status === 403 && parseJson(v.unknown(), reply.text) === undefined)
      throw new Failed('uploadForbidden', { host: reply.host });
    requireSuccess(reply, 'token', [secret.accessToken]);
  }
}
