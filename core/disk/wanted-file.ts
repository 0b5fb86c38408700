import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { murmur2, MURMUR2_LENGTH } from './murmur2';

/** One file that should be on disk. */
export interface WantedFile {
  file: string;
  /** Alternatives, in order. */
  urls: string[];
  /** Lower-case hex: Murmur2, MD5, SHA-1, SHA-256 or SHA-512, told apart by length. */
  hash?: string;
  /** Instead of `hash`, where a publisher lists several SHA-1s of which any may be the file's. */
  anyOf?: string[];
  size?: number;
  /** The size is only good for a progress bar. */
  isSizeRough?: boolean;
  /** What messages call it, where that is not the name of `file`. */
  name?: string;
  executable?: boolean;
}

export const exactSize = ({ size, isSizeRough }: WantedFile): number | undefined => (isSizeRough ? undefined : size);

export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(encoding: 'hex'): string;
}

const ALGORITHMS: Record<number, string | undefined> = { 32: 'md5', 64: 'sha256', 128: 'sha512' };

/** Something to be `like`. */
export const SHA256 = '0'.repeat(64);

/** A hasher of the same kind as `like`. SHA-1 where there is nothing to be like. */
export const hasherFor = (like = ''): Hasher =>
  like.length === MURMUR2_LENGTH ? murmur2() : createHash(ALGORITHMS[like.length] ?? 'sha1');

export function hashOf(content: string | Uint8Array, like?: string): string {
  const hasher = hasherFor(like);
  hasher.update(typeof content === 'string' ? Buffer.from(content) : content);
  return hasher.digest('hex');
}

const SMALL_BYTES = 64 * 1024;

/** Opens the file only once it is read, so a writer that fails first leaves none open. A small one needs no stream. */
export async function* chunksOf(file: string): AsyncIterable<Buffer> {
  if (fs.statSync(file).size <= SMALL_BYTES) yield fs.readFileSync(file);
  else yield* fs.createReadStream(file);
}

export async function feed(hasher: Hasher, file: string): Promise<Hasher> {
  for await (const chunk of chunksOf(file)) hasher.update(chunk);
  return hasher;
}

export async function hashOfBytes(bytes: AsyncIterable<Uint8Array>, like = SHA256): Promise<string> {
  const hasher = hasherFor(like);
  for await (const chunk of bytes) hasher.update(chunk);
  return hasher.digest('hex');
}

export const hashOfFile = async (file: string, like?: string): Promise<string> =>
  (await feed(hasherFor(like), file)).digest('hex');

/** Where a file would be in folders that name their files by hash. */
export const storedCopies = (stores: string[] = [], hash?: string): string[] =>
  hash?.length === SHA256.length
    ? stores.flatMap((store) => [path.join(store, hash), path.join(store, `${hash}.json`)])
    : [];
