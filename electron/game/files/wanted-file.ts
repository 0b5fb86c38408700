import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';

/** One file that should be on disk. */
export interface WantedFile {
  file: string;
  /** Alternatives, in order. */
  urls: string[];
  /** Lower-case hex: MD5, SHA-1, SHA-256 or SHA-512, told apart by length. */
  hash?: string;
  size?: number;
  executable?: boolean;
}

const ALGORITHMS: Record<number, string | undefined> = { 32: 'md5', 64: 'sha256', 128: 'sha512' };

/** A hasher of the same kind as `like`. SHA-1 where there is nothing to be like. */
export const hasherFor = (like = ''): Hash => createHash(ALGORITHMS[like.length] ?? 'sha1');

export const hashOf = (content: string | Uint8Array, like?: string): string =>
  hasherFor(like).update(content).digest('hex');

export async function feed(hasher: Hash, file: string): Promise<Hash> {
  for await (const chunk of fs.createReadStream(file)) hasher.update(chunk as Buffer);
  return hasher;
}

export const hashOfFile = async (file: string, like?: string): Promise<string> =>
  (await feed(hasherFor(like), file)).digest('hex');
