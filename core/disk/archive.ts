import { once } from 'node:events';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { Failed } from '../../shared/failure';
import { fileNameDecoder } from '../parse/encoding';
import { explainDiskError, writeWhole } from './disk';

export interface ArchiveEntry {
  /** With `/` between folders. Not checked: pass it through `inside` before using it as a path. */
  name: string;
  size: number;
  isLink: boolean;
  isExecutable?: boolean;
  open(): AsyncIterable<Buffer>;
}

type ReadDone = (error: Error | null, bytesRead?: number) => void;

const BLOCK_BYTES = 256 * 1024;
const UTF8_FLAG = 0x800;
const UNICODE_PATH_FIELD = 0x7075;
const MAX_ENTRIES = 200_000;
export const MAX_TEXT_BYTES = 32 * 1024 * 1024;

/** Zip tools write names in the system's code page without saying so. All of one archive's are in the same one. */
function nameReader(entries: yauzl.Entry[]): (entry: yauzl.Entry) => string {
  const bytesOf = (entry: yauzl.Entry): Buffer => entry.fileName as unknown as Buffer;
  const stated = (entry: yauzl.Entry): string | undefined =>
    entry.generalPurposeBitFlag & UTF8_FLAG
      ? bytesOf(entry).toString()
      : entry.extraFields.find(({ id }) => id === UNICODE_PATH_FIELD)?.data.toString('utf8', 5);
  const unstated = entries.filter((entry) => stated(entry) === undefined);
  const decode = fileNameDecoder(unstated.map(bytesOf));
  return (entry) => (stated(entry) ?? decode(bytesOf(entry))).replaceAll('\\', '/');
}

/** The zip library checks sizes but not checksums. */
async function* checked(zip: yauzl.ZipFile, entry: yauzl.Entry, damaged: () => Failed): AsyncIterable<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry)) {
      checksum = crc32(chunk as Buffer, checksum);
      yield chunk as Buffer;
    }
  } catch {
    throw damaged();
  }
  if (checksum !== entry.crc32) throw damaged();
}

/** The library asks for a few bytes at a time, twice for each entry. Going to the disk for each takes a hundred times longer. */
class BlockReader extends yauzl.RandomAccessReader {
  private block: { start: number; bytes: Buffer } = { start: 0, bytes: Buffer.alloc(0) };

  constructor(private readonly bytesAt: (start: number, length: number) => Promise<Buffer>) {
    super();
  }

  override read(into: Buffer, offset: number, length: number, position: number, done: ReadDone): void {
    const copy = (): void => {
      const from = position - this.block.start;
      done(null, this.block.bytes.subarray(from, from + length).copy(into, offset));
    };
    const { start, bytes } = this.block;
    if (position >= start && position + length <= start + bytes.length) return queueMicrotask(copy);
    this.bytesAt(position, Math.max(length, BLOCK_BYTES)).then((next) => {
      this.block = { start: position, bytes: next };
      copy();
    }, done);
  }

  override _readStreamForRange(start: number, end: number): Readable {
    const { bytesAt } = this;
    async function* blocks(): AsyncIterable<Buffer> {
      for (let at = start; at < end; at += BLOCK_BYTES) yield await bytesAt(at, Math.min(BLOCK_BYTES, end - at));
    }
    return Readable.from(blocks(), { objectMode: false });
  }
}

/** Hands `use` the files of a zip, and closes it afterwards: Windows cannot replace a file that is open. */
export async function withArchive<T>(
  source: string | Buffer,
  use: (entries: ArchiveEntry[]) => Promise<T>,
): Promise<T> {
  const subject = typeof source === 'string' ? path.basename(source) : 'zip';
  const refuse = (error: unknown): never => {
    const explained = explainDiskError(error);
    throw explained instanceof Failed ? explained : new Failed('badArchive', { subject });
  };
  const from = typeof source === 'string' ? await fsp.open(source).catch(refuse) : source;
  const reader = new BlockReader(async (start, length) => {
    if (Buffer.isBuffer(from)) return from.subarray(start, start + length);
    const { buffer, bytesRead } = await from.read(Buffer.allocUnsafe(length), 0, length, start);
    return buffer.subarray(0, bytesRead);
  });
  try {
    const open = promisify<BlockReader, number, yauzl.Options, yauzl.ZipFile>(yauzl.fromRandomAccessReader);
    const size = Buffer.isBuffer(from) ? from.length : (await from.stat()).size;
    const zip = await open(reader, size, { autoClose: false, lazyEntries: true, decodeStrings: false }).catch(refuse);
    const found: yauzl.Entry[] = [];
    if (zip.entryCount > MAX_ENTRIES) throw new Failed('archiveTooLarge', { subject });
    const listed = once(zip, 'end');
    zip.on('entry', (entry: yauzl.Entry) => found.push(entry) && zip.readEntry()).readEntry();
    await listed.catch(refuse);
    const nameOf = nameReader(found);
    const entries = found.map((entry): ArchiveEntry => {
      const name = nameOf(entry);
      const damaged = (): Failed => new Failed('badArchive', { subject, detail: name });
      const mode = entry.externalFileAttributes >>> 16;
      const [isLink, isExecutable] = [(mode & 0o170000) === 0o120000, (mode & 0o100) !== 0];
      return { name, size: entry.uncompressedSize, isLink, isExecutable, open: () => checked(zip, entry, damaged) };
    });
    return await use(entries.filter(({ name }) => !name.endsWith('/')));
  } finally {
    if (!Buffer.isBuffer(from)) await from.close();
  }
}

export async function readEntry(entry: ArchiveEntry): Promise<Buffer> {
  if (entry.size > MAX_TEXT_BYTES) throw new Failed('badArchive', { subject: entry.name });
  const chunks: Buffer[] = [];
  for await (const chunk of entry.open()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export async function unpackEntry(entry: ArchiveEntry, file: string): Promise<string> {
  await writeWhole(file, entry.open());
  return file;
}
