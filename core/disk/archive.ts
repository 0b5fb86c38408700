import { once } from 'node:events';
import path from 'node:path';
import type { Readable } from 'node:stream';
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

/** Hands `use` the files of a zip, and closes it afterwards: Windows cannot replace a file that is open. */
export async function withArchive<T>(file: string, use: (entries: ArchiveEntry[]) => Promise<T>): Promise<T> {
  const subject = path.basename(file);
  const refuse = (error: unknown): never => {
    const explained = explainDiskError(error);
    throw explained instanceof Failed ? explained : new Failed('badArchive', { subject });
  };
  const open = promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open);
  const zip = await open(file, { autoClose: false, decodeStrings: false }).catch(refuse);
  try {
    const found: yauzl.Entry[] = [];
    if (zip.entryCount > MAX_ENTRIES)
      throw new Failed('badArchive', { subject, detail: `${zip.entryCount} > ${MAX_ENTRIES}` });
    await once(
      zip.on('entry', (entry: yauzl.Entry) => found.push(entry)),
      'end',
    ).catch(refuse);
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
    const closed = zip.isOpen && once(zip, 'close');
    zip.close();
    await closed;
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
