import { hostOf } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import { textureFault } from '../../shared/png';
import type { Look, ProviderId, TextureKind } from '../../shared/view';
import type { AccountList } from '../accounts/account-list';
import type { AccountService } from '../accounts/account-service';
import { untilAborted } from '../../core/async/waiting';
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
  onChange(): void;
}

/** Keeps an account's name, skin and cape up to date, and changes the textures. */
export class Wardrobe {
  /** Per account, its latest update: an earlier one that ends later must not win. */
  private readonly latest = new Map<string, PlayerProfile>();

  constructor(private readonly deps: Dependencies) {}

  /** The player's name as the server has it now, or the saved one when it will not say. Fails when the character is gone. */
  async currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly = false): Promise<string> {
    const profile = cachedOnly ? undefined : await this.readProfile(signIn, signal);
    const { id, root } = signIn.account;
    if (this.deps.list.get(id)?.isGone) throw new Failed('characterGone', { host: hostOf(root) });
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
    const { kind, png, slim } = texture;
    const { look, host } = await this.change(async (api, signIn) => {
      await api.upload(signIn, texture, signal);
      return { [kind]: await this.deps.textures.store(Buffer.from(png)), ...(kind === 'skin' && { slim }) };
    }, signal);
    if (look?.fault) throw Failed.from(look.fault);
    // Blessing Skin knows a picture by its content, and keeps the arms that it first came with.
    if (kind === 'skin' && look?.slim !== slim) throw new Failed('armsKept', { host });
  }

  async reset(kind: TextureKind, signal: AbortSignal): Promise<void> {
    await this.change((api, signIn) => api.reset(signIn, kind, signal).then(() => ({ [kind]: undefined })), signal);
  }

  async wearCape(capeId: string, signal: AbortSignal): Promise<void> {
    await this.change(
      (api, signIn) => api.wearCape?.(signIn, capeId, signal) ?? Promise.reject(new Failed('notOffered')),
      signal,
    );
  }

  /** What `action` resolves to shows until the server says otherwise, which it may be too busy to do. */
  private async change(
    action: (api: ProfileService, signIn: SavedSignIn) => Promise<Partial<Look> | void>,
    signal: AbortSignal,
  ): Promise<{ look?: Look; host: string }> {
    const signIn = await untilAborted(signal, this.deps.accounts.verifiedSignIn());
    const { id, provider, root } = signIn.account;
    const changes = await action(this.deps.apiFor(provider), signIn);
    this.latest.delete(id);
    this.wear(id, { slim: false, uploadable: ['skin', 'cape'], ...this.lookOf(id), fault: undefined, ...changes });
    await untilAborted(signal, this.update(signIn, signal));
    return { look: this.lookOf(id), host: hostOf(root) };
  }

  private async readProfile(signIn: SavedSignIn, signal?: AbortSignal): Promise<PlayerProfile | undefined> {
    const { id, provider } = signIn.account;
    try {
      const profile = await this.deps.apiFor(provider).profile(signIn, signal);
      this.deps.list.change(id, { name: profile.name, isGone: undefined });
      return profile;
    } catch (error) {
      this.deps.log(`The profile could not be read: ${error instanceof Failed ? error.message : 'unexpected'}`);
      if (failureOf(error).code === 'characterGone') this.deps.list.change(id, { isGone: true });
      return undefined;
    } finally {
      // An account that is not remembered changes without the settings.
      this.deps.onChange();
    }
  }

  private async loadTextures(id: string, profile: PlayerProfile): Promise<void> {
    this.latest.set(id, profile);
    const load = async (kind: TextureKind, url: string | undefined): Promise<string | undefined> =>
      url && this.deps.textures.fetch(kind, url).catch(() => this.lookOf(id)?.[kind]);
    const [skin, cape] = await Promise.all([load('skin', profile.skinUrl), load('cape', profile.capeUrl)]);
    if (this.latest.get(id) !== profile) return;

    const { slim, uploadable, ownedCapes, fault } = profile;
    this.wear(id, { skin, cape, slim, uploadable, ownedCapes, fault });
  }

  private lookOf(id: string): Look | undefined {
    return this.deps.settings.data.looks?.[id];
  }

  private wear(id: string, look: Look): void {
    const { settings, list } = this.deps;
    const looks = { ...settings.data.looks, [id]: look };
    settings.update({ looks: Object.fromEntries(Object.entries(looks).filter(([owner]) => list.get(owner))) });
  }
}
