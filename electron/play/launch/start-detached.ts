import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { withoutSockets } from './inherited-sockets';

/** Starts a program that outlives the app and shares nothing with it. */
export async function startDetached(program: string, args: string[]): Promise<void> {
  const child = withoutSockets((extraStdio) =>
    // Not from the app's own folder, which Windows would keep an installer from replacing.
    spawn(program, args, {
      cwd: process.platform === 'win32' ? path.dirname(program) : undefined,
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', ...extraStdio],
    }),
  );
  child.unref();
  await once(child, 'spawn');
}
