// The release that a game's folder last ran, which its worlds are saved for.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { folderOfGame, type Game } from '../../core/community/games';
import { writeWhole } from '../../core/disk/disk';
import { readJsonFile } from '../../core/disk/json-file';
import { STORE_FOLDER } from '../../core/packs/paths';
import { readRecord, Release } from '../../core/packs/record';

const fileIn = (folder: string): string => path.join(folder, STORE_FOLDER, 'last-run.json');

/** Ashgate 1.1 noted no release without a pack. Its newest list of files in use tells, where there is only one game. */
function lastUsedIn(root: string): Release | undefined {
  const lists = path.join(root, 'last-used');
  if (!fs.existsSync(lists) || fs.existsSync(path.join(root, 'games'))) return undefined;
  const timeOf = (name: string): number => fs.statSync(path.join(lists, name)).mtimeMs;
  const [newest] = fs.readdirSync(lists).sort((a, b) => timeOf(b) - timeOf(a));
  const version =
    newest && /^versions\/([^/]+)\/\1\.jar$/m.exec(fs.readFileSync(path.join(lists, newest), 'utf8'))?.[1];
  const [, id, build] = /((?:neo)?forge|fabric|quilt)(?:-loader)?-(.+?)(?:-\d[\d.]*)?\.txt$/.exec(newest ?? '') ?? [];
  const release = v.safeParse(Release, { version, loader: id && { id, version: build } });
  return release.success ? release.output : undefined;
}

export const notedRunIn = (folder: string): Release | undefined =>
  readJsonFile(Release, fileIn(folder)) ?? readRecord(folder)?.release;

export function lastRunOf(root: string, game: Game): Release | undefined {
  const folder = folderOfGame(root, game);
  return notedRunIn(folder) ?? (game.id ? undefined : lastUsedIn(root));
}

export async function noteRun(folder: string, release: Release): Promise<void> {
  const text = JSON.stringify(release);
  if (JSON.stringify(readJsonFile(Release, fileIn(folder))) !== text)
    await writeWhole(fileIn(folder), text, { flush: true });
}
