/** Windows' code pages, by the names that TextDecoder has for them. */
const DOUBLE_BYTE: Record<number, string | undefined> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };
const OTHER_NAMES: Record<number, string | undefined> = { 866: 'ibm866', 20866: 'koi8-r', 54936: 'gb18030' };
/** The letters of the Western DOS code pages, from 0x80 on. TextDecoder has neither, and Windows zips in them. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿';
export const UTF8_CODE_PAGE = 65001;

export function decodeCodePage(codePage: number, bytes: Uint8Array): string {
  if (codePage === 850)
    return Array.from(bytes, (byte) =>
      byte < 0x80 ? String.fromCharCode(byte) : byte === 0xe1 ? 'ß' : (DOS_LETTERS[byte - 0x80] ?? '\ufffd'),
    ).join('');
  try {
    const decoder = new TextDecoder(DOUBLE_BYTE[codePage] ?? OTHER_NAMES[codePage] ?? `windows-${codePage}`);
    // Streaming avoids a shortcut in some Node versions that reads Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return Buffer.from(bytes).toString();
  }
}

/** There is no encoder for these, so every byte and pair of bytes is decoded instead. */
export function codePageHolds(codePage: number, text: string): boolean {
  if (codePage === UTF8_CODE_PAGE) return true;
  const bytes: number[] = [];
  for (let first = 0x80; first <= 0xff; first++) {
    bytes.push(first, 0x0a, 0x0a);
    for (let second = 0x40; DOUBLE_BYTE[codePage] && second < 0xff; second++) bytes.push(first, second, 0x0a);
  }
  const known = decodeCodePage(codePage, Uint8Array.from(bytes));
  return [...text].every((character) => character < '\x80' || (character !== '\ufffd' && known.includes(character)));
}
