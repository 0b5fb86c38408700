import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { parseJson } from '../../core/parse/json';
import { inside, readIfPresent, writeWhole } from '../../core/disk/disk';
import { type DocumentRequest, type Documents, type KeptDocuments, parseDocument } from './documents';
import type { Downloader } from '../../core/download/downloader';
import { hashOf, type WantedFile } from '../../core/disk/wanted-file';

const Pending = v.array(v.object({ name: v.string(), text: v.string() }));

/**
 * What was published again under an old name. It is fetched while the game runs, and takes effect at the next Play,
 * all at once and without the network. As `Documents`, it asks the hosts instead of the disk and notes what differs.
 */
export class RepublishedFiles implements Documents {
  private readonly changed: v.InferOutput<typeof Pending> = [];
  private readonly place: string;
  private readonly pendingFile: string;

  constructor(private readonly folder: string) {
    this.place = path.join(folder, 'incoming');
    this.pendingFile = path.join(this.place, 'documents.json');
  }

  fileOf(hash: string): string {
    return path.join(this.place, hash);
  }

  async get<T>(request: DocumentRequest<T>): Promise<T> {
    const kept = await readIfPresent(request.file);
    const text = request.hash && hashOf(kept, request.hash) === request.hash ? kept : await request.download();
    const name = path.relative(this.folder, request.file).replaceAll(path.sep, '/');
    if (text !== kept) this.changed.push({ name, text });
    return parseDocument(request, text);
  }

  /** The documents are written last, so that a Play never finds them without their files. */
  async stage(files: WantedFile[], downloader: Downloader): Promise<void> {
    if (this.changed.length === 0) return;
    const missing = await downloader.verified.missingAmong(files, downloader.signal);
    await downloader.ensure(
      missing.flatMap((entry) => (entry.hash ? { ...entry, file: this.fileOf(entry.hash) } : [])),
    );
    await writeWhole(this.pendingFile, JSON.stringify(this.changed));
  }

  /** Runs `install` on the new documents, if there are any. */
  async takeUp<T>(documents: KeptDocuments, install: () => Promise<T>): Promise<T> {
    const pending = parseJson(Pending, await readIfPresent(this.pendingFile));
    for (const { name, text } of pending ?? []) await documents.keep(inside(this.folder, name), text);
    const result = await install();
    if (pending) await fsp.rm(this.place, { recursive: true, force: true }).catch(() => {});
    return result;
  }
}
