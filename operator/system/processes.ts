import { type ChildProcess, spawn, type SpawnOptions, spawnSync } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';

export const isRoot = process.getuid?.() === 0;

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

export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const code = await exitCode(start(command, args, options));
  if (code !== 0) throw new Error(`${[command, ...args].join(' ')} ended with code ${code}.`);
}

export function succeeds(command: string, args: string[], env = process.env): boolean {
  return spawnSync(command, args, { env, stdio: 'ignore', timeout: 5000 }).status === 0;
}

/** How servers announce their address once they are ready. */
export function firstLine(child: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    createInterface(child.stdout as Readable).once('line', resolve);
    child.on('error', reject).on('exit', () => reject(new Error(`${child.spawnfile} ended before it was ready.`)));
  });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs a script's body, so that a failure is one readable line and helpers are always stopped. */
export function script(body: () => Promise<number | void>): void {
  process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143));
  body().then(
    (code) => process.exit(code ?? 0),
    (error: unknown) => {
      console.error(`\n${messageOf(error)}`);
      process.exit(1);
    },
  );
}
