import fs from 'node:fs';
import fsp from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { moveFile } from '../core/disk/disk';
import { hashOfFile, SHA256 } from '../core/disk/wanted-file';
import { holdsPrivateKey } from './feed/key-file';

export interface Stored {
  hash: string;
  size: number;
}

export class HoldsPrivateKey extends Error {}

/** A folder of files that are named by their SHA-256. One that is already there is left as it is, so it is not uploaded again. */
export class FileStore {
  /** Sizes by name: of every file that was stored, and of those that were not there before. */
  readonly used = new Map<string, number>();
  readonly added = new Map<string, number>();

  constructor(readonly folder: string) {}

  async add(bytes: AsyncIterable<Uint8Array> | Iterable<Uint8Array>, extension = ''): Promise<Stored> {
    fs.mkdirSync(this.folder, { recursive: true });
    // Not in the folder itself, which a web server may be serving: the bytes could be a key.
    const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-file-'));
    const part = path.join(scratch, 'part');
    try {
      await fsp.writeFile(part, bytes);
      if (holdsPrivateKey(part)) throw new HoldsPrivateKey('A private key is never published.');
      const stored = { hash: await hashOfFile(part, SHA256), size: fs.statSync(part).size };
      const name = stored.hash + extension;
      const file = path.join(this.folder, name);
      this.used.set(name, stored.size);
      if (!fs.existsSync(file) || (await hashOfFile(file, SHA256)) !== stored.hash) {
        await moveFile(part, file);
        this.added.set(name, stored.size);
      }
      return stored;
    } finally {
      fs.rmSync(scratch, { force: true, recursive: true });
    }
  }

  /** Resolves to its name. */
  async addDocument(document: object): Promise<string> {
    return `${(await this.add([Buffer.from(JSON.stringify(document))], '.json')).hash}.json`;
  }
}
