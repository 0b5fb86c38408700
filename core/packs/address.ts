import { createHash } from 'node:crypto';
import fs from 'node:fs';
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

export const COPY_RECORD = 'latest.json';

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
    return copy?.address === this.address && statIfPresent(this.fileOf(copy))?.size === copy.size ? copy : undefined;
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
    const headers = { 'cache-control': 'no-cache', ...(kept && kept.size > CONDITIONAL_BYTES && conditionsFor(kept)) };
    return http.stream({ url: address, headers, signal, timeoutMs: SILENCE_MS }, async (head, body) => {
      if (kept && head.status === 304) return kept;
      if (!head.ok) throw statusFailure(head, subject);
      const validators = validatorsOf(head);
      const totalBytes = Number(head.headers['content-length']) || 0;
      if (totalBytes > MAX_PACK_BYTES) throw new Failed('packTooLarge', { subject });
      const differs =
        !kept || totalBytes !== kept.size || validators.etag !== kept.etag || validators.modified !== kept.modified;
      if (differs && totalBytes > CONDITIONAL_BYTES) onUpdate();

      const hasher = createHash('sha256');
      let size = 0;
      let isZip = false;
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
      const arrival = path.join(folder, 'arriving');
      fs.mkdirSync(folder, { recursive: true });
      requireSpace(folder, totalBytes);
      await writeWhole(arrival, counted());
      const copy = { address, hash: hasher.digest('hex'), size, ...validators };
      await renamePatiently(arrival, this.fileOf(copy));
      await writeWhole(path.join(folder, COPY_RECORD), JSON.stringify(copy));
      return copy;
    });
  }
}
