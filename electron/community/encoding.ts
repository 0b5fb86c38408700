export interface Decoded {
  text: string;
  /** Set when the bytes did not say what they are. */
  guessed?: 'GBK' | 'Windows-1252';
}

function decode(encoding: string, bytes: Uint8Array, fatal: boolean): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal });
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Much Western text is also valid GBK. But accents stand alone inside words, while Chinese comes in runs of pairs. */
function looksChinese(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  let score = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
    const neighbours = text.charAt(index - 1) + text.charAt(index + run.length);
    const isInsideWord = /[a-z]|[A-Z]{2}/.test(neighbours);
    score += run.length >= 4 || (run.length > 1 && !isInsideWord) ? run.length : -run.length;
  }
  return score > 0;
}

function utf16Order(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark: JSON starts with an ASCII character, whose other half is zero.
  return second === 0 ? 'utf-16le' : first === 0 ? 'utf-16be' : undefined;
}

/** Reads text in the encodings that Notepad and other editors save. */
export function decodeText(bytes: Buffer): Decoded {
  const utf16 = utf16Order(bytes);
  const unicode = decode(utf16 ?? 'utf-8', bytes, !utf16);
  if (unicode !== undefined) return { text: unicode };
  const chinese = looksChinese(bytes) ? decode('gb18030', bytes, true) : undefined;
  if (chinese !== undefined) return { text: chinese, guessed: 'GBK' };
  return { text: decode('windows-1252', bytes, false) ?? '', guessed: 'Windows-1252' };
}
