import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failed } from '../../shared/failure';
import { errorCode } from '../log/error-code';
import { chunksOf } from './wanted-file';

/** Joins paths from a manifest to a folder. Anything that could leave the folder, on any system, is refused. */
export function inside(folder: string, ...untrusted: string[]): string {
  const relative = untrusted.join('/');
  // Windows ignores dots and spaces at the end of a name, and reads `:` as a drive or a stream.
  if (/[\\:\0]|(^|\/)[. ]*(\/|$)/.test(relative)) throw new Failed('unsafePath', { subject: relative.slice(0, 200) });
  return folder + path.sep + relative.replaceAll('/', path.sep);
}

/** Gives a file system error its place among the failures; other errors pass. */
export function explainDiskError(error: unknown): unknown {
  const code = errorCode(error);
  if (!(error instanceof Error && 'syscall' in error && code)) return error;
  if (code === 'ENOSPC' || code === 'EDQUOT') return new Failed('diskFull');
  return new Failed('diskError', { subject: 'path' in error ? String(error.path) : undefined, detail: code });
}

/** On Windows a virus scanner holds a new file for a moment, and renaming it fails meanwhile. */
export async function renamePatiently(from: string, to: string): Promise<void> {
  for (let waitMs = 25; ; waitMs *= 2) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (waitMs > 2000 || !['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
      await sleep(waitMs);
    }
  }
}

/** A rename that also reaches a folder which the player has linked to another disk. */
export async function moveFile(from: string, to: string): Promise<void> {
  await renamePatiently(from, to).catch(async (error: unknown) => {
    if (errorCode(error) !== 'EXDEV') throw error;
    await writeWhole(to, chunksOf(from), { flush: true });
    fs.rmSync(from);
  });
}

/** `flush` is for records that must also outlast a power cut. */
export async function writeWhole(
  file: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
  { flush = false } = {},
): Promise<void> {
  await fsp.mkdir(path.dirname(file), { recursive: true });
  await fsp.writeFile(`${file}.part`, content, { flush });
  await renamePatiently(`${file}.part`, file);
}

export function readIfPresent(file: string): Promise<string> {
  return fsp.readFile(file, 'utf8').catch(() => '');
}

/** Room for the world that the game is about to save. */
const SPARE_BYTES = 50e6;

export function requireSpace(folder: string, bytes: number): void {
  let free: number;
  try {
    const { bavail, bsize, blocks } = fs.statfsSync(folder);
    free = blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    // Some network drives do not say.
    return;
  }
  const lacking = bytes + Math.min(bytes, SPARE_BYTES) - free;
  if (lacking > 0) throw new Failed('notEnoughSpace', { subject: `${Math.ceil(lacking / 1e6)} MB`, detail: folder });
}

/** Nothing where the path leads nowhere, also when a file stands in place of one of its folders. */
export function statIfPresent(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}
