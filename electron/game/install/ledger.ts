import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, writeWhole } from './game-folder';

export interface GameFile {
  url: string;
  file: string;
  /** SHA-1 or SHA-256 in hex, told apart by length. */
  hash?: string;
  size?: number;
}

export const hasherFor = ({ hash }: GameFile): Hash => createHash(hash?.length === 64 ? 'sha256' : 'sha1');

export async function feed(hasher: Hash, file: string): Promise<Hash> {
  for await (const chunk of fs.createReadStream(file)) hasher.update(chunk as Buffer);
  return hasher;
}

/** Remembers which files matched their hash, so that Play reads again only those that have changed since. */
export class Ledger {
  private changed = false;

  private constructor(
    private readonly folder: string,
    private readonly stamps: Map<string, string>,
  ) {}

  static async open(folder: string): Promise<Ledger> {
    const lines = (await readIfPresent(path.join(folder, 'verified.txt'))).split('\n');
    return new Ledger(folder, new Map(lines.map((line) => line.split('\t', 2) as [string, string])));
  }

  /** The files that are absent or differ from their size or hash. */
  async missingAmong(files: GameFile[], signal: AbortSignal): Promise<GameFile[]> {
    const missing: GameFile[] = [];
    for (const entry of files) {
      // Synchronous on purpose: thousands of these take a few milliseconds, a tenth of the promise version.
      const stats = fs.statSync(entry.file, { throwIfNoEntry: false });
      if (!stats || (entry.size ?? stats.size) !== stats.size) missing.push(entry);
      else if (this.stamps.get(this.keyOf(entry)) !== stampOf(entry, stats)) {
        signal.throwIfAborted();
        const matches = !entry.hash || (await feed(hasherFor(entry), entry.file)).digest('hex') === entry.hash;
        if (matches) this.record(entry, stats);
        else missing.push(entry);
      }
    }
    return missing;
  }

  record(entry: GameFile, stats: fs.Stats): void {
    this.stamps.set(this.keyOf(entry), stampOf(entry, stats));
    this.changed = true;
  }

  /** Losing the ledger only costs time, so a failure to save it is no failure. */
  async save(): Promise<void> {
    if (!this.changed) return;
    const text = [...this.stamps].map((pair) => pair.join('\t')).join('\n');
    await writeWhole(path.join(this.folder, 'verified.txt'), text).catch(() => {});
  }

  private keyOf({ file }: GameFile): string {
    return file.slice(this.folder.length);
  }
}

function stampOf({ hash }: GameFile, { size, mtimeMs }: fs.Stats): string {
  return `${hash} ${size} ${mtimeMs}`;
}
