// A process id is used again, so it alone does not say that a process is still the game.
import fs from 'node:fs';
import path from 'node:path';
import { errorCode } from '../../../core/log/error-code';

/** libuv's flag for a file that nobody else may open meanwhile. */
const EXCLUSIVE = 0x10000000;

/** Windows has no cheap way to ask when a process began, so the game holds this file open as its standard input. */
export async function withGameLock<T>(lockFile: string, start: (stdin: number | 'ignore') => Promise<T>): Promise<T> {
  if (process.platform !== 'win32') return start('ignore');
  fs.writeFileSync(lockFile, '');
  const descriptor = fs.openSync(lockFile, fs.constants.O_RDONLY | EXCLUSIVE);
  return start(descriptor).finally(() => fs.closeSync(descriptor));
}

function isLocked(lockFile: string): boolean {
  try {
    fs.closeSync(fs.openSync(lockFile, 'r'));
    return false;
  } catch (error) {
    return errorCode(error) === 'EBUSY';
  }
}

/** The same text for as long as the process lives, and never that of another. Nothing once it has ended. */
export function identityOf(pid: number, lockFile: string): string | undefined {
  try {
    process.kill(pid, 0);
    if (process.platform === 'win32') return isLocked(lockFile) ? lockFile : undefined;
    if (process.platform === 'darwin') {
      const { execFileSync } = process.getBuiltinModule('node:child_process');
      const args = ['-o', 'lstart=', '-p', String(pid)];
      return execFileSync('/bin/ps', args, { encoding: 'utf8', env: { TZ: 'UTC' }, timeout: 5000 }).trim();
    }
    const [state, ...fields] = fs
      .readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ');
    const [threads, startTime] = [fields[16], fields[18]];
    if (state === 'Z' && threads === '1') return undefined;
    return `${fs.readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim()} ${startTime}`;
  } catch {
    return undefined;
  }
}

/** Lets the game save its world. On Windows that takes a message to its window: a signal would end it at once. */
export function askToEnd(pid: number): void {
  if (process.platform !== 'win32') return void process.kill(pid, 'SIGTERM');
  const taskkill = path.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  process
    .getBuiltinModule('node:child_process')
    .execFile(taskkill, ['/PID', String(pid)], { windowsHide: true, timeout: 20_000 }, () => {});
}
