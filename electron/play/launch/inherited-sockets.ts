import fs from 'node:fs';

const FIRST_EXTRA = 3;

function isSocket(descriptor: number): boolean {
  try {
    return fs.fstatSync(descriptor).isSocket();
  } catch {
    return false;
  }
}

/**
 * On Linux a child inherits Chromium's sockets, which keeps the helpers of a crashed launcher alive for as long as
 * the game runs. `start` gets the `stdio` entries after the usual three, which put /dev/null in each socket's place.
 */
export function withoutSockets<T>(start: (extraStdio: (number | 'ignore')[]) => T): T {
  if (process.platform !== 'linux') return start([]);
  const nothing = fs.openSync('/dev/null', 'r');
  try {
    const sockets = fs.readdirSync('/proc/self/fd').map(Number).filter(isSocket);
    const length = Math.max(0, ...sockets) + 1;
    return start(Array.from({ length }, (_, at) => (sockets.includes(at) ? nothing : 'ignore')).slice(FIRST_EXTRA));
  } finally {
    fs.closeSync(nothing);
  }
}
