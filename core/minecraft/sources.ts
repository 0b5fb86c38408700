import type { LoaderId } from '../../shared/loaders';

export const VERSION_MANIFEST = 'https://piston-meta.mojang.com/mc/game/version_manifest_v2.json';
export const JAVA_INDEX =
  'https://piston-meta.mojang.com/v1/products/java-runtime/2ec0cc96c44e5a76b9c8b7c39df7210883d12871/all.json';
export const ASSETS = 'https://resources.download.minecraft.net';
export const AGENT_INDEX = 'https://authlib-injector.yushi.moe/artifact/latest.json';

export const MOJANG_MAVEN = 'https://libraries.minecraft.net/';
export const FORGE_MAVEN = 'https://maven.minecraftforge.net/';
const FORGE_LIST = 'https://files.minecraftforge.net/net/minecraftforge/forge/maven-metadata.json';
/** Forge has one list of builds. A mirror has one for each game version, which the fragment names. */
export const forgeList = (game: string): string => `${FORGE_LIST}#${game}`;

/** BMCLAPI's layout: where the files of each official place are, under the mirror's root. */
const MIRROR_FOLDERS = Object.entries({
  'piston-meta.mojang.com/': '/',
  'piston-data.mojang.com/': '/',
  'launchermeta.mojang.com/': '/',
  'launcher.mojang.com/': '/',
  'libraries.minecraft.net/': '/libraries/',
  'resources.download.minecraft.net/': '/assets/',
  'maven.fabricmc.net/': '/maven/',
  'maven.minecraftforge.net/': '/maven/',
  'files.minecraftforge.net/': '/maven/',
  'maven.neoforged.net/releases/': '/maven/',
  'maven.quiltmc.org/repository/release/': '/maven/',
  'meta.fabricmc.net/': '/fabric-meta/',
  'meta.quiltmc.org/': '/quilt-meta/',
  'authlib-injector.yushi.moe/': '/mirrors/authlib-injector/',
});

/** Where to try for an official address, in order. */
export function sourcesOf(url: string, mirror: string | undefined): string[] {
  const place = url.replace(/^https?:\/\//, '');
  const [official, folder] = MIRROR_FOLDERS.find(([start]) => place.startsWith(start)) ?? [];
  if (!mirror || !official) return [url];
  const mirrored = mirror + folder + place.slice(official.length);
  if (url.startsWith(FORGE_LIST)) return [`${mirror}/forge/minecraft/${url.split('#')[1]}`, mirrored, url];
  // Not every mirror has the manifest's second edition.
  return url === VERSION_MANIFEST ? [mirrored, mirrored.replace('_v2.json', '.json'), url] : [mirrored, url];
}

/** Where the official launcher keeps a file of the game folder. Only its Java folders have other names. */
export function placeInMinecraftFolder(relative: string): string {
  return relative.replace(/^runtime([\\/])(.+?)-((?:linux|windows|mac-os)[^\\/]*)/, 'runtime$1$2$1$3$1$2');
}

const NEOFORGE_MAVEN = 'https://maven.neoforged.net/releases/net/neoforged';

interface LoaderHost {
  /** The build's version file or installer. */
  build(game: string, version: string): string;
  list(game: string): string;
}

const served = (api: string): LoaderHost => ({
  build: (game, version) =>
    `${api}/versions/loader/${encodeURIComponent(game)}/${encodeURIComponent(version)}/profile/json`,
  list: (game) => `${api}/versions/loader/${encodeURIComponent(game)}`,
});

export const LOADER_HOSTS: Record<LoaderId, LoaderHost> = {
  fabric: served('https://meta.fabricmc.net/v2'),
  quilt: served('https://meta.quiltmc.org/v3'),
  forge: {
    build: (game, build) =>
      `${FORGE_MAVEN}net/minecraftforge/forge/${game}-${build}/forge-${game}-${build}-installer.jar`,
    list: forgeList,
  },
  // Its builds for 1.20.1 were still published under Forge's name and numbering.
  neoforge: {
    build(game, version) {
      const [name, build] = game === '1.20.1' ? ['forge', `${game}-${version}`] : ['neoforge', version];
      return `${NEOFORGE_MAVEN}/${name}/${build}/${name}-${build}-installer.jar`;
    },
    list: (game) => `${NEOFORGE_MAVEN}/${game === '1.20.1' ? 'forge' : 'neoforge'}/maven-metadata.xml`,
  },
};
