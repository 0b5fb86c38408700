import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { BACKUP_FOLDER } from '../../core/community/games';
import { copyFiles, filesIn, sizeOf } from '../../core/disk/copy-tree';
import { explainDiskError, renamePatiently, requireSpace } from '../../core/disk/disk';
import { hashOf } from '../../core/disk/wanted-file';
import type { Downloader } from '../../core/download/downloader';
import { Tally } from '../../core/download/progress-meter';
import { backupName } from '../../core/packs/backup';
import { Failed, failureOf } from '../../shared/failure';

const KEPT_COPIES = 2;
const COPY = /^worlds-\d[\d-]+-.*-([\da-f]{8})$/;

/** Copies the worlds as `version` left them, unless they have not changed since the last copy. False where there are none. */
export async function backUpWorlds(
  folder: string,
  version: string,
  now: number,
  downloader: Downloader,
): Promise<boolean> {
  const [from, backups] = [path.join(folder, 'saves'), path.join(folder, BACKUP_FOLDER)];
  const files = await filesIn(from);
  if (files.length === 0) return false;
  const stamp = hashOf(JSON.stringify(files)).slice(0, 8);
  const earlier = (fs.existsSync(backups) ? fs.readdirSync(backups) : []).filter((name) => COPY.test(name)).sort();
  if (earlier.some((name) => name.endsWith(stamp))) return true;

  const unfinished = path.join(backups, 'worlds.part');
  const discard = (place: string): Promise<void> => fsp.rm(place, { recursive: true, force: true });
  try {
    await discard(unfinished);
    requireSpace(folder, sizeOf(files));
    const tally = new Tally(files, (count) => downloader.report({ ...count, phase: 'backup' }));
    await copyFiles(files, { from, to: path.join(unfinished, 'saves'), signal: downloader.signal }, (file) =>
      tally.finish(file),
    );
    await renamePatiently(unfinished, path.join(backups, `worlds-${backupName(now)}-${version}-${stamp}`));
  } catch (error) {
    await discard(unfinished).catch(() => {});
    const { code, subject } = failureOf(explainDiskError(error));
    if (code === 'cancelled') throw error;
    if (code === 'diskError') throw new Failed('backupFailed', { subject });
    throw new Failed('noRoomForBackup', { subject: `${Math.ceil(sizeOf(files) / 1e6)} MB` });
  }
  for (const name of earlier.slice(0, 1 - KEPT_COPIES)) await discard(path.join(backups, name)).catch(() => {});
  return true;
}
