// The game folders of other launchers on this computer. They are only ever read.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export interface Instance {
  name: string;
  launcher: string;
  /** What `pack` would name. */
  folder: string;
  /** Where its options.txt and saves are. */
  gameFolder: string;
}

export interface Computer {
  home: string;
  platform: string;
  env: NodeJS.ProcessEnv;
}

function dataFolderOf({ home, platform, env }: Computer): string {
  if (platform === 'win32') return env.APPDATA ?? path.join(home, 'AppData/Roaming');
  return platform === 'darwin'
    ? path.join(home, 'Library/Application Support')
    : env.XDG_DATA_HOME || path.join(home, '.local/share');
}

function foldersIn(parent: string): string[] {
  try {
    return fs.readdirSync(parent).map((name) => path.join(parent, name));
  } catch {
    return [];
  }
}

export function findInstances(
  computer: Computer = { home: os.homedir(), platform: process.platform, env: process.env },
): Instance[] {
  const { home, platform } = computer;
  const data = dataFolderOf(computer);
  const places: [string, ...string[]][] = [
    ['CurseForge', home, 'curseforge/minecraft/Instances'],
    ['CurseForge', home, 'Documents/curseforge/minecraft/Instances'],
    ['Prism Launcher', data, 'PrismLauncher/instances'],
    ['Prism Launcher', home, '.var/app/org.prismlauncher.PrismLauncher/data/PrismLauncher/instances'],
    ['MultiMC', data, 'multimc/instances'],
    ['ATLauncher', data, 'ATLauncher/instances'],
    ['ATLauncher', data, 'atlauncher/instances'],
    ['Modrinth App', data, 'ModrinthApp/profiles'],
  ];
  const official =
    platform === 'linux'
      ? path.join(home, '.minecraft')
      : path.join(data, platform === 'darwin' ? 'minecraft' : '.minecraft');
  const all = [
    ...places.flatMap(([launcher, ...parts]) =>
      foldersIn(path.join(...parts)).map((folder) => ({ launcher, folder, name: path.basename(folder) })),
    ),
    { launcher: 'Minecraft Launcher', folder: official, name: 'Minecraft' },
  ];
  const isGame = (folder: string): boolean =>
    ['mods', 'saves', 'options.txt'].some((name) => fs.existsSync(path.join(folder, name)));
  const found = all.flatMap((instance) => {
    const gameFolder = ['minecraft', '.minecraft', ''].map((name) => path.join(instance.folder, name)).find(isGame);
    return gameFolder ? [[fs.realpathSync.native(gameFolder), { ...instance, gameFolder }] as const] : [];
  });
  return [...new Map(found).values()];
}
