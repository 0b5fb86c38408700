import path from 'node:path';
import { Failed, failureOf } from '../../shared/failure';
import { writeWhole } from '../../core/disk/disk';
import type { VerifiedFiles } from '../../core/disk/verified-files';
import { parseCached } from '../../core/disk/parse-cached';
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
  constructor(private readonly verified: VerifiedFiles) {}

  async get<T>(request: DocumentRequest<T>): Promise<T> {
    const { file, parse, download } = request;
    const { document, keptHash } = parseCached(file, (kept) => ({ document: parse(kept), keptHash: hashOf(kept) }));
    const hash = request.hash ?? this.verified.hashOf(file);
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
    this.verified.record({ file, hash: hashOf(text), urls: [] });
  }
}
