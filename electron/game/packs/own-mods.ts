import fs from 'node:fs';
import path from 'node:path';

/** The mods in a game's folder that the launcher did not install. Folders there hold the mods' own data. */
export function ownMods(gameFolder: string): string[] {
  const folder = path.join(gameFolder, 'mods');
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => /\.(jar|zip|litemod)$/i.test(name)).map((name) => `mods/${name}`);
}
