import fs from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

/** Downloads are kept here, because the installed package may be read-only and is replaced by each update. */
export function cacheFolder(...names: string[]): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || (process.platform === 'win32' && LOCALAPPDATA) || path.join(homedir(), '.cache');
  return path.join(base, 'ashgate', ...names);
}

/** Makes a cached folder once. `fill` gets a working folder and returns the finished one, so a half-made one never counts. */
export async function cached(name: string, fill: (work: string) => Promise<string>): Promise<string> {
  const target = cacheFolder(name);
  if (fs.existsSync(target)) return target;
  fs.mkdirSync(cacheFolder(), { recursive: true });
  const work = fs.mkdtempSync(cacheFolder('unpacking-'));
  const tidy = (): void => fs.rmSync(work, { recursive: true, force: true });
  process.on('exit', tidy);
  try {
    const folder = await fill(work);
    if (!fs.existsSync(target)) fs.renameSync(folder, target);
  } finally {
    process.off('exit', tidy);
    tidy();
  }
  return target;
}
