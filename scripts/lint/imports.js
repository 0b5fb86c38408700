// The lint rule for the direction of imports. Our own, because the published ones overlook circles of types.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const ROOT = path.resolve(import.meta.dirname, '../..');

/** @param {string} file */
const nameOf = (file) => path.relative(ROOT, file).replaceAll(path.sep, '/');

/**
 * @param {string} file
 * @param {string} text
 * @returns {{ target: string, position: number }[]}
 */
function importsOf(file, text = fs.readFileSync(file, 'utf8')) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const stem = path.resolve(path.dirname(file), fileName);
    const target = ['.ts', '.tsx', '/index.ts'].map((ending) => path.normalize(stem + ending)).find(fs.existsSync);
    return fileName.startsWith('.') && target ? [{ target, position: pos }] : [];
  });
}

/** @type {Map<string, string[]>} */
const targets = new Map();

/**
 * @param {string} from
 * @param {string} to
 * @returns {string[] | undefined}
 */
function route(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  if (!targets.has(from))
    targets.set(
      from,
      importsOf(from).map(({ target }) => target),
    );
  for (const next of targets.get(from) ?? []) {
    const rest = route(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * @param {Record<string, string[]>} mayImport For each folder, the others that it may use. The longest match counts.
 * @returns {import('eslint').Rule.RuleModule}
 */
export function importsRule(mayImport) {
  const folders = Object.keys(mayImport).sort((a, b) => b.length - a.length);
  /** @param {string} name @param {string} folder */
  const isIn = (name, folder) => name === folder || name.startsWith(`${folder}/`);
  return {
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        const own = folders.find((folder) => isIn(nameOf(filename), folder));
        const allowed = own ? [own, ...(mayImport[own] ?? [])] : undefined;
        targets.delete(filename);
        for (const { target, position } of importsOf(filename, sourceCode.text)) {
          const loc = sourceCode.getLocFromIndex(position);
          if (allowed && !allowed.some((folder) => isIn(nameOf(target), folder)))
            report({ loc, message: `${own} may not import ${nameOf(target)}; see docs/architecture.md.` });
          const circle = route(target, filename);
          if (circle) report({ loc, message: `This import closes a circle: ${circle.map(nameOf).join(' > ')}.` });
        }
      },
    }),
  };
}
