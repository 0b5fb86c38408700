// Skins and the connection test, put together. Loaded after the first screen.
import { parseGameAddress } from '../../shared/address';
import { Failed } from '../../shared/failure';
import type { ConnectionReport, ProviderId } from '../../shared/view';
import { testConnection } from '../game/server/connection-test';
import { MinecraftServices } from '../microsoft/services';
import type { PlayerApi } from '../skins/player-api';
import { Wardrobe } from '../skins/wardrobe';
import type { SavedSignIn } from '../storage/records';
import { untilAborted } from '../support/async';
import type { Api } from '../yggdrasil/client';
import { YggdrasilPlayerApi } from '../yggdrasil/player-api';
import type { Core } from './core';

export class Players {
  readonly wardrobe: Wardrobe;
  private readonly yggdrasil: YggdrasilPlayerApi;
  private readonly apiFor: (provider: ProviderId) => PlayerApi;

  constructor(private readonly core: Core) {
    const { http, accounts, list, settings, textures, env } = core;
    const microsoft = new MinecraftServices(http, env.microsoftEndpoints);
    this.yggdrasil = new YggdrasilPlayerApi(http, core.servers);
    this.apiFor = (provider) => (provider === 'microsoft' ? microsoft : this.yggdrasil);
    this.wardrobe = new Wardrobe({ accounts, list, settings, textures, apiFor: this.apiFor, log: env.log });
  }

  async skinOf(api: Api, uuid: string): Promise<string | undefined> {
    const { skinUrl } = await this.yggdrasil.publicProfile(api, uuid);
    return skinUrl && this.core.textures.fetch('skin', skinUrl);
  }

  async testConnection(signal: AbortSignal): Promise<ConnectionReport> {
    const { accounts, http, env } = this.core;
    const id = accounts.active?.id ?? '';
    // A second login would throw the player's own game off the server.
    if (accounts.isHeld(id)) throw new Failed('gameRunning');
    const currentSignIn = async (): Promise<SavedSignIn> => {
      const signIn = await untilAborted(signal, accounts.verifiedSignIn(id));
      const name = await this.wardrobe.currentName(signIn, signal);
      return { ...signIn, account: { ...signIn.account, name } };
    };
    const gameServer = parseGameAddress(env.community.game?.server ?? '');
    const release = accounts.hold(id);
    return testConnection({ http, currentSignIn, apiFor: this.apiFor, gameServer }, signal).finally(release);
  }
}
