// The pack for players who keep their own launcher. It only lists the files, which the site serves anyway.
import { crc32, deflateRawSync } from 'node:zlib';
import { fileUrl } from '../../core/feed/feed-format';
import type { Gathered } from '../packs/gather';

const HASH_NAMES: Record<number, string | undefined> = { 40: 'sha1', 64: 'sha256', 128: 'sha512' };

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(fields.map(([bytes, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, bytes)));
}

/** Our zip library only reads, and one entry takes less than another library would. */
function zipOfOne(name: string, content: Buffer): Buffer {
  const packed = deflateRawSync(content);
  const facts = littleEndian(
    [2, 20],
    [2, 0],
    [2, 8],
    [2, 0],
    [2, 0x21],
    [4, crc32(content)],
    [4, packed.length],
    [4, content.length],
    [2, name.length],
    [2, 0],
  );
  const local = Buffer.concat([littleEndian([4, 0x04034b50]), facts, Buffer.from(name), packed]);
  const central = Buffer.concat([littleEndian([4, 0x02014b50], [2, 20]), facts, Buffer.alloc(14), Buffer.from(name)]);
  return Buffer.concat([
    local,
    central,
    littleEndian([4, 0x06054b50], [4, 0], [2, 1], [2, 1], [4, central.length], [4, local.length], [2, 0]),
  ]);
}

export function mrpackOf({ game, version, loader, pack, staysAtAddress }: Gathered, url: string): Buffer | undefined {
  // The files that such a pack holds itself are not on this site.
  if (!pack || !version || game.players || (staysAtAddress && pack.files.some(({ urls }) => !urls))) return undefined;
  const index = {
    formatVersion: 1,
    game: 'minecraft',
    name: game.name,
    versionId: pack.edition ?? '1',
    dependencies: {
      minecraft: version,
      ...(loader && { [loader.id.replace(/^(fabric|quilt)$/, '$1-loader')]: loader.version }),
    },
    files: pack.files.map(({ path, hash, size, urls, digests, option }) => ({
      path,
      hashes: digests ? { sha1: digests.sha1, sha512: digests.sha512 } : { [HASH_NAMES[hash.length] ?? 'md5']: hash },
      env: option && { client: 'optional', server: 'optional' },
      downloads: urls ?? [fileUrl(url, digests?.sha256 ?? hash)],
      fileSize: digests?.size ?? size ?? 0,
    })),
  };
  return zipOfOne('modrinth.index.json', Buffer.from(JSON.stringify(index)));
}
