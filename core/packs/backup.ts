import fs from 'node:fs';
import path from 'node:path';
import { BACKUP_FOLDER } from '../community/games';
import { moveFile, statIfPresent } from '../disk/disk';
import { hashOfFile } from '../disk/wanted-file';

/** A name for one occasion's backups, which sorts by time. */
export const backupName = (now: number): string => new Date(now).toISOString().slice(0, 19).replace(/[T:]/g, '-');

/** Moves a player's file out of the game's way, never over an earlier backup. */
export async function setAside(gameFolder: string, file: string, occasion: string): Promise<void> {
  let place = path.join(gameFolder, BACKUP_FOLDER, occasion);
  for (let number = 2; obstacleTo(place, file); number++)
    place = path.join(gameFolder, BACKUP_FOLDER, `${occasion}-${number}`);
  const target = path.join(place, file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  await moveFile(path.join(gameFolder, file), target);
}

export async function isBackedUp(gameFolder: string, file: string): Promise<boolean> {
  const [backups, original] = [path.join(gameFolder, BACKUP_FOLDER), path.join(gameFolder, file)];
  const stats = statIfPresent(original);
  for (const occasion of stats?.isFile() && fs.existsSync(backups) ? fs.readdirSync(backups) : []) {
    const copy = path.join(backups, occasion, file);
    if (statIfPresent(copy)?.size === stats?.size && (await hashOfFile(copy)) === (await hashOfFile(original)))
      return true;
  }
  return false;
}

/** Whatever is at the file's place, or a file where one of its folders must be. */
export function obstacleTo(folder: string, file: string): string | undefined {
  for (let place = file; place !== '.'; place = path.posix.dirname(place)) {
    const stats = statIfPresent(path.join(folder, place));
    if (stats) return place === file || !stats.isDirectory() ? place : undefined;
  }
  return undefined;
}
