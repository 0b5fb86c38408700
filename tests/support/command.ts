import { execFile } from 'node:child_process';
import path from 'node:path';

const COMMAND = path.resolve(import.meta.dirname, '../../dist/cli/ashgate.cjs');

/** The built `ashgate` command, run in `cwd` without a terminal. */
export const ashgate = (cwd, ...args) =>
  new Promise((resolve) =>
    execFile(process.execPath, [COMMAND, ...args], { cwd }, (error, stdout, stderr) =>
      resolve({ failed: Boolean(error), output: stdout + stderr }),
    ),
  );
