import type { SpawnOptions } from 'node:child_process';
import { exitCode, start } from '../../operator/system/processes';

/**
 * Runs one stage of the tests, and resolves to its exit code. The limit is kept from outside, because a test that
 * blocks its thread also blocks its own time-out. Whatever the stage left running ends with it.
 */
export async function runStage(
  command: string,
  args: string[],
  limitSeconds: number,
  options: SpawnOptions = {},
): Promise<number> {
  const hasGroups = process.platform !== 'win32';
  const child = start(command, args, { ...options, detached: hasGroups });
  const end = (signal: NodeJS.Signals): void => {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, signal);
    } catch {
      // Nothing was left.
    }
  };
  const interrupt = (): void => end('SIGINT');
  process.on('exit', interrupt);
  const limit = setTimeout(() => {
    console.error(`\nStopped: this stage had not finished after ${limitSeconds} s.`);
    end('SIGKILL');
  }, limitSeconds * 1000);
  try {
    return await exitCode(child);
  } finally {
    clearTimeout(limit);
    process.off('exit', interrupt);
    if (hasGroups) end('SIGKILL');
  }
}
