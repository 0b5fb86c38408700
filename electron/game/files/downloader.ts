import { setMaxListeners } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { Failed, type FailureCode } from '../../../shared/failure';
import type { Http } from '../../net/http';
import type { Ledger } from './ledger';
import { LARGE_FILE_BYTES, statusFailure, transfer } from './transfer';
import { hashOf, type WantedFile } from './wanted-file';

const MAX_DOCUMENT_BYTES = 8 * 1024 * 1024;
// Chromium opens six connections per host. Large files get fewer, so that small ones keep moving.
const PARALLEL_LARGE = 4;
const PARALLEL_SMALL = 12;
const HOST_FAULTS: FailureCode[] = [
  'unreachable',
  'hostNotFound',
  'timeout',
  'certificate',
  'proxy',
  'serverError',
  'serverBusy',
];
const FAULTS_TO_DEMOTE = 3;

interface Options {
  http: Http;
  ledger: Ledger;
  /** Every address that has what this one has, best first. */
  sourcesOf?: (url: string) => string[];
  signal: AbortSignal;
  onProgress?: (doneBytes: number, totalBytes: number) => void;
}

const originOf = (url: string): string => url.split('/', 3).join('/');

/** The downloads of one install: in parallel, the mirror first, and never with a token. */
export class Downloader {
  /** Faults in a row, by origin. */
  private readonly faults = new Map<string, number>();
  /** Chunks received, by origin. */
  private readonly chunks = new Map<string, number>();

  readonly ledger: Ledger;
  readonly signal: AbortSignal;

  constructor(private readonly options: Options) {
    ({ ledger: this.ledger, signal: this.signal } = options);
  }

  /** A document without a known hash. A source whose text `parse` rejects is passed over. */
  document<T>(url: string, parse: (text: string) => T | undefined, timeoutMs = 30_000): Promise<T> {
    const { http, signal } = this.options;
    const subject = url.slice(url.lastIndexOf('/') + 1);
    return this.fromAnySource([url], async (source) => {
      const reply = await http.send({ url: source, signal, timeoutMs, maxBytes: MAX_DOCUMENT_BYTES });
      if (!reply.ok) throw statusFailure(reply, subject);
      const document = parse(reply.text);
      if (document === undefined) throw new Failed('badDownload', { host: reply.host, subject });
      return document;
    });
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
  async ensure(files: WantedFile[], { quietly = false } = {}): Promise<void> {
    const { ledger, signal } = this.options;
    const missing = await ledger.missingAmong([...new Map(files.map((entry) => [entry.file, entry])).values()], signal);
    if (missing.length === 0) return;
    for (const folder of new Set(missing.map(({ file }) => path.dirname(file))))
      fs.mkdirSync(folder, { recursive: true });

    // The first failure stops the rest; what is finished stays.
    const stop = new AbortController();
    setMaxListeners(0, stop.signal);
    const cancel = (): void => stop.abort(new Failed('cancelled'));
    signal.throwIfAborted();
    signal.addEventListener('abort', cancel);

    const totalBytes = missing.reduce((sum, { size }) => sum + (size ?? 0), 0);
    let doneBytes = 0;
    const work = async (queue: WantedFile[]): Promise<void> => {
      for (let next = queue.pop(); next && !stop.signal.aborted; next = queue.pop()) {
        const entry = next;
        let counted = 0;
        const count = (received: number): void => {
          if (entry.size !== undefined) doneBytes += received - counted;
          counted = received;
          if (!quietly) this.options.onProgress?.(doneBytes, totalBytes);
        };
        await this.fromAnySource(entry.urls, (source) => this.fetchFile(source, entry, stop.signal, count));
        ledger.record(entry);
      }
    };
    const pool = (size: number, queue: WantedFile[]): Promise<void>[] =>
      Array.from({ length: size }, () => work(queue).catch((error: unknown) => stop.abort(error)));

    if (!quietly) this.options.onProgress?.(0, totalBytes);
    const isLarge = ({ size = 0 }: WantedFile): boolean => size >= LARGE_FILE_BYTES;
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

  /** On a slow line a request can wait long for a free connection. That is no fault while its host is delivering. */
  private fetchFile(
    url: string,
    entry: WantedFile,
    signal: AbortSignal,
    onBytes: (received: number) => void,
  ): Promise<void> {
    const origin = originOf(url);
    const chunksSoFar = (): number => this.chunks.get(origin) ?? 0;
    let seen = chunksSoFar();
    const mayBeQueued = (): boolean => {
      const before = seen;
      seen = chunksSoFar();
      return seen > before;
    };
    return transfer(this.options.http, { url, signal, mayBeQueued }, entry, (received) => {
      this.chunks.set(origin, chunksSoFar() + 1);
      onBytes(received);
    });
  }

  /** Tries each source, and once more those that may only have stumbled. The first fault is the one reported. */
  private async fromAnySource<T>(urls: string[], attempt: (source: string) => Promise<T>): Promise<T> {
    const isDemoted = (source: string): number => Number((this.faults.get(originOf(source)) ?? 0) >= FAULTS_TO_DEMOTE);
    const sources = urls.flatMap(this.options.sourcesOf ?? String);
    const queue = sources.toSorted((a, b) => isDemoted(a) - isDemoted(b));
    const failures = new Map<string, Failed>();

    for (const source of queue) {
      const origin = originOf(source);
      try {
        const result = await attempt(source);
        this.faults.delete(origin);
        return result;
      } catch (error) {
        if (!(error instanceof Failed) || error.failure.code === 'cancelled') throw error;
        const { code } = error.failure;
        const isHostFault = HOST_FAULTS.includes(code);
        if (isHostFault)
          this.faults.set(origin, (this.faults.get(origin) ?? 0) + (code === 'timeout' ? FAULTS_TO_DEMOTE : 1));
        if (!failures.has(source) && (isHostFault || code === 'badDownload')) queue.push(source);
        failures.set(source, error);
      }
    }
    throw failures.get(sources[0] ?? '') ?? new Failed('unexpected');
  }
}
