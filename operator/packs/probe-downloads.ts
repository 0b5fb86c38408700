import { MAX_FILE_BYTES, SILENCE_MS, statusFailure, WEB_PAGE } from '../../core/download/transfer';
import { hasherFor } from '../../core/disk/wanted-file';
import { mismatchOf } from '../../core/packs/entries';
import { explainPackDownload } from '../../core/packs/web-tree';
import { hostOf } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import { showCountdown } from '../report';
import { http } from '../http';

const PARALLEL = 8;
const MAX_TEXT_BYTES = 2 ** 22;

export interface Findings {
  /** Files that no address delivers as the pack says. */
  faults: unknown[];
  /** Hosts that this computer cannot reach, which says nothing about the pack. */
  silentHosts: Set<string>;
}

function probe(url: string, { name, hash, use }: Probed): Promise<void> {
  return http.stream({ url, timeoutMs: SILENCE_MS, allowDowngrade: true }, async (head, body) => {
    if (!head.ok) throw statusFailure(head, name);
    const hasher = hasherFor(hash);
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of body) {
      hasher.update(chunk);
      if (use || size < MAX_TEXT_BYTES) chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
    if (hasher.digest('hex') === hash) return use?.(Buffer.concat(chunks));
    const mismatch = mismatchOf(name, hash, Buffer.concat(chunks));
    if (mismatch.failure.code === 'packLineEndings') throw mismatch;
    const detail = head.headers['content-type']?.startsWith(WEB_PAGE) ? WEB_PAGE : undefined;
    explainPackDownload(new Failed('badDownload', { host: head.host, subject: name, detail }));
  });
}

export interface Probed {
  name: string;
  hash: string;
  urls: string[];
  /** Gets the bytes, once they have proved right. */
  use?: (bytes: Buffer) => Promise<void>;
}

/** Downloads every file as a player would, and keeps none. */
export async function probeDownloads(files: Probed[]): Promise<Findings> {
  const findings: Findings = { faults: [], silentHosts: new Set() };
  const firstFault = async (file: Probed): Promise<unknown> => {
    let fault: unknown;
    for (const url of file.urls.filter((candidate) => !findings.silentHosts.has(hostOf(candidate)))) {
      try {
        return await probe(url, file);
      } catch (error) {
        if (['unreachable', 'hostNotFound', 'timeout', 'serverBusy'].includes(failureOf(error).code))
          findings.silentHosts.add(hostOf(url));
        else fault ??= error;
      }
    }
    return fault;
  };
  const queue = [...files];
  const work = async (): Promise<void> => {
    for (let file = queue.shift(); file; file = queue.shift()) {
      const fault = await firstFault(file);
      if (fault) findings.faults.push(fault);
      showCountdown(queue.length);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL }, work));
  return findings;
}
