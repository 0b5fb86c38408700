import fs from 'node:fs';
import path from 'node:path';
import { writeWhole } from '../../../core/disk/disk';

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

/** Puts the community's server in the game's own list. A list that is already there is the player's. */
export async function offerServer(gameFolder: string, name: string, address: string): Promise<void> {
  const file = path.join(gameFolder, 'servers.dat');
  if (fs.existsSync(file)) return;
  const server = [STRING, ...text('name'), ...text(name), STRING, ...text('ip'), ...text(address), END];
  await writeWhole(
    file,
    Uint8Array.from([COMPOUND, ...text(''), LIST, ...text('servers'), COMPOUND, 0, 0, 0, 1, ...server, END]),
  );
}
