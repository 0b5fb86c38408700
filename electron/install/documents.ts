import path from 'node:path';
import { Failed, failureOf } from '../../shared/failure';
import { writeWhole } from '../../core/disk/disk';
import type { Ledger } from '../../core/disk/verified-files';
import { remembered } from '../../core/disk/parse-cached';
import { hashOf } from '../../core/disk/wanted-file';

export interface DocumentRequest<T> {
  file: string;
  parse: (text: string) => T | undefined;
  download: () => Promise<string>;
  /** The SHA-1 that another document gives for this one. */
  hash?: string;
}

/** Where a plan gets the manifests that it is made from. */
export interface Documents {
  get<T>(request: DocumentRequest<T>): Promise<T>;
}

export function parseDocument<T>({ file, parse }: DocumentRequest<T>, text: string): T {
  const document = parse(text);
  if (document === undefined) throw new Failed('badGameFile', { subject: path.basename(file) });
  return document;
}

/** Downloads each once and keeps it, so that the same plan can be made offline. */
export class KeptDocuments implements Documents {
  constructor(private readonly ledger: Ledger) {}

  async get<T>(request: DocumentRequest<T>): Promise<T> {
    const { file, parse, download } = request;
    const { document, keptHash } = remembered(file, (kept) => ({ document: parse(kept), keptHash: hashOf(kept) }));
    const hash = request.hash ?? this.ledger.hashOf(file);
    if (document !== undefined && (!hash || keptHash === hash)) return document;

    let text: string;
    try {
      text = await download();
    } catch (error) {
      // One that differs but still reads is better than no game.
      if (document === undefined || failureOf(error).code === 'cancelled') throw error;
      return document;
    }
    const fresh = parseDocument(request, text);
    await this.keep(file, text);
    return fresh;
  }

  async keep(file: string, text: string): Promise<void> {
    await writeWhole(file, text);
    this.ledger.record({ file, hash: hashOf(text), urls: [] });
  }
}
