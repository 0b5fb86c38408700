import { type ChildProcess, spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

export const isRoot = process.getuid?.() === 0;

const RUN_LIMIT_MS = 15 * 60_000;

const children = new Set<ChildProcess>();
process.on('exit', () => children.forEach((child) => child.kill()));

/** Starts a process that ends when this one does. */
export function start(command: string, args: string[], options: SpawnOptions = {}): ChildProcess {
  const child = spawn(command, args, { stdio: 'inherit', ...options });
  children.add(child);
  child.on('exit', () => children.delete(child));
  return child;
}

export function exitCode(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => child.on('error', reject).on('exit', (code) => resolve(code ?? 1)));
}

/** Waits for the process itself, never for its output: something that it started may hold that open for good. */
export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const { timeout = RUN_LIMIT_MS } = options;
  const child = start(command, args, { ...options, timeout, killSignal: 'SIGKILL' });
  const code = await exitCode(child);
  const line = [command, ...args].join(' ');
  if (child.killed) throw new Error(`${line} was stopped, because it had not finished after ${timeout / 1000} s.`);
  if (code !== 0) throw new Error(`${line} ended with code ${code}.`);
}

export function succeeds(command: string, args: string[], env = process.env): boolean {
  return spawnSync(command, args, { env, stdio: 'ignore', timeout: 5000 }).status === 0;
}

/** How servers announce their address once they are ready. */
export function firstLine(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    createInterface(child.stdout as Readable).once('line', resolve);
    setTimeout(() => reject(new Error(`${child.spawnfile} was not ready after 60 s.`)), 60_000).unref();
    child.on('error', reject).on('exit', () => reject(new Error(`${child.spawnfile} ended before it was ready.`)));
  });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs a script's body, so that a failure is one readable line and helpers are always stopped. */
export function script(body: () => Promise<number | void>): void {
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  // Node ends quietly, with code 0, when it waits for something that can no longer happen.
  process.on('beforeExit', () => {
    console.error('\nThe command stopped before its work was done. Try again, and report it if that does not help.');
    process.exit(1);
  });
  body().then(
    (code) => process.exit(code ?? 0),
    (error: unknown) => {
      console.error(`\n${messageOf(error)}`);
      process.exit(1);
    },
  );
}
