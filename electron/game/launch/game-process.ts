import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failed } from '../../../shared/failure';
import { errorCode } from '../../log/error-code';
import { readIfPresent } from '../files/disk';
import { withoutSockets } from './inherited-sockets';
import { LogTail } from './log-tail';

export interface GameExit {
  /** The exit code, or the name of the signal. */
  exitCode: string;
  log: string;
}

/** A crashing JVM writes its command line, token and all, into a report in the game folder. */
async function scrubCrashReport(file: string, scrub: (text: string) => string): Promise<void> {
  const report = await readIfPresent(file);
  if (report) await fs.writeFile(file, scrub(report)).catch(() => {});
}

/** Resolves once Java runs. It is detached, so it outlives the launcher, and no shell reads its arguments. */
export async function startGame(
  [java = '', ...args]: string[],
  folder: string,
  scrub: (text: string) => string,
): Promise<{ exit: Promise<GameExit> }> {
  try {
    // With no locale at all, Java on Linux cannot open a path that is not ASCII.
    const env = { LANG: 'C.UTF-8', ...process.env };
    const child = withoutSockets((extraStdio) =>
      spawn(java, args, {
        cwd: folder,
        env: process.platform === 'linux' ? env : process.env,
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe', ...extraStdio],
      }),
    );
    await once(child, 'spawn');
    const tail = new LogTail();
    for (const output of [child.stdout, child.stderr]) if (output) tail.follow(output);

    const closed = new Promise((resolve) => child.once('close', resolve));
    const ended = new Promise<string>((resolve) =>
      child.once('exit', (code, signal) => resolve(String(code ?? signal))),
    );
    const exit = ended.then(async (exitCode) => {
      // A browser that the game opened can hold its pipes for hours.
      await Promise.race([closed, sleep(500)]);
      await scrubCrashReport(path.join(folder, `hs_err_pid${child.pid}.log`), scrub);
      return { exitCode, log: tail.text(scrub) };
    });
    return { exit };
  } catch (error) {
    // The error itself carries the arguments, so only its code goes on.
    throw new Failed('javaFailed', { subject: java, detail: errorCode(error) });
  }
}
