import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { FileProblem } from '../../shared/view';
import { ARTWORK_KEYS } from './schema';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** The key of the last `"key":` on a line, whichever quotes it has. */
function keyIn(textBeforeError: string, wholeLine: string): string | undefined {
  const keys = (text: string): string[] =>
    [...text.matchAll(/(\w+)\s*["“”'‘’]?\s*[:：](?![/\\])/g)].map((match) => match[1] ?? '');
  return keys(textBeforeError).at(-1) ?? keys(wholeLine)[0];
}

function explain(text: string, error: ParseError): FileProblem {
  const lineStart = text.lastIndexOf('\n', error.offset - 1) + 1;
  const before = text.slice(lineStart, error.offset);
  const rest = text.slice(error.offset).split('\n', 1)[0] ?? '';
  const place = { line: lineAt(text, error.offset), key: keyIn(before, before + rest) };
  const token = rest.slice(0, Math.max(error.length, 1));

  if (/[“”‘’＂]/.test(token)) return { code: 'curlyQuotes', ...place };
  if (/[，：｛｝【】［］\u3000\u00a0]/.test(token)) return { code: 'widePunctuation', ...place };
  const bare = /"\s*:\s*([^\s"'{[,][^",}\]]*)/.exec((before + rest).slice(before.lastIndexOf('"')))?.[1]?.trim();
  if (bare && !/^(true|false|null|\d+)$/.test(bare))
    return { code: 'needsQuotes', ...place, subject: bare.slice(0, 80) };
  if (printParseErrorCode(error.error) === 'CommaExpected') {
    return { code: 'missingComma', line: lineAt(text, text.slice(0, error.offset).trimEnd().length) };
  }
  return { code: 'syntax', ...place, subject: (before + rest).trim().slice(0, 80) };
}

function isWindowsPath(text: string, error: ParseError): boolean {
  const before = text.slice(Math.max(error.offset - 100, 0), error.offset);
  return (
    ['InvalidEscapeCharacter', 'InvalidUnicode'].includes(printParseErrorCode(error.error)) &&
    new RegExp(`"\\s*(${ARTWORK_KEYS.join('|')})\\s*"\\s*:\\s*$`, 'i').test(before)
  );
}

/** JSON with comments and trailing commas. Only the first error is told: later ones usually follow from it. */
export function parseSyntax(text: string): Node | FileProblem {
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch {
    // Brackets nested deeply enough overflow the parser's stack.
    return { code: 'needsObject', line: 1, key: 'community.json' };
  }
  const error = errors.find((candidate) => !isWindowsPath(text, candidate));
  if (error) return explain(text, error);
  return tree ?? { code: 'empty' };
}
