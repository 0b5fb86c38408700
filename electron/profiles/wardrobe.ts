import { Failed, type Failure, failureOf } from '../../shared/failure';
import { textureFault } from '../../shared/png';
import type { ProviderId, TextureKind } from '../../shared/view';
import type { AccountList } from '../accounts/account-list';
import type { AccountService } from '../accounts/account-service';
import { untilAborted } from '../async/waiting';
import type { Log } from '../log/log';
import type { SavedSignIn } from '../storage/records';
import type { Settings } from '../storage/settings';
import type { PlayerProfile, ProfileService } from './profile-service';
import type { TextureCache } from './texture-cache';

interface Dependencies {
  accounts: AccountService;
  list: AccountList;
  settings: Settings;
  textures: TextureCache;
  apiFor(provider: ProviderId): ProfileService;
  log: Log;
}

/** Keeps an account's name, skin and cape up to date, and changes the textures. */
export class Wardrobe {
  /** Per account, its latest update: an earlier one that ends later must not win. */
  private readonly latest = new Map<string, PlayerProfile>();
  /** Accounts whose character was missing when the server last answered. */
  private readonly gone = new Map<string, Failure>();

  constructor(private readonly deps: Dependencies) {}

  /** The player's name as the server has it now, or the saved one when it will not say. Fails when the character is gone. */
  async currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly = false): Promise<string> {
    const profile = cachedOnly ? undefined : await this.readProfile(signIn, signal);
    const missing = this.gone.get(signIn.account.id);
    if (missing) throw Failed.from(missing);
    return profile?.name ?? signIn.account.name;
  }

  /** Reads the name, skin and cape again. Never fails: a skin problem must not block anything. */
  async update(signIn: SavedSignIn, signal?: AbortSignal): Promise<void> {
    const profile = await this.readProfile(signIn, signal);
    if (profile) await this.loadTextures(signIn.account.id, profile);
  }

  async upload(texture: { kind: TextureKind; png: Uint8Array; slim: boolean }, signal: AbortSignal): Promise<void> {
    const fault = textureFault(texture.kind, texture.png);
    if (fault) throw Failed.from(fault);
    await this.change((api, signIn) => api.upload(signIn, texture, signal), signal);
  }

  reset(kind: TextureKind, signal: AbortSignal): Promise<void> {
    return this.change((api, signIn) => api.reset(signIn, kind, signal), signal);
  }

  wearCape(capeId: string, signal: AbortSignal): Promise<void> {
    return this.change(
      (api, signIn) => api.wearCape?.(signIn, capeId, signal) ?? Promise.reject(new Failed('notOffered')),
      signal,
    );
  }

  private async change(
    action: (api: ProfileService, signIn: SavedSignIn) => Promise<void>,
    signal: AbortSignal,
  ): Promise<void> {
    const signIn = await untilAborted(signal, this.deps.accounts.verifiedSignIn());
    await action(this.deps.apiFor(signIn.account.provider), signIn);
    await untilAborted(signal, this.update(signIn, signal));
  }

  private async readProfile(signIn: SavedSignIn, signal?: AbortSignal): Promise<PlayerProfile | undefined> {
    const { id, provider } = signIn.account;
    try {
      const profile = await this.deps.apiFor(provider).profile(signIn, signal);
      this.gone.delete(id);
      this.deps.list.change(id, { name: profile.name });
      return profile;
    } catch (error) {
      this.deps.log(`The profile could not be read: ${error instanceof Failed ? error.message : 'unexpected'}`);
      const failure = failureOf(error);
      if (failure.code === 'characterGone') this.gone.set(id, failure);
      const missing = this.gone.get(id);
      if (missing) this.deps.accounts.block(id, missing);
      return undefined;
    }
  }

  private async loadTextures(id: string, profile: PlayerProfile): Promise<void> {
    const { settings, textures, list } = this.deps;
    this.latest.set(id, profile);
    const load = async (kind: TextureKind, url: string | undefined): Promise<string | undefined> =>
      url && textures.fetch(kind, url).catch(() => settings.data.looks?.[id]?.[kind]);
    const [skin, cape] = await Promise.all([load('skin', profile.skinUrl), load('cape', profile.capeUrl)]);
    if (this.latest.get(id) !== profile) return;

    const { slim, uploadable, ownedCapes } = profile;
    const looks = { ...settings.data.looks, [id]: { skin, cape, slim, uploadable, ownedCapes } };
    settings.update({ looks: Object.fromEntries(Object.entries(looks).filter(([owner]) => list.get(owner))) });
  }
}
