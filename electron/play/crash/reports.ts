import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { finished } from 'node:stream/promises';
import { readIfPresent, statIfPresent } from '../../../core/disk/disk';
import { LogTail } from '../launch/log-tail';

const MAX_REPORT_BYTES = 8 * 1024 * 1024;
/** A file's time lags the clock a little. More would take in the report of the crash before. */
const TIME_SLACK_MS = 20;

function filesIn(folder: string, pattern: RegExp, since = 0): string[] {
  try {
    return fs
      .readdirSync(folder)
      .filter((name) => pattern.test(name))
      .map((name) => path.join(folder, name))
      .filter((file) => {
        const { mtimeMs, size } = fs.statSync(file);
        return mtimeMs > since - TIME_SLACK_MS && size < MAX_REPORT_BYTES;
      });
  } catch {
    return [];
  }
}

const JAVA_REPORT = /^hs_err_pid\d+\.log$/;

/** A crashing JVM writes its command line, token and all, into a report in the game folder. */
export async function scrubJavaReports(folder: string, scrub: (text: string) => string): Promise<void> {
  for (const file of filesIn(folder, JAVA_REPORT)) {
    const report = await readIfPresent(file);
    const scrubbed = scrub(report);
    if (scrubbed !== report) await fsp.writeFile(file, scrubbed).catch(() => {});
  }
}

/** What the game, or else Java, has written about a crash since the game started. */
export function reportSince(folder: string, since: number): string | undefined {
  return [
    ...filesIn(folder, JAVA_REPORT, since),
    ...filesIn(path.join(folder, 'crash-reports'), /\.txt$/, since).sort(),
  ].at(-1);
}

/** For a game whose output this run of the launcher never had. */
export async function endOfLog(folder: string, since: number): Promise<LogTail> {
  const [file, tail] = [path.join(folder, 'logs/latest.log'), new LogTail()];
  const stats = statIfPresent(file);
  if (!stats?.isFile() || stats.mtimeMs < since - TIME_SLACK_MS) return tail;
  const stream = fs.createReadStream(file, { start: Math.max(stats.size - MAX_REPORT_BYTES / 8, 0) });
  tail.follow(stream);
  await finished(stream).catch(() => {});
  return tail;
}
