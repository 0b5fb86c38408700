import fs from 'node:fs';
import path from 'node:path';
import { renamePatiently } from '../files/disk';

export const BACKUP_FOLDER = 'backups-by-launcher';

/** A name for one occasion's backups, which sorts by time. */
export const backupName = (now: number): string => new Date(now).toISOString().slice(0, 19).replace(/[T:]/g, '-');

/** Moves a player's file out of the game's way, never over an earlier backup. */
export async function setAside(gameFolder: string, file: string, occasion: string): Promise<void> {
  const place = (suffix: string): string => path.join(gameFolder, BACKUP_FOLDER, occasion + suffix, file);
  let target = place('');
  for (let number = 2; fs.existsSync(target); number++) target = place(`-${number}`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  await renamePatiently(path.join(gameFolder, file), target);
}
