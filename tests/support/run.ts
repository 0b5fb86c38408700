import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/**
 * Runs a program to its end, within a time limit. Its output goes to a file: a pipe stays open for as long as anything
 * that inherited it lives, such as the explorer.exe that Wine starts for the first program that needs a desktop.
 */
export async function outcomeOf(command, args, { input = undefined, ...options } = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-output-'));
  const file = path.join(folder, 'output.txt');
  const output = fs.openSync(file, 'a');
  try {
    const stdio = [input === undefined ? 'ignore' : 'pipe', output, output];
    const child = spawn(command, args, { timeout: 170_000, killSignal: 'SIGKILL', ...options, stdio });
    child.stdin?.write(input);
    const [code] = await once(child, 'exit');
    return { code, failed: code !== 0, output: fs.readFileSync(file, 'utf8') };
  } finally {
    fs.closeSync(output);
    // Windows keeps a file that an heir still has open.
    await fs.promises.rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}

/** Resolves to the output of a program that must succeed. */
export async function run(command, args, options = {}) {
  const { code, output } = await outcomeOf(command, args, options);
  if (code !== 0) throw new Error(`${command} ${code === null ? 'was stopped' : `ended with ${code}`}:\n${output}`);
  return output;
}
