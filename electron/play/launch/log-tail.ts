import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import { decodeCodePage, UTF8_CODE_PAGE } from '../../../core/parse/code-pages';

export const MAX_LINES = 1000;
const MAX_LINE_LENGTH = 64 * 1024;
const MAX_BYTES = 1024 * 1024;
const SHOWN_LINES = 60;
const SHOWN_LINE_LENGTH = 1000;

/** After these a loader waits in a window of its own. They are never translated. */
const LOADER_GAVE_UP =
  /Mod resolution failed|net\.fabricmc\.loader\.\S*(FormattedException|ModResolutionException)|Crashed! The full crash report|Missing or unsupported mandatory dependencies|Found duplicate mods|Incompatibilities between mods|Error during pre-loading phase|MissingModsException/;
/** From here on, other players can write to the log. */
const IN_GAME = /\[CHAT\]|Connecting to |Starting integrated/;

/** The end of the game's output, in memory only. Lines are kept whole, so that a token split by a chunk is still found. */
export class LogTail {
  /** For lines that are not UTF-8: Java's own last words, and old versions' logs. */
  codePage = UTF8_CODE_PAGE;
  /** A character for each byte. */
  private readonly lines: string[] = [];
  private bytes = 0;
  private isInGame = false;
  hasLoaderFailed = false;
  onLoaderFailed: (() => void) | undefined;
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
      for (const line of lines) this.keep(line);
    });
  }

  private keep(line: string): void {
    this.isInGame ||= IN_GAME.test(line);
    if (!this.isInGame && !this.hasLoaderFailed && LOADER_GAVE_UP.test(line)) {
      this.hasLoaderFailed = true;
      this.onLoaderFailed?.();
    }
    this.lines.push(line);
    this.bytes += line.length;
    while (this.lines.length > MAX_LINES || this.bytes > MAX_BYTES) this.bytes -= this.lines.shift()?.length ?? 0;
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
