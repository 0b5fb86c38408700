import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { hostOf } from '../../shared/address';
import { Failed } from '../../shared/failure';
import type { Clock } from '../async/clock';
import { conditionsFor, validatorsOf } from '../net/conditional';
import type { Http } from '../net/http';
import { parseJson } from '../parse/json';
import { MAX_TEXT_BYTES } from '../disk/archive';
import { readIfPresent, renamePatiently, requireSpace, statIfPresent, writeWhole } from '../disk/disk';
import { readJsonFile } from '../disk/json-file';
import { feed, hasherFor, SHA256 } from '../disk/wanted-file';
import type { Downloader } from '../download/downloader';
import { Retries } from '../download/retries';
import { SILENCE_MS, statusFailure } from '../download/transfer';
import { MAX_PACK_BYTES } from './pack';

export const CHECK_WAIT_MS = 2000;
/** A smaller file is simply fetched: hosts tell versions apart only to the second. */
const CONDITIONAL_BYTES = 256 * 1024;

const Copy = v.object({
  address: v.string(),
  hash: v.string(),
  size: v.number(),
  etag: v.optional(v.string()),
  modified: v.optional(v.string()),
});
type Copy = v.InferOutput<typeof Copy>;

export interface AddressTools {
  http: Http;
  clock: Clock;
  downloader: Downloader;
}

const COPY_RECORD = 'latest.json';
/** A download under way, and whose it is. */
const [ARRIVAL, ARRIVAL_RECORD] = ['arriving.part', 'arriving.json'];
const Arrival = v.object({ address: v.string(), version: v.string() });

/** The file at a pack's address, and the copy of it that is kept in `folder`. */
export class PackAddress {
  readonly subject: string;

  constructor(
    private readonly address: string,
    private readonly folder: string,
    private readonly tools: AddressTools,
  ) {
    this.subject = path.posix.basename(new URL(address).pathname) || hostOf(address);
  }

  async kept(): Promise<Copy | undefined> {
    const copy = parseJson(Copy, await readIfPresent(path.join(this.folder, COPY_RECORD)));
    if (copy?.address !== this.address) return undefined;
    // A damaged copy would be kept for good, since the host only ever says that it has not changed.
    const { verified, signal } = this.tools.downloader;
    const missing = await verified.missingAmong([{ ...copy, file: this.fileOf(copy), urls: [] }], signal);
    return missing.length === 0 ? copy : undefined;
  }

  static async namesIn(folder: string): Promise<(string | undefined)[]> {
    const copy = parseJson(Copy, await readIfPresent(path.join(folder, COPY_RECORD)));
    return [copy?.hash, COPY_RECORD, ARRIVAL, ARRIVAL_RECORD];
  }

  fileOf({ hash }: { hash: string }): string {
    return path.join(this.folder, hash);
  }

  /** However long it takes. */
  async fetch(): Promise<Copy> {
    const { clock, downloader } = this.tools;
    const kept = await this.kept();
    return new Retries(clock).run([this.address], downloader.signal, (_, onBytes) =>
      this.ask(kept, downloader.signal, () => {}, onBytes),
    );
  }

  /** Gives up with a time-out unless the host has soon either finished or shown that there is an update. */
  async check(): Promise<Copy> {
    const { clock, downloader } = this.tools;
    const late = new AbortController();
    const stopTimer = clock.after(CHECK_WAIT_MS, () => late.abort());
    try {
      return await this.ask(await this.kept(), AbortSignal.any([downloader.signal, late.signal]), stopTimer);
    } catch (error) {
      throw late.signal.aborted ? new Failed('timeout', { host: hostOf(this.address) }) : error;
    } finally {
      stopTimer();
    }
  }

  private ask(
    kept: Copy | undefined,
    signal: AbortSignal,
    onUpdate: () => void,
    onBytes?: (received: number) => void,
  ): Promise<Copy> {
    const { address, subject, folder } = this;
    const { http, downloader } = this.tools;
    const [part, partRecord] = [path.join(folder, ARRIVAL), path.join(folder, ARRIVAL_RECORD)];
    const begun = readJsonFile(Arrival, partRecord);
    const arrived = begun?.address === address ? (statIfPresent(part)?.size ?? 0) : 0;
    const headers = {
      'cache-control': 'no-cache',
      ...(kept && kept.size > CONDITIONAL_BYTES && conditionsFor(kept)),
      ...(begun && arrived > 0 && { range: `bytes=${arrived}-`, 'if-range': begun.version }),
    };
    return http.stream({ url: address, headers, signal, timeoutMs: SILENCE_MS }, async (head, body) => {
      if (kept && head.status === 304) return kept;
      const validators = validatorsOf(head);
      const version = validators.etag?.startsWith('"') ? validators.etag : validators.modified;
      if (head.status === 416 || (head.status === 206 && version !== begun?.version)) {
        fs.rmSync(partRecord, { force: true });
        throw new Failed('badDownload', { host: head.host, subject });
      }
      if (!head.ok) throw statusFailure(head, subject);
      let size = head.status === 206 ? arrived : 0;
      const totalBytes = Number(head.headers['content-length']) + size || 0;
      if (totalBytes > MAX_PACK_BYTES) throw new Failed('packTooLarge', { subject });
      const differs =
        !kept || totalBytes !== kept.size || validators.etag !== kept.etag || validators.modified !== kept.modified;
      if (differs && totalBytes > CONDITIONAL_BYTES) onUpdate();

      const hasher = size > 0 ? await feed(hasherFor(SHA256), part) : hasherFor(SHA256);
      let isZip = size > 0;
      async function* counted(): AsyncIterable<Uint8Array> {
        for await (const chunk of body) {
          if (size === 0) isZip = chunk[0] === 0x50;
          if (size === 0 && /^\s*</.test(Buffer.from(chunk).toString('utf8', 0, 100)))
            throw new Failed('packWebPage', { host: head.host, subject });
          size += chunk.length;
          if (size > (isZip ? MAX_PACK_BYTES : MAX_TEXT_BYTES)) throw new Failed('packTooLarge', { subject });
          hasher.update(chunk);
          onBytes?.(size);
          if (size > CONDITIONAL_BYTES)
            downloader.report({ phase: 'pack', doneBytes: size, totalBytes, doneFiles: 0, totalFiles: 1 });
          yield chunk;
        }
      }
      fs.mkdirSync(folder, { recursive: true });
      requireSpace(folder, totalBytes - size);
      if (size === 0) fs.rmSync(part, { force: true });
      fs.writeFileSync(partRecord, JSON.stringify({ address, version }));
      await fsp.writeFile(part, counted(), { flag: 'a' });
      const copy = { address, hash: hasher.digest('hex'), size, ...validators };
      await renamePatiently(part, this.fileOf(copy));
      fs.rmSync(partRecord);
      await writeWhole(path.join(folder, COPY_RECORD), JSON.stringify(copy));
      return copy;
    });
  }
}
