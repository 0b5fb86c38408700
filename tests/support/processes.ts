// Linux only: what /proc says about running processes.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

/** Empty once the process is gone. */
export function procFile(pid, file) {
  try {
    return fs.readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

export function statOf(pid) {
  const [state, ...numbers] = procFile(pid, 'stat')
    .replace(/^.*\) /s, '')
    .split(' ');
  const [parent, group, userTicks, systemTicks, threads] = [0, 1, 10, 11, 16].map((at) => Number(numbers[at]));
  // An ended process stays listed until it is collected, and its other threads can outlast the first.
  return { pid, parent, group, ticks: userTicks + systemTicks, isRunning: state !== 'Z' || threads > 1 };
}

export const allProcesses = () => fs.readdirSync('/proc').map(Number).filter(Boolean).map(statOf);

/** Chromium's helpers outlive its main process, and still write to the data folder as they end. */
export async function groupEnded(leader) {
  const running = () => allProcesses().filter(({ group, isRunning }) => group === leader && isRunning);
  for (const deadline = Date.now() + 30_000; running().length > 0; await sleep(20)) {
    if (Date.now() < deadline) continue;
    const commands = running().map(({ pid }) => procFile(pid, 'cmdline'));
    process.kill(-leader, 'SIGKILL');
    throw new Error(`Still running after the app ended:\n${commands.join('\n')}`);
  }
}
