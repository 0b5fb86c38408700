import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../../shared/failure';
import type { Http, HttpRequest, ReplyHead } from '../../net/http';
import { outageFailure } from '../../net/network-failure';
import { renamePatiently } from './disk';
import { feed, hasherFor, type WantedFile } from './wanted-file';

export const LARGE_FILE_BYTES = 1024 * 1024;
const MAX_UNSIZED_BYTES = 256 * 1024 * 1024;
const SILENCE_MS = 20_000;

export function statusFailure(head: ReplyHead, subject: string): Failed {
  const isMissing = head.status >= 400 && head.status < 500 && head.status !== 429;
  return isMissing
    ? new Failed('downloadMissing', { host: head.host, status: head.status, subject })
    : Failed.from(outageFailure(head));
}

function resumableBytes(part: string, size = 0): number {
  if (size < LARGE_FILE_BYTES) return 0;
  const kept = fs.statSync(part, { throwIfNoEntry: false })?.size ?? 0;
  return kept < size ? kept : 0;
}

/** Fetches one file from one address into `<file>.part`, checks it, and renames it into place. */
export async function transfer(
  http: Http,
  request: Pick<HttpRequest, 'url' | 'signal' | 'mayBeQueued'>,
  entry: WantedFile,
  onBytes: (received: number) => void,
): Promise<void> {
  const part = `${entry.file}.part`;
  const subject = path.basename(entry.file);
  const kept = entry.hash ? resumableBytes(part, entry.size) : 0;
  const headers = kept > 0 ? { range: `bytes=${kept}-` } : undefined;

  await http.stream(
    { ...request, headers, timeoutMs: SILENCE_MS, allowDowngrade: Boolean(entry.hash) },
    async (head, body) => {
      if (head.status === 416) fs.rmSync(part, { force: true });
      if (!head.ok) throw statusFailure(head, subject);
      let received = head.status === 206 ? kept : 0;
      const hasher = received > 0 ? await feed(hasherFor(entry.hash), part) : hasherFor(entry.hash);
      const limit = entry.size ?? MAX_UNSIZED_BYTES;

      // Synchronous: a chunk only goes to the system's cache, and a trip to the thread pool costs more than that.
      const output = fs.openSync(part, received > 0 ? 'a' : 'w');
      try {
        for await (const chunk of body) {
          received += chunk.length;
          if (received > limit) break;
          hasher.update(chunk);
          fs.writeFileSync(output, chunk);
          onBytes(received);
        }
      } finally {
        fs.closeSync(output);
      }

      const isPage = head.headers['content-type']?.startsWith('text/html');
      const isRight =
        received <= limit &&
        received === (entry.size ?? received) &&
        (entry.hash ? hasher.digest('hex') === entry.hash : !isPage);
      if (isRight) return;
      fs.rmSync(part, { force: true });
      throw new Failed('badDownload', { host: head.host, subject });
    },
  );
  await renamePatiently(part, entry.file);
}
