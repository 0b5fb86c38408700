import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import type { Http, HttpRequest, ReplyHead } from '../net/http';
import { outageFailure } from '../net/network-failure';
import { renamePatiently } from '../disk/disk';
import { exactSize, feed, hasherFor, hashOfFile, type WantedFile } from '../disk/wanted-file';

export const LARGE_FILE_BYTES = 1024 * 1024;
const RESUMABLE_BYTES = 64 * 1024;
export const MAX_FILE_BYTES = 2 * 1024 ** 3;
const ROUGH_SIZE_SLACK = 64 * 1024 * 1024;
/** The detail of a bad download that was a web page. */
export const WEB_PAGE = 'text/html';
export const SILENCE_MS = 15_000;

export function statusFailure(head: ReplyHead, subject: string): Failed {
  const isMissing = head.status >= 400 && head.status < 500 && head.status !== 429;
  return isMissing
    ? new Failed('downloadMissing', { host: head.host, status: head.status, subject })
    : Failed.from(outageFailure(head));
}

/** How much of the file an earlier attempt has left. Only a hash can tell that two halves belong together. */
export function keptBytes({ file, hash, size = Infinity }: WantedFile): number {
  if (!hash || size < RESUMABLE_BYTES) return 0;
  const kept = fs.statSync(`${file}.part`, { throwIfNoEntry: false })?.size ?? 0;
  return kept < size ? kept : 0;
}

/** Takes a file from elsewhere on this computer, if the copy has the right hash. */
export async function copyIfRight(from: string, { file, hash, size }: WantedFile): Promise<boolean> {
  const copy = `${file}.copy`;
  try {
    const stats = fs.statSync(from, { throwIfNoEntry: false });
    if (!hash || !stats?.isFile() || stats.size !== (size ?? stats.size)) return false;
    await fsp.copyFile(from, copy, fs.constants.COPYFILE_FICLONE);
    fs.chmodSync(copy, 0o644);
    if ((await hashOfFile(copy, hash)) !== hash) throw new Failed('badDownload');
    await renamePatiently(copy, file);
    return true;
  } catch {
    // The download that follows reports a fault of our own disk.
    fs.rmSync(copy, { force: true });
    return false;
  }
}

/** Fetches one file from one address into `<file>.part`, checks it, and renames it into place. */
export async function transfer(
  http: Http,
  request: Pick<HttpRequest, 'url' | 'signal' | 'mayBeQueued'>,
  entry: WantedFile,
  onBytes: (received: number, length?: number) => void,
): Promise<void> {
  const part = `${entry.file}.part`;
  const subject = entry.name ?? path.basename(entry.file);
  const size = exactSize(entry);
  const kept = keptBytes(entry);
  const headers = kept > 0 ? { range: `bytes=${kept}-` } : undefined;

  await http.stream(
    { ...request, headers, timeoutMs: SILENCE_MS, allowDowngrade: Boolean(entry.hash), isBulk: Boolean(entry.hash) },
    async (head, body) => {
      const isPage = head.headers['content-type']?.startsWith(WEB_PAGE);
      const discard = (): Failed => {
        fs.rmSync(part, { force: true });
        return new Failed('badDownload', { host: head.host, subject, detail: isPage ? WEB_PAGE : undefined });
      };
      if (head.status === 416) throw discard();
      if (!head.ok) throw statusFailure(head, subject);
      let received = head.status === 206 ? kept : 0;
      const length = Number(head.headers['content-length']) + received || undefined;
      const hasher = received > 0 ? await feed(hasherFor(entry.hash), part) : hasherFor(entry.hash);
      const limit = size ?? (entry.size ? entry.size * 2 + ROUGH_SIZE_SLACK : MAX_FILE_BYTES);

      // Synchronous: a chunk only goes to the system's cache, and a trip to the thread pool costs more than that.
      const output = fs.openSync(part, received > 0 ? 'a' : 'w');
      try {
        for await (const chunk of body) {
          received += chunk.length;
          if (received > limit) break;
          hasher.update(chunk);
          fs.writeFileSync(output, chunk);
          onBytes(received, length);
        }
      } finally {
        fs.closeSync(output);
      }

      const hashes = entry.hash ? [entry.hash] : entry.anyOf;
      const isRight =
        received <= limit &&
        received === (size ?? received) &&
        (hashes ? hashes.includes(hasher.digest('hex')) : !isPage);
      if (isRight) return;
      // Without a stated length, a line that is cut looks like the end of the file.
      const wasCut = received > kept && received < (entry.size ?? 0) && !head.headers['content-length'] && !isPage;
      throw wasCut && keptBytes(entry) > 0 ? new Failed('unreachable', { host: head.host }) : discard();
    },
  );
  await renamePatiently(part, entry.file);
}
