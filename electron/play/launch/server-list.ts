import fs from 'node:fs';
import path from 'node:path';
import { readIfPresent, writeWhole } from '../../../core/disk/disk';
import { STORE_FOLDER } from '../../../core/packs/paths';

const [END, STRING, LIST, COMPOUND] = [0, 8, 9, 10];

/** NBT holds Java's kind of UTF-8, in which each half of an emoji is a character of its own. */
function text(value: string): number[] {
  const bytes = value.split('').flatMap((character) => {
    const unit = character.charCodeAt(0);
    return unit < 0x800
      ? [...Buffer.from(character)]
      : [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
  });
  return [bytes.length >> 8, bytes.length & 0xff, ...bytes];
}

const addressTag = (address: string): Buffer => Buffer.from([STRING, ...text('ip'), ...text(address)]);
const LIST_START = Buffer.from([COMPOUND, ...text(''), LIST, ...text('servers')]);
const EMPTY_LIST = Buffer.from([...LIST_START, END, 0, 0, 0, 0, END]);

/** Nothing where the file is not laid out as the game writes it. */
function withServer(list: Buffer, name: string, address: string, former: string | undefined): Buffer | undefined {
  const at = former ? list.indexOf(addressTag(former)) : -1;
  if (at >= 0)
    return Buffer.concat([
      list.subarray(0, at),
      addressTag(address),
      list.subarray(at + addressTag(former ?? '').length),
    ]);
  if (list.indexOf(LIST_START) !== 0 || list.length < EMPTY_LIST.length) return undefined;
  const count = Buffer.alloc(4);
  count.writeUInt32BE(list.readUInt16BE(LIST_START.length + 3) + 1);
  const entry = Buffer.from([STRING, ...text('name'), ...text(name), ...addressTag(address), END]);
  return Buffer.concat([LIST_START, Buffer.from([COMPOUND]), count, entry, list.subarray(LIST_START.length + 5)]);
}

/**
 * Keeps the community's server in the game's own list, once for each address, so that a player may delete it.
 * The other entries are never parsed, and stay byte for byte. `first` is the address that the installer had.
 */
export async function offerServer(gameFolder: string, name: string, address: string, first?: string): Promise<void> {
  const [file, note] = [path.join(gameFolder, 'servers.dat'), path.join(gameFolder, STORE_FOLDER, 'server.txt')];
  const offered = await readIfPresent(note);
  if (offered === address && fs.existsSync(file)) return;
  const list = fs.existsSync(file) ? fs.readFileSync(file) : EMPTY_LIST;
  const next = !list.includes(addressTag(address)) && withServer(list, name, address, offered || first);
  if (next) await writeWhole(file, next);
  await writeWhole(note, address);
}
