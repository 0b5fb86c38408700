// Skins and the connection test, put together. Loaded after the first screen.
import type { ConnectionReport, ProviderId } from '../../shared/view';
import { testConnection } from '../connection-test/connection-test';
import type { Api } from '../../core/yggdrasil/api';
import type { ProfileService } from '../profiles/profile-service';
import { Wardrobe } from '../profiles/wardrobe';
import { microsoftEndpoints } from '../providers/microsoft/endpoints';
import { MinecraftServices } from '../providers/microsoft/services';
import { YggdrasilProfiles } from '../providers/yggdrasil/profiles';
import type { Services } from './services';

export class ProfileServices {
  readonly wardrobe: Wardrobe;
  private readonly yggdrasil: YggdrasilProfiles;
  private readonly apiFor: (provider: ProviderId) => ProfileService;

  constructor(private readonly services: Services) {
    const { http, accounts, list, settings, textures, env } = services;
    const microsoft = new MinecraftServices(http, microsoftEndpoints(env.microsoftStandIn));
    this.yggdrasil = new YggdrasilProfiles(http, services.servers);
    this.apiFor = (provider) => (provider === 'microsoft' ? microsoft : this.yggdrasil);
    this.wardrobe = new Wardrobe({
      accounts,
      list,
      settings,
      textures,
      apiFor: this.apiFor,
      log: env.log,
      onChange: env.onChange,
    });
  }

  async skinOf(api: Api, uuid: string): Promise<string | undefined> {
    const { skinUrl } = await this.yggdrasil.publicProfile(api, uuid);
    return skinUrl && this.services.textures.fetch('skin', skinUrl);
  }

  testConnection(gameServer: string | undefined, signal: AbortSignal): Promise<ConnectionReport> {
    const { accounts, http } = this.services;
    return testConnection({ http, accounts, wardrobe: this.wardrobe, apiFor: this.apiFor, gameServer }, signal);
  }
}
