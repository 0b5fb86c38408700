import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import { decodeCodePage, UTF8_CODE_PAGE } from '../../../core/parse/code-pages';

export const MAX_LINES = 1000;
const MAX_LINE_LENGTH = 64 * 1024;
const SHOWN_LINES = 60;
const SHOWN_LINE_LENGTH = 1000;

/** The end of the game's output, in memory only. Lines are kept whole, so that a token split by a chunk is still found. */
export class LogTail {
  /** For lines that are not UTF-8: Java's own last words, and old versions' logs. */
  codePage = UTF8_CODE_PAGE;
  /** A character for each byte. */
  private lines: string[] = [];
  private readonly unfinished = new Map<Readable, string>();

  follow(stream: Readable): void {
    let isOverlong = false;
    stream.setEncoding('latin1').on('data', (chunk: string) => {
      const lines = ((this.unfinished.get(stream) ?? '') + chunk).split('\n');
      // An endless line is dropped whole: cutting it could leave half a token that no longer matches.
      if (isOverlong) lines[0] = '';
      const rest = lines.pop() ?? '';
      isOverlong = (isOverlong && lines.length === 0) || rest.length > MAX_LINE_LENGTH;
      this.unfinished.set(stream, isOverlong ? '' : rest);
      this.lines = this.lines.concat(lines).slice(-MAX_LINES);
    });
  }

  text(scrub: (text: string) => string, lineCount = SHOWN_LINES): string {
    return [...this.lines, ...this.unfinished.values()]
      .map((line) => Buffer.from(line, 'latin1'))
      .map((bytes) =>
        scrub(isUtf8(bytes) ? String(bytes) : decodeCodePage(this.codePage, bytes))
          .replace(/<\/?log4j:[^>]*>|<!\[CDATA\[|\]\]>/g, '')
          .trimEnd(),
      )
      .filter((line) => line.trim())
      .slice(-lineCount)
      .map((line) => line.slice(0, SHOWN_LINE_LENGTH))
      .join('\n');
  }
}
