import fs from 'node:fs';
import path from 'node:path';
import type { ProblemCode } from '../../shared/view';

export const MAX_ARTWORK_BYTES = 20 * 1024 * 1024;

/** The entry of that name in any letter case, as it would be found on Windows. */
export function findIgnoringCase(folder: string, name: string): string | undefined {
  const exact = path.join(folder, name);
  if (fs.existsSync(exact)) return exact;
  try {
    const match = fs.readdirSync(folder).find((entry) => entry.toLowerCase() === name.toLowerCase());
    return match && path.join(folder, match);
  } catch {
    return undefined;
  }
}

function startOf(file: string): string {
  const descriptor = fs.openSync(file, 'r');
  try {
    const bytes = Buffer.alloc(12);
    fs.readSync(descriptor, bytes);
    return bytes.toString('latin1');
  } finally {
    fs.closeSync(descriptor);
  }
}

const FORMATS = { icon: /^\x89PNG/, background: /^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP)/s };

/** Finds a picture that community.json names. Neither `..` nor a link may lead out of the file's folder. */
export function locateArtwork(
  folder: string,
  kind: keyof typeof FORMATS,
  typed: string,
): { file: string } | { problem: ProblemCode } {
  const segments = path.posix.normalize(typed).split('/');
  if (/^(\/|[a-z]+:)/i.test(typed) || segments.includes('..')) return { problem: 'artworkOutside' };
  try {
    const found = segments.reduce<string | undefined>(
      (parent, name) => parent && findIgnoringCase(parent, name),
      folder,
    );
    if (!found) return { problem: 'artworkMissing' };
    const file = fs.realpathSync(found);
    if (path.relative(fs.realpathSync(folder), file).split(path.sep)[0] === '..') return { problem: 'artworkOutside' };
    const stats = fs.statSync(file);
    const isUsable = stats.isFile() && stats.size <= MAX_ARTWORK_BYTES && FORMATS[kind].test(startOf(file));
    return isUsable ? { file } : { problem: 'artworkType' };
  } catch {
    return { problem: 'artworkMissing' };
  }
}
