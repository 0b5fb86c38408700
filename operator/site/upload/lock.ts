// One command at a time at a host. Each leaves a note and then looks for others', which needs nothing but listing and writing.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../../../core/log/error-code';
import { shortHash } from '../../../core/parse/short-hash';
import { scratchFolder } from '../../scratch';
import type { Remote } from './remote';

const NOTE = /^ashgate-busy-(\w+)-(\d+)-(\d+)(\.part)?$/;
const STALE_MS = 2 * 60 * 60 * 1000;
const TRIES = 3;
const COMPUTER = shortHash(`${os.hostname()} ${os.homedir()}`).slice(0, 8);

function isAlive(note: string): boolean {
  const [, computer, pid, time] = NOTE.exec(note) ?? [];
  try {
    if (computer === COMPUTER) process.kill(Number(pid), 0);
    return Math.abs(Date.now() - Number(time)) < STALE_MS;
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

export async function withLock<T>(remote: Remote, allow: string[] = [], work: () => Promise<T>): Promise<T> {
  const own = `ashgate-busy-${COMPUTER}-${process.pid}-${Date.now()}`;
  const empty = path.join(scratchFolder(), 'note');
  fs.writeFileSync(empty, '');
  try {
    for (let tries = 1; ; tries++) {
      await remote.write(own, empty);
      const others = [...(await remote.list('')).keys()].filter((name) => NOTE.test(name) && name !== own);
      if (!others.some(isAlive) || allow.includes('busy')) {
        for (const name of others) await remote.remove(name);
        return await work();
      }
      if (tries === TRIES)
        throw new Error(
          'Another Ashgate command is at work there, so nothing was changed. Try again when it has finished. If it was cut off on another computer, add --allow=busy',
        );
      await remote.remove(own);
      await sleep(200 + Math.random() * 600);
    }
  } finally {
    await remote.remove(own).catch(() => {});
  }
}
