export const MURMUR2_LENGTH = 8;
const MIX = 0x5bd1e995;
const SPACES = [9, 10, 13, 32];

/** CurseForge's fingerprint, which older packwiz packs carry. It starts from the length, so it must keep the bytes. */
export function murmur2(): { update(bytes: Uint8Array): void; digest(): string } {
  const chunks: Uint8Array[] = [];
  return {
    update: (bytes) => void chunks.push(bytes.filter((byte) => byte > 32 || !SPACES.includes(byte))),
    digest() {
      const bytes = Buffer.concat(chunks);
      const rest = bytes.length % 4;
      let hash = 1 ^ bytes.length;
      for (let at = 0; at < bytes.length - rest; at += 4) {
        const word = Math.imul(bytes.readInt32LE(at), MIX);
        hash = Math.imul(hash, MIX) ^ Math.imul(word ^ (word >>> 24), MIX);
      }
      if (rest > 0) hash = Math.imul(hash ^ bytes.readUIntLE(bytes.length - rest, rest), MIX);
      hash = Math.imul(hash ^ (hash >>> 13), MIX);
      return ((hash ^ (hash >>> 15)) >>> 0).toString(16).padStart(MURMUR2_LENGTH, '0');
    },
  };
}
