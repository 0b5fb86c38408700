export function shortHash(content: string | Uint8Array): string {
  // Not imported, because loading it is a noticeable part of start-up, which needs no hash.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}
