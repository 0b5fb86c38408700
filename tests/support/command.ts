import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { outcomeOf } from './run';

const COMMAND = path.resolve(import.meta.dirname, '../../dist/cli/ashgate.cjs');
const nodeArgs = (args) => ['--require', path.join(import.meta.dirname, 'loopback-only.cjs'), COMMAND, ...args];

const homes = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-homes-'));
process.on('exit', () => fs.rmSync(homes, { recursive: true, force: true }));

/** Each folder that the command runs in is another operator, with a home and a cache of their own. */
export const homeOf = (cwd) => path.join(homes, cwd.replace(/\W/g, '').slice(-60));

function environment(cwd, env) {
  const home = homeOf(cwd);
  const own = { HOME: home, USERPROFILE: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: '', SSH_AUTH_SOCK: '' };
  return { ...process.env, ...own, ...env };
}

/** The built `ashgate` command, run in `cwd` without a terminal. A last argument that is an object adds to its environment. */
export async function ashgate(cwd, ...args) {
  const env = environment(cwd, typeof args.at(-1) === 'object' ? args.pop() : {});
  const { failed, output } = await outcomeOf(process.execPath, nodeArgs(args), { cwd, env });
  return { failed, output };
}

/** The same, for a test that cuts it off. */
export const startAshgate = (cwd, args, env = {}) =>
  spawn(process.execPath, nodeArgs(args), { cwd, env: environment(cwd, env), stdio: 'ignore', timeout: 60_000 });
