import fs from 'node:fs';
import path from 'node:path';
import { statIfPresent } from '../../core/disk/disk';
import { backupName, isBackedUp, setAside } from '../../core/packs/backup';
import { foldPath, isMod } from '../../core/packs/paths';
import { readRecord } from '../../core/packs/record';

/** Forge also loads from a folder named after the game's version. Other folders there hold the mods' own data. */
function modsIn(gameFolder: string, folder: string): string[] {
  const place = path.join(gameFolder, folder);
  const names = statIfPresent(place)?.isDirectory() ? fs.readdirSync(place) : [];
  return names
    .flatMap((name) =>
      folder === 'mods' && /^[\d.]+$/.test(name) ? modsIn(gameFolder, `mods/${name}`) : `${folder}/${name}`,
    )
    .filter(isMod);
}

/** The mods in a game's folder that are not the pack's. */
export function ownMods(gameFolder: string): string[] {
  const present = new Set(modsIn(gameFolder, 'mods'));
  const record = readRecord(gameFolder);
  const packs = [...(record?.claims ?? []), ...(record?.found.pack.files.filter(({ preserve }) => preserve) ?? [])].map(
    (file) => file.path,
  );
  // One that is not there under its exact name may be there in another letter case.
  const respelled = new Set(packs.filter((file) => !present.delete(file)).map(foldPath));
  return [...present].filter((file) => !respelled.has(foldPath(file)));
}

/** Resolves to those that went to the backup folder. One that is there already came back by itself, and is only removed. */
export async function setOwnModsAside(gameFolder: string, now: number, mods = ownMods(gameFolder)): Promise<string[]> {
  const moved: string[] = [];
  for (const file of mods) {
    if (await isBackedUp(gameFolder, file)) fs.rmSync(path.join(gameFolder, file));
    else await setAside(gameFolder, file, backupName(now)).then(() => moved.push(file));
  }
  return moved;
}
