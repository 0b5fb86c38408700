// What of a game's output may be believed, and which part of it is the crash.

export interface Evidence {
  /** The crash report's own account, or else the last exception. */
  lastWords: string;
  /** Without chat, which anybody can write to, and without errors that every start logs. */
  log: string;
  reportFile?: string;
}

/** The server inside a singleplayer game logs it without the mark. */
export const CHAT = /\[CHAT\]|^(.*?\]: )?(\[Not Secure\] )?<\w{1,16}> /;
const EVERY_START = /flite|narrator|text2speech/i;
/** Forge passes Java's own traces through its log, which puts a heading before each line. */
const TRACE_HEADING = /^\[.{0,200}?\[java\.lang\.(?:Throwable|ThreadGroup)[\w$]*:\w+:-?\d+\]: /;
const FRAME = /^\s+(at |\.\.\. \d+ more|Suppressed: )|^Caused by: /;
/** How many lines may follow an exception for it to be the last word. */
const LAST_LINES = 15;

function lastException(lines: string[]): string[] {
  const lastFrame = lines.findLastIndex((line) => FRAME.test(line));
  if (lastFrame < 0 || lastFrame < lines.length - LAST_LINES) return lines.slice(-LAST_LINES);
  // Back over its causes and its message, to the line of the log that brought it.
  const entry = lines.slice(0, lastFrame).findLastIndex((line) => /^\[|^Exception in thread/.test(line));
  return lines.slice(Math.max(entry, 0));
}

export function evidenceOf(output: string, report?: { file: string; text: string }): Evidence {
  const lines = output
    .split(/\r?\n/)
    .filter((line) => !CHAT.test(line) && !EVERY_START.test(line))
    .map((line) => line.replace(TRACE_HEADING, ''));
  // The rest lists every mod, library and driver, guilty or not.
  const account = report?.text.split(/^(?:-- System Details --|-+ +T H R E A D|-- Affected level --)/m, 1).join();
  const isGamesOwn = account?.includes('Description: ');
  return {
    lastWords: [account, isGamesOwn ? [] : lastException(lines)].flat().filter(Boolean).join('\n'),
    log: lines.join('\n'),
    reportFile: report?.file,
  };
}

/** From a report's description on, without the joke before it. */
export const excerptOf = ({ lastWords }: Evidence): string =>
  lastWords
    .slice(Math.max(lastWords.indexOf('Description: '), 0))
    .split(/\r?\n/)
    .filter(Boolean)
    .slice(0, 40)
    .map((line) => line.slice(0, 1000))
    .join('\n');
