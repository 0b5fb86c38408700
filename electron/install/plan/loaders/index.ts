import { LOADER_HOSTS } from '../../../../core/minecraft/sources';
import type { LoaderId } from '../../../../shared/loaders';
import { forge } from './forge';
import { fromInstaller } from './from-installer';
import type { Loader } from './loader';
import { servedProfile } from './served-profile';

export const LOADERS: Record<LoaderId, Loader> = {
  fabric: servedProfile('fabric'),
  quilt: servedProfile('quilt'),
  forge,
  neoforge: fromInstaller('neoforge', (game, version) => [LOADER_HOSTS.neoforge.build(game, version)]),
};
