import fs from 'node:fs';
import path from 'node:path';
import { breathe } from '../async/breathe';
import { readIfPresent, writeWhole } from './disk';
import { exactSize, hashOfFile, type WantedFile } from './wanted-file';

export const VERIFIED_LIST = 'verified.txt';

/** Remembers which files matched their hash, so that Play reads again only those that have changed since. */
export class VerifiedFiles {
  private changed = false;

  private constructor(
    private readonly folder: string,
    private readonly stamps: Map<string, string>,
  ) {}

  static async open(folder: string): Promise<VerifiedFiles> {
    const lines = (await readIfPresent(path.join(folder, VERIFIED_LIST))).split('\n');
    return new VerifiedFiles(
      folder,
      new Map(lines.filter((line) => line.includes('\t')).map((line) => line.split('\t', 2) as [string, string])),
    );
  }

  /** The files that are absent or differ from their size or hash. */
  async missingAmong(files: WantedFile[], signal: AbortSignal): Promise<WantedFile[]> {
    const missing: WantedFile[] = [];
    for (const [at, entry] of files.entries()) {
      if (at % 100 === 0) await breathe();
      // Synchronous on purpose: thousands of these take a few milliseconds, a tenth of the promise version.
      const stats = fs.statSync(entry.file, { throwIfNoEntry: false });
      const hash = entry.hash ?? this.hashOf(entry.file);
      if (!stats?.isFile() || (exactSize(entry) ?? stats.size) !== stats.size) missing.push(entry);
      else if (this.stamps.get(this.keyOf(entry)) !== stampOf(hash, stats)) {
        signal.throwIfAborted();
        // An unchanged file that is known to hold something else need not be read to say so.
        const known = this.hashOf(entry.file);
        const isKnown = known?.length === hash?.length && this.stamps.get(this.keyOf(entry)) === stampOf(known, stats);
        const found = isKnown ? known : await hashOfFile(entry.file, hash).catch(() => undefined);
        if (found && found === (hash ?? found)) this.record({ ...entry, hash: found });
        else missing.push(entry);
      }
    }
    return missing;
  }

  /** What the file held when it was last checked. */
  hashOf(file: string): string | undefined {
    return /^[\da-f]+(?= )/.exec(this.stamps.get(this.keyOf({ file })) ?? '')?.[0];
  }

  record(entry: WantedFile): void {
    if (entry.executable) fs.chmodSync(entry.file, 0o755);
    const stats = fs.statSync(entry.file);
    this.stamps.set(this.keyOf(entry), stampOf(entry.hash, stats));
    this.changed = true;
  }

  /** Makes the next check read every file, which finds damage that left no trace in its times. */
  distrust(): Promise<void> {
    for (const [key, stamp] of this.stamps) this.stamps.set(key, stamp.replace(/ .*/, ' '));
    this.changed = true;
    return this.save();
  }

  forget(file: string): void {
    this.changed = this.stamps.delete(this.keyOf({ file })) || this.changed;
  }

  /** Losing the list only costs time, so a failure to save it is no failure. */
  async save(): Promise<void> {
    if (!this.changed) return;
    this.changed = false;
    const text = [...this.stamps].map((pair) => pair.join('\t')).join('\n');
    await writeWhole(path.join(this.folder, VERIFIED_LIST), text).catch(() => {});
  }

  private keyOf({ file }: { file: string }): string {
    return file.slice(this.folder.length);
  }
}

/** With the change time, because tools that damage or restore a file can put its other time back. */
function stampOf(hash: string | undefined, { size, mtimeMs, ctimeMs }: fs.Stats): string {
  return `${hash} ${size} ${mtimeMs} ${ctimeMs}`;
}
