import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { spawnFailure } from '../../install/plan/java-process';
import { withoutSockets } from './inherited-sockets';
import { LogTail } from './log-tail';

export interface GameProcess {
  pid: number;
  output: LogTail;
  /** The exit code, or the name of the signal. */
  exit: Promise<string>;
}

/** Windows' own codes are known, and searched for, in hexadecimal. */
export const exitCodeText = (code: number): string =>
  code >>> 0 > 0xffff && code !== -1 ? `0x${(code >>> 0).toString(16).toUpperCase()}` : String(code);

/** Resolves once Java runs. It is detached, so it outlives the launcher, and no shell reads its arguments. */
export async function startGame(
  [java = '', ...args]: string[],
  { cwd, env, stdin = 'ignore' }: { cwd: string; env?: NodeJS.ProcessEnv; stdin?: number | 'ignore' },
): Promise<GameProcess> {
  try {
    const child = withoutSockets((extraStdio) =>
      spawn(java, args, { cwd, env, detached: true, stdio: [stdin, 'pipe', 'pipe', ...extraStdio] }),
    );
    await once(child, 'spawn');
    const output = new LogTail();
    for (const stream of [child.stdout, child.stderr]) if (stream) output.follow(stream);

    const closed = new Promise((resolve) => child.once('close', resolve));
    const ended = new Promise<string>((resolve) =>
      child.once('exit', (code, signal) => resolve(code === null ? String(signal) : exitCodeText(code))),
    );
    const exit = ended.then(async (exitCode) => {
      // A browser that the game opened can hold its pipes for hours.
      await Promise.race([closed, sleep(500)]);
      return exitCode;
    });
    return { pid: child.pid ?? 0, output, exit };
  } catch (error) {
    throw spawnFailure(error, java);
  }
}
