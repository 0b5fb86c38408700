import type { Look, TextureKind } from '../../shared/view';
import type { SavedSignIn } from '../storage/records';
import type { Api } from '../../core/yggdrasil/api';

/** Texture addresses here are already checked, and may be fetched. */
export interface PlayerProfile extends Pick<Look, 'slim' | 'uploadable' | 'ownedCapes' | 'fault'> {
  name: string;
  skinUrl?: string;
  capeUrl?: string;
}

/** What each kind of account offers beyond signing in. */
export interface ProfileService {
  profile(signIn: SavedSignIn, signal?: AbortSignal): Promise<PlayerProfile>;
  upload(
    signIn: SavedSignIn,
    texture: { kind: TextureKind; png: Uint8Array; slim: boolean },
    signal: AbortSignal,
  ): Promise<void>;
  reset(signIn: SavedSignIn, kind: TextureKind, signal: AbortSignal): Promise<void>;
  wearCape?(signIn: SavedSignIn, capeId: string, signal: AbortSignal): Promise<void>;
  /** Where the game joins, and the keys that sign its answers. */
  sessionServer(signIn: SavedSignIn, signal: AbortSignal): Promise<{ api: Api; publicKeys: string[] }>;
}
