import fs from 'node:fs';
import path from 'node:path';
import type { Scrubber } from '../../core/log/scrubber';

export type Log = (message: string, error?: unknown) => void;

const MAX_FILE_BYTES = 512 * 1024;
const MAX_ENTRY_LENGTH = 4000;

/** A log of two files at most: the current one and the one before it. */
export class LogFile {
  private readonly file: string;

  constructor(
    private readonly folder: string,
    private readonly scrubber: Scrubber,
  ) {
    this.file = path.join(folder, 'ashgate.log');
  }

  readonly write: Log = (message, error) => {
    // Only the stack: an error's other fields can hold a command line or a request.
    const text = error instanceof Error ? `${message}: ${error.stack}` : message;
    const entry = this.scrubber
      .scrub(text)
      .slice(0, MAX_ENTRY_LENGTH)
      .replace(/[\r\n]+/g, '\n  ');
    try {
      const size = fs.statSync(this.file, { throwIfNoEntry: false })?.size;
      if (size === undefined) fs.mkdirSync(this.folder, { recursive: true });
      else if (size > MAX_FILE_BYTES) fs.renameSync(this.file, path.join(this.folder, 'ashgate.old.log'));
      fs.appendFileSync(this.file, `${new Date().toISOString()} ${entry}\n`, { mode: 0o600 });
    } catch {
      // A full disk must not turn a log line into a failure.
    }
  };

  lastLines(count: number): string[] {
    try {
      return fs.readFileSync(this.file, 'utf8').trimEnd().split('\n').slice(-count);
    } catch {
      return [];
    }
  }
}
