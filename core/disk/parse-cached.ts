import fs from 'node:fs';
import { statIfPresent } from './disk';

/** Smaller files parse too quickly to be worth the memory. */
const LEAST_BYTES = 16 * 1024;
const MAX_FILES = 8;

const memory = new Map<string, { stamp: string; value: unknown }>();

const stampOf = ({ ino, size, mtimeMs, ctimeMs }: fs.Stats): string => `${ino} ${size} ${mtimeMs} ${ctimeMs}`;

/** For the one who has just written the file, and so knows what it says. */
export function noteParsed(file: string, value: unknown): void {
  const stats = fs.statSync(file);
  if (stats.size >= LEAST_BYTES) memory.set(file, { stamp: stampOf(stats), value });
}

/** What `parse` makes of a file's text, or of none. A large file is read again only once it has changed. */
export function parseCached<T>(file: string, parse: (text: string) => T): T {
  const stats = statIfPresent(file);
  if (!stats?.isFile()) return parse('');
  const stamp = stampOf(stats);
  const known = memory.get(file);
  const value = known?.stamp === stamp ? (known.value as T) : parse(fs.readFileSync(file, 'utf8'));
  memory.delete(file);
  if (stats.size >= LEAST_BYTES) memory.set(file, { stamp, value });
  for (const oldest of memory.keys()) if (memory.size > MAX_FILES) memory.delete(oldest);
  return value;
}
