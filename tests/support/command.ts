import path from 'node:path';
import { outcomeOf } from './run';

export const COMMAND = path.resolve(import.meta.dirname, '../../dist/cli/ashgate.cjs');

/** The built `ashgate` command, run in `cwd` without a terminal. */
export async function ashgate(cwd, ...args) {
  const { failed, output } = await outcomeOf(process.execPath, [COMMAND, ...args], { cwd });
  return { failed, output };
}
