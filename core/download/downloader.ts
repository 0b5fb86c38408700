import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { breathe, mapInSlices } from '../async/breathe';
import type { Clock } from '../async/clock';
import { type Http, readBody } from '../net/http';
import { requireSpace } from '../disk/disk';
import type { VerifiedFiles } from '../disk/verified-files';
import { type Count, Tally } from './progress-meter';
import { Retries } from './retries';
import { copyIfRight, keptBytes, LARGE_FILE_BYTES, SILENCE_MS, statusFailure, transfer } from './transfer';
import { hashOf, hashOfFile, type WantedFile } from '../disk/wanted-file';

const MAX_DOCUMENT_BYTES = 8 * 1024 * 1024;
// Large files get a lane of their own, so that small ones keep moving.
const PARALLEL_LARGE = 6;
const PARALLEL_SMALL = 48;

interface Options {
  http: Http;
  clock: Clock;
  verified: VerifiedFiles;
  /** Every address that has what this one has, best first. */
  sourcesOf?: (url: string) => string[];
  /** Files on this computer that may be the wanted one. They are only read. */
  copiesOf?: (entry: WantedFile) => string[];
  /** For work that nobody waits for: it leaves the line to the player. */
  isGentle?: boolean;
  signal: AbortSignal;
  onProgress?: (count: Count) => void;
}

/** The downloads of one install: in parallel, the mirror first, and never with a token. */
export class Downloader {
  readonly verified: VerifiedFiles;
  readonly signal: AbortSignal;
  private readonly retries: Retries;

  constructor(private readonly options: Options) {
    ({ verified: this.verified, signal: this.signal } = options);
    this.retries = new Retries(options.clock);
  }

  readonly report = (count: Count): void => this.options.onProgress?.(count);

  /** A document without a known hash. A source whose text `parse` rejects is passed over. */
  document<T>(url: string, parse: (text: string) => T | undefined): Promise<T> {
    const { http, signal } = this.options;
    const subject = url.slice(url.lastIndexOf('/') + 1);
    return this.retries.run(this.sourcesOf([url]), signal, (source, onBytes, mayBeQueued) =>
      http.stream({ url: source, signal, mayBeQueued, timeoutMs: SILENCE_MS }, async (head, body) => {
        if (!head.ok) throw statusFailure(head, subject);
        const document = parse(String(await readBody(head, body, MAX_DOCUMENT_BYTES, () => onBytes(0))));
        if (document === undefined) throw new Failed('badDownload', { host: head.host, subject });
        return document;
      }),
    );
  }

  /** A document's text, held to its hash where one is known, and else to its shape. */
  text(url: string, check: string | ((text: string) => unknown)): Promise<string> {
    const isRight = typeof check === 'string' ? (text: string) => hashOf(text, check) === check : check;
    return this.document(url, (text) => (isRight(text) ? text : undefined));
  }

  /** An entry of an index, or nothing when no source lists it. A mirror that is behind is passed over. */
  async lookUp<Index, T>(
    url: string,
    parse: (text: string) => Index | undefined,
    pick: (index: Index) => T | undefined,
  ): Promise<T | undefined> {
    let sawIndex = false;
    const find = (text: string): T | undefined => {
      const index = parse(text);
      sawIndex ||= index !== undefined;
      return index === undefined ? undefined : pick(index);
    };
    return this.document(url, find).catch((error: unknown) => {
      if (!sawIndex || this.options.signal.aborted) throw error;
      return undefined;
    });
  }

  /** Brings in whichever of the files are missing or damaged. */
  async ensure(
    files: WantedFile[],
    { quietly, phase }: { quietly?: boolean; phase?: Count['phase'] } = {},
  ): Promise<void> {
    const { verified, signal } = this.options;
    const missing = await verified.missingAmong(
      [...new Map(files.map((entry) => [entry.file, entry])).values()],
      signal,
    );
    const [first] = missing;
    if (!first) return;
    await mapInSlices([...new Set(missing.map(({ file }) => path.dirname(file)))], (folder) =>
      fs.mkdirSync(folder, { recursive: true }),
    );
    requireSpace(
      path.dirname(first.file),
      missing.reduce((sum, entry) => sum + (entry.size ?? 0) - keptBytes(entry), 0),
    );

    // The first failure stops the rest; what is finished stays.
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const cancel = (): void => stop.abort(new Failed('cancelled'));
    signal.throwIfAborted();
    signal.addEventListener('abort', cancel);

    const tally = new Tally(missing, quietly ? undefined : (count) => this.report({ ...count, phase }));
    const work = async (queue: WantedFile[]): Promise<void> => {
      for (let entry = queue.pop(); entry && !stop.signal.aborted; entry = queue.pop()) {
        await breathe();
        await this.bring(entry, stop.signal, tally);
        // With no hash from its publisher, a file is held to the one that it arrived with.
        verified.record({ ...entry, hash: entry.hash ?? (await hashOfFile(entry.file)) });
        tally.finish(entry);
      }
    };
    const pool = (size: number, queue: WantedFile[]): Promise<void>[] =>
      Array.from({ length: this.options.isGentle ? Math.ceil(size / 8) : size }, () =>
        work(queue).catch((error: unknown) => stop.abort(error)),
      );
    const isLarge = ({ size, file, name = file }: WantedFile): boolean =>
      size === undefined ? /\.(jar|zip)$/i.test(name) : size >= LARGE_FILE_BYTES;
    await Promise.all([
      ...pool(PARALLEL_LARGE, missing.filter(isLarge)),
      ...pool(
        PARALLEL_SMALL,
        missing.filter((entry) => !isLarge(entry)),
      ),
    ]);
    signal.removeEventListener('abort', cancel);
    stop.signal.throwIfAborted();
  }

  private async bring(entry: WantedFile, signal: AbortSignal, tally: Tally): Promise<void> {
    const { http, copiesOf } = this.options;
    for (const copy of copiesOf?.(entry) ?? []) if (await copyIfRight(copy, entry)) return tally.skip(entry);
    const kept = keptBytes(entry);
    if (kept > 0) tally.skip(entry, kept);
    await this.retries.run(this.sourcesOf(entry.urls), signal, (url, onBytes, mayBeQueued) =>
      transfer(http, { url, signal, mayBeQueued }, entry, (received, length) => {
        onBytes(received);
        tally.count(entry, received, length);
      }),
    );
  }

  private sourcesOf(urls: string[]): string[] {
    return [...new Set(urls.flatMap((url) => this.options.sourcesOf?.(url) ?? url))];
  }
}
