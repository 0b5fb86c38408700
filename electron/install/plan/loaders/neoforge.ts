import { fromInstaller } from './from-installer';

const MAVEN = 'https://maven.neoforged.net/releases/net/neoforged';

/** Its builds for 1.20.1 were still published under Forge's name and numbering. */
export const neoforge = fromInstaller('neoforge', (game, version) => {
  const [name, build] = game === '1.20.1' ? ['forge', `${game}-${version}`] : ['neoforge', version];
  return [`${MAVEN}/${name}/${build}/${name}-${build}-installer.jar`];
});
