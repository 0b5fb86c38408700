import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { readIfPresent } from '../../../core/disk/disk';

const MAX_REPORT_BYTES = 8 * 1024 * 1024;
/** File systems round times down. */
const TIME_SLACK_MS = 2000;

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

/** What Java and the game have written about a crash since the game started. */
export async function readReports(folder: string, since: number): Promise<string> {
  const files = [
    ...filesIn(folder, JAVA_REPORT, since),
    ...filesIn(path.join(folder, 'crash-reports'), /\.txt$/, since),
  ];
  return (await Promise.all(files.map(readIfPresent))).map((report) => report.slice(0, 100_000)).join('\n');
}
