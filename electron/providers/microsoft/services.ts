// The Minecraft services API: the profile, ownership, skins and capes of an official account.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import type { TextureKind } from '../../../shared/view';
import { Blocked, Refused } from '../../accounts/provider';
import { requireSuccess } from '../../accounts/refusals';
import type { Http, HttpRequest, Reply } from '../../../core/net/http';
import { pngForm } from '../../../core/net/multipart';
import { lenient, parseJson } from '../../../core/parse/json';
import type { Api } from '../../../core/yggdrasil/api';
import { Profile } from '../../profiles/profile';
import type { PlayerProfile, ProfileService } from '../../profiles/profile-service';
import { isAllowedTextureUrl } from '../../profiles/textures';
import type { SavedSignIn } from '../../storage/records';
import type { MicrosoftEndpoints } from './endpoints';
import { serviceFailure } from './xbox';

const Textures = v.fallback(
  v.array(
    v.object({
      id: v.string(),
      state: v.string(),
      url: v.string(),
      variant: lenient(v.string()),
      alias: lenient(v.string()),
    }),
  ),
  [],
);
const OwnProfile = v.object({ ...Profile.entries, skins: Textures, capes: Textures });
const Entitlements = v.object({ items: v.optional(v.array(v.object({ name: v.string() })), []) });
const PublicKeys = v.object({ profilePropertyKeys: v.array(v.object({ publicKey: v.string() })) });

export class MinecraftServices implements ProfileService {
  constructor(
    private readonly http: Http,
    private readonly endpoints: MicrosoftEndpoints,
  ) {}

  /** The profile alone decides whether an account can play: Game Pass accounts can have no entitlements. */
  async ownProfile(
    bearer: string,
    signal?: AbortSignal,
  ): Promise<v.InferOutput<typeof OwnProfile> & { serverTime?: number }> {
    const reply = await this.send('/minecraft/profile', { bearer, signal });
    if (reply.status === 401) throw new Refused({ code: 'invalidToken', host: reply.host });
    if (reply.status === 404 && parseJson(v.object({}), reply.text)) throw await this.whyNoProfile(bearer, signal);
    const profile = reply.ok ? parseJson(OwnProfile, reply.text) : undefined;
    if (!profile) throw serviceFailure(reply);
    return { ...profile, serverTime: reply.serverTime };
  }

  /** Other launchers found that the profile can be missing until the store has been asked once. */
  async touchEntitlements(bearer: string, signal?: AbortSignal): Promise<void> {
    await this.send('/entitlements/mcstore', { bearer, signal }).catch(() => {});
  }

  async profile({ secret }: SavedSignIn, signal?: AbortSignal): Promise<PlayerProfile> {
    const { name, skins, capes } = await this.ownProfile(secret.accessToken, signal);
    const [skin, cape] = [skins, capes].map((textures) => textures.find(({ state }) => state === 'ACTIVE'));
    return {
      name,
      skinUrl: this.textureUrl(skin?.url),
      capeUrl: this.textureUrl(cape?.url),
      slim: skin?.variant?.toUpperCase() === 'SLIM',
      uploadable: ['skin'],
      ownedCapes: capes.map(({ id, alias }) => ({ id, name: alias ?? id })),
    };
  }

  async upload(
    signIn: SavedSignIn,
    { kind, png, slim }: { kind: TextureKind; png: Uint8Array; slim: boolean },
    signal: AbortSignal,
  ): Promise<void> {
    if (kind !== 'skin') throw new Failed('notOffered');
    const form = await pngForm({ variant: slim ? 'slim' : 'classic' }, png);
    await this.change(signIn, 'skins', { method: 'POST', ...form, signal, timeoutMs: 60_000 });
  }

  reset(signIn: SavedSignIn, kind: TextureKind, signal: AbortSignal): Promise<void> {
    return this.change(signIn, `${kind}s/active`, { method: 'DELETE', signal });
  }

  wearCape(signIn: SavedSignIn, capeId: string, signal: AbortSignal): Promise<void> {
    return this.change(signIn, 'capes/active', { method: 'PUT', json: { capeId }, signal });
  }

  async sessionServer(_: SavedSignIn, signal: AbortSignal): Promise<{ api: Api; publicKeys: string[] }> {
    const reply = await this.send('/publickeys', { signal }).catch(() => undefined);
    const keys = parseJson(PublicKeys, reply?.text ?? '')?.profilePropertyKeys ?? [];
    return {
      api: { root: this.endpoints.sessions, layout: 'flat' },
      publicKeys: keys.map(({ publicKey }) => publicKey),
    };
  }

  private textureUrl(url = ''): string | undefined {
    if (!isAllowedTextureUrl(url, [new URL(this.endpoints.services).hostname])) return undefined;
    return url.replace(/^http:(?=\/\/textures\.minecraft\.net\/)/, 'https:');
  }

  private async whyNoProfile(bearer: string, signal?: AbortSignal): Promise<Failed> {
    const reply = await this.send(`/entitlements/license?requestId=${randomUUID()}`, { bearer, signal });
    const items = reply.ok ? parseJson(Entitlements, reply.text)?.items : undefined;
    if (!items) return serviceFailure(reply);
    return items.some(({ name }) => name === 'game_minecraft')
      ? new Blocked({ code: 'noPlayerName', link: 'https://www.minecraft.net/msaprofile/mygames/editprofile' })
      : new Blocked({ code: 'gameNotOwned', link: 'https://www.minecraft.net/' });
  }

  private async change({ secret }: SavedSignIn, path: string, request: Omit<HttpRequest, 'url'>): Promise<void> {
    const reply = await this.send(`/minecraft/profile/${path}`, { ...request, bearer: secret.accessToken });
    requireSuccess(reply, 'token', [secret.accessToken]);
  }

  private send(path: string, request: Omit<HttpRequest, 'url'>): Promise<Reply> {
    return this.http.send({ ...request, url: this.endpoints.services + path });
  }
}
