import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';

const le = (value, size) => Buffer.from(new Uint32Array([value]).buffer, 0, size);

/**
 * An uncompressed zip with any names at all, which no zip library would write. `files` is an object, or a list of
 * `[name, content, { mode, claimedSize }]` whose names may be bytes.
 */
export function zipOf(files) {
  const [locals, centrals] = [[], []];
  let offset = 0;
  for (const [given, text, { mode = 0, claimedSize = 0 } = {}] of Array.isArray(files)
    ? files
    : Object.entries(files)) {
    const name = Buffer.from(given);
    const content = Buffer.from(typeof text === 'string' || Buffer.isBuffer(text) ? text : JSON.stringify(text));
    const facts = Buffer.concat([
      le(10, 2),
      le(0, 2),
      le(claimedSize ? 8 : 0, 2),
      le(0, 4),
      le(crc32(content), 4),
      le(content.length, 4),
      le(claimedSize || content.length, 4),
      le(name.length, 2),
      le(0, 2),
    ]);
    locals.push(Buffer.concat([le(0x04034b50, 4), facts, name, content]));
    centrals.push(
      Buffer.concat([le(0x02014b50, 4), le(10, 2), facts, Buffer.alloc(6), le(mode << 16, 4), le(offset, 4), name]),
    );
    offset += locals.at(-1).length;
  }
  const central = Buffer.concat(centrals);
  const count = le(centrals.length, 2);
  return Buffer.concat([
    ...locals,
    central,
    le(0x06054b50, 4),
    le(0, 4),
    count,
    count,
    le(central.length, 4),
    le(offset, 4),
    le(0, 2),
  ]);
}

export const hash = (bytes, algorithm = 'sha1') => createHash(algorithm).update(bytes).digest('hex');
