import { MAX_FILE_BYTES, SILENCE_MS, statusFailure, WEB_PAGE } from '../../core/download/transfer';
import { hasherFor } from '../../core/disk/wanted-file';
import { explainPackDownload } from '../../core/packs/web-tree';
import { hostOf } from '../../shared/address';
import { Failed, failureOf } from '../../shared/failure';
import { http } from './open-pack';

const PARALLEL = 8;

export interface Findings {
  /** Files that no address delivers as the pack says. */
  faults: unknown[];
  /** Hosts that this computer cannot reach, which says nothing about the pack. */
  silentHosts: Set<string>;
}

function probe(url: string, { name, hash }: Probed): Promise<void> {
  return http.stream({ url, timeoutMs: SILENCE_MS, allowDowngrade: true }, async (head, body) => {
    if (!head.ok) throw statusFailure(head, name);
    const hasher = hasherFor(hash);
    let size = 0;
    for await (const chunk of body) {
      hasher.update(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
    if (hasher.digest('hex') === hash) return;
    const detail = head.headers['content-type']?.startsWith(WEB_PAGE) ? WEB_PAGE : undefined;
    explainPackDownload(new Failed('badDownload', { host: head.host, subject: name, detail }));
  });
}

export interface Probed {
  name: string;
  hash: string;
  urls: string[];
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
      if (process.stdout.isTTY) process.stdout.write(queue.length > 0 ? `  ${queue.length} files to go… \r` : '\x1b[K');
    }
  };
  await Promise.all(Array.from({ length: PARALLEL }, work));
  return findings;
}
