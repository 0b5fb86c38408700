// The player's own mods, resource packs and shaders. None is ever deleted.
import fs from 'node:fs';
import path from 'node:path';
import { withArchive } from '../../core/disk/archive';
import { renamePatiently, statIfPresent, writeWhole } from '../../core/disk/disk';
import { backupName, isBackedUp, setAside } from '../../core/packs/backup';
import { foldPath, isMod, safePath } from '../../core/packs/paths';
import { readRecord } from '../../core/packs/record';
import { Failed } from '../../shared/failure';
import type { ModView } from '../../shared/view';

/** As other launchers mark one, and no loader reads. */
const OFF = '.disabled';
export const FOLDERS: Record<ModView['kind'], string> = {
  mod: 'mods',
  resourcePack: 'resourcepacks',
  shader: 'shaderpacks',
};

export const whenOn = (file: string): string => (file.endsWith(OFF) ? file.slice(0, -OFF.length) : file);

/** Forge also loads from a folder named after the game's version. Other folders there hold the mods' own data. */
function namesIn(gameFolder: string, folder: string): string[] {
  const place = path.join(gameFolder, folder);
  const names = statIfPresent(place)?.isDirectory() ? fs.readdirSync(place) : [];
  return names.flatMap((name) =>
    folder === 'mods' && /^[\d.]+$/.test(name) ? namesIn(gameFolder, `mods/${name}`) : `${folder}/${name}`,
  );
}

/** Those of a kind that are not the pack's, on or off. */
export function ownFiles(gameFolder: string, kind: ModView['kind']): string[] {
  const folder = FOLDERS[kind];
  const present = new Set(
    namesIn(gameFolder, folder).filter((file) => (kind === 'mod' ? isMod(whenOn(file)) : /\.zip$/i.test(whenOn(file)))),
  );
  const record = present.size > 0 ? readRecord(gameFolder) : undefined;
  const packs = [
    ...(record?.claims ?? []),
    ...(record?.found.pack.files.filter(({ preserve }) => preserve) ?? []),
  ].filter((file) => file.path.startsWith(folder));
  // One that is not there under its exact name may be there in another letter case.
  const respelled = new Set(packs.filter((file) => !present.delete(file.path)).map((file) => foldPath(file.path)));
  return [...present].filter((file) => !respelled.has(foldPath(file)));
}

export const ownMods = (gameFolder: string): string[] => ownFiles(gameFolder, 'mod').filter(isMod);

export async function turnOwnFile(gameFolder: string, file: string, isOn: boolean, now: number): Promise<void> {
  const target = whenOn(file) + (isOn ? '' : OFF);
  if (target === file) return;
  if (fs.existsSync(path.join(gameFolder, target))) {
    if (isOn) throw new Failed('additionExists', { subject: path.posix.basename(target) });
    await setAside(gameFolder, target, backupName(now));
  }
  await renamePatiently(path.join(gameFolder, file), path.join(gameFolder, target));
}

/** By what it holds, since all three may be named .zip. */
async function kindOf(name: string, bytes: Buffer): Promise<ModView['kind']> {
  const names = await withArchive(bytes, (entries) => Promise.resolve(entries.map((entry) => entry.name))).catch(
    (): string[] => [],
  );
  if (names.length > 0 && /\.jar$/i.test(name)) return 'mod';
  if (/\.zip$/i.test(name) && names.includes('pack.mcmeta') && names.some((one) => one.startsWith('assets/')))
    return 'resourcePack';
  if (/\.zip$/i.test(name) && names.some((one) => /^([^/]+\/)?shaders\//.test(one))) return 'shader';
  throw new Failed('notAnAddition', { subject: name });
}

export async function addOwnFile(gameFolder: string, given: string, bytes: Buffer, takesMods: boolean): Promise<void> {
  const name = safePath(given).replace(/^.*\//, '');
  const kind = await kindOf(name, bytes);
  if (kind === 'mod' && !takesMods) throw new Failed('ownModsForbidden');
  const file = `${FOLDERS[kind]}/${name}`;
  if (namesIn(gameFolder, FOLDERS[kind]).some((other) => foldPath(whenOn(other)) === foldPath(file)))
    throw new Failed('additionExists', { subject: name });
  await writeWhole(path.join(gameFolder, file), bytes);
}

/** Resolves to those that went to the backup folder. One that is there already came back by itself, and is only removed. */
export async function setOwnModsAside(gameFolder: string, now: number): Promise<string[]> {
  const moved: string[] = [];
  for (const file of ownMods(gameFolder)) {
    if (await isBackedUp(gameFolder, file)) fs.rmSync(path.join(gameFolder, file));
    else await setAside(gameFolder, file, backupName(now)).then(() => moved.push(file));
  }
  return moved;
}
