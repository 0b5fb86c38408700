import { isUtf8 } from 'node:buffer';
import { decodeCodePage } from './code-pages';
import { isOtherLatin, likeliestCodePage } from './likeliest-code-page';

/** Stands in the decoded text for bytes that could not be read. */
export const UNREADABLE = '\ufffd';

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
    const isAccent = /^[\xc0-\xff]+$/.test(run) && /[a-z]|[A-Z]{2}/.test(neighbours);
    const isShortWestern = run.length < 4 && (run.length !== 2 || isAccent || /[\x80-\xa0]/.test(run));
    // One byte repeated is decoration, such as »»» or •••.
    score += isShortWestern || /^(.)\1*$/s.test(run) ? -run.length : run.length;
  }
  return score > 0;
}

/** A short GBK name can be valid UTF-8 by chance: 学校 reads as ѧУ. That gives letters which no living language uses. */
function isUnlikelyUtf8(text: string): boolean {
  const everyday =
    /[\0-\u017f\u01a0-\u01b0\u0218-\u021b\u0386-\u03ce\u0400-\u045f\u0490-\u04e9\u05d0-\u05ea\u0600-\u06d3]/g;
  return /^[\u0180-\u07ff]+$/.test(text.replace(everyday, ''));
}

function utf16Order(bytes: Buffer): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a mark: JSON starts with an ASCII character, whose other half is zero.
  return second === 0 ? 'utf-16le' : first === 0 ? 'utf-16be' : undefined;
}

/** Everyday GBK is all pairs of high bytes, and can be mostly UTF-8 by chance. A stray byte breaks the pairs. */
function isUtf8WithStrayBytes(bytes: Buffer, text: string): boolean {
  const isAllPairs = !/[\x80-\xff]/.test(bytes.toString('latin1').replace(/[\xa1-\xfe]{2}/g, ''));
  const readable = text.match(/[\u00a0-\ufffc]/g)?.length ?? 0;
  return !isAllPairs && readable > text.split(UNREADABLE).length - 1;
}

const [GBK, WESTERN] = [54936, 1252];

const offeredFor = (bytes: Buffer): number =>
  looksChinese(bytes) && decode('gb18030', bytes, true) !== undefined ? GBK : WESTERN;

/** Reads text in the encodings that Notepad and other editors save. */
export function decodeText(bytes: Buffer): Decoded {
  const utf16 = utf16Order(bytes);
  const text = decode(utf16 ?? 'utf-8', bytes, false) ?? '';
  if (utf16 || bytes[0] === 0xef) return { text };

  const isValid = isUtf8(bytes);
  if (isValid ? !isUnlikelyUtf8(text) : isUtf8WithStrayBytes(bytes, text)) return { text };
  const offered = offeredFor(bytes);
  if (isValid && offered === WESTERN) return { text };
  const codePage = likeliestCodePage(bytes, offered);
  const legacy = decodeCodePage(codePage, bytes);
  if (codePage === GBK) return { text: legacy, guessed: 'GBK' };
  if (isValid) return { text };
  if (codePage === WESTERN && !isOtherLatin(legacy)) return { text: legacy, guessed: 'Windows-1252' };
  // Likeliest is not certain enough for a name that every player will see. It does say where each character ends.
  return { text: legacy.replace(/[^\0-\x7f]/g, UNREADABLE) };
}

/** One decoder for names that come from one computer, such as those of a zip. */
export function fileNameDecoder(names: Buffer[]): (name: Buffer) => string {
  const all = Buffer.concat(names.flatMap((name) => [name, Buffer.from('\n')]));
  if (isUtf8(all)) return String;
  const offered = offeredFor(all);
  // In the West, Windows zips in the DOS code page, whose letters lie where Windows-1252 has rare signs.
  const isDos = offered === WESTERN && /[\x80-\x90\x93-\x9a]/.test(all.toString('latin1'));
  const codePage = likeliestCodePage(all, isDos ? 850 : offered);
  return (name) => decodeCodePage(codePage, name);
}
