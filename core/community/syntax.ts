import { type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import type { FileProblem } from '../../shared/view';
import { PATH_KEYS } from './schema';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** The key of the last `"key":` on a line, whichever quotes it has. */
function keyIn(textBeforeError: string, wholeLine: string): string | undefined {
  const keys = (text: string): string[] =>
    [...text.matchAll(/(\w+)\s*["“”'‘’]?\s*[:：](?![/\\])/g)].map((match) => match[1] ?? '');
  return keys(textBeforeError).at(-1) ?? keys(wholeLine)[0];
}

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

/** Pasted text brings spaces that JSON does not know. Between values they can only mean a space. */
function withPlainSpaces(text: string): string {
  const odd = new RegExp(`(${STRING_OR_COMMENT.source})|[\\u00a0\\u200b\\u3000\\ufeff]`, 'g');
  return text.replace(odd, (_, kept?: string) => kept ?? ' ');
}

function explain(text: string, error: ParseError): FileProblem {
  const before = text.slice(text.lastIndexOf('\n', error.offset - 1) + 1, error.offset).slice(-500);
  const rest = text.slice(error.offset, error.offset + 500).split('\n', 1)[0] ?? '';
  const place = { line: lineAt(text, error.offset), key: keyIn(before, before + rest) };
  const token = rest.slice(0, Math.max(error.length, 1));
  const kind = printParseErrorCode(error.error);

  if (/^\s*(\{\\rtf|PK|```)/.test(text)) return { code: 'notPlainText' };
  if (kind === 'UnexpectedEndOfString' && !/[”’＂][\s,，]*$/.test(token)) return { code: 'missingQuote', ...place };
  if (kind === 'InvalidEscapeCharacter' || kind === 'InvalidUnicode') return { code: 'backslash', ...place };
  if (/[“”‘’＂]/.test(token)) return { code: 'curlyQuotes', ...place };
  if (/[，：｛｝【】［］]/.test(token)) return { code: 'widePunctuation', ...place };
  if (token.startsWith('#') && !/:\s*$/.test(before)) return { code: 'hashComment', line: place.line };
  if (token.startsWith("'") || (/^\w+\s*:(?!\/)/.test(rest) && !/:\s*$/.test(before)))
    return { code: 'needsDoubleQuotes', ...place };
  if (token === ':' && /\[\s*"\w+"\s*$/.test(text.slice(Math.max(error.offset - 200, 0), error.offset))) {
    return { code: 'needsBraces', ...place };
  }

  const bare = /^"\s*:\s*([^\s"{[,][^",}\]]*)/.exec((before + rest).slice(before.lastIndexOf('"')))?.[1]?.trim();
  if (bare && !/^(true|false|null|\d+)$/.test(bare)) {
    const code = /^memory/i.test(place.key ?? '')
      ? 'badMemory'
      : /^allow/i.test(place.key ?? '')
        ? 'needsBoolean'
        : 'needsQuotes';
    return { code, ...place, subject: bare.replace(/\s+\/\/.*/, '').slice(0, 80) };
  }
  if (kind === 'CommaExpected') {
    const code = text
      .slice(0, error.offset)
      .replace(STRING_OR_COMMENT, (part) => (part.startsWith('"') ? part : part.replace(/./g, ' ')));
    return { code: 'missingComma', line: lineAt(text, code.trimEnd().length) };
  }
  if (/:\s*"[^"]*"$/.test(before) && rest.includes('"')) return { code: 'innerQuotes', ...place };
  return { code: 'syntax', ...place, subject: (before + rest).trim().slice(0, 80) };
}

function isWindowsPath(text: string, error: ParseError): boolean {
  const before = text.slice(Math.max(error.offset - 100, 0), error.offset);
  return (
    ['InvalidEscapeCharacter', 'InvalidUnicode'].includes(printParseErrorCode(error.error)) &&
    new RegExp(`"\\s*(${PATH_KEYS.join('|')})\\s*"\\s*:\\s*$`, 'i').test(before)
  );
}

/** JSON with comments and trailing commas. Only the first error is told: later ones usually follow from it. */
export function parseSyntax(typed: string): Node | FileProblem {
  const text = withPlainSpaces(typed);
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
