// Fabric's version ranges, which differ from npm's. `undefined` is where only the loader can tell.
import { compareVersions } from '../../shared/versions';

const SEMANTIC = /^(\d+(?:\.(?:\d+|[xX*]))*)(?:-([\w.-]*))?(?:\+.*)?$/;

function parse(text: string): { parts: string[]; pre?: string } | undefined {
  const [, core, pre] = SEMANTIC.exec(text) ?? [];
  return core ? { parts: core.split('.'), pre } : undefined;
}

function termAdmits(term: string, version: string): boolean | undefined {
  if (term === '*') return true;
  const [, operator = '=', bound = ''] = /^(>=|<=|[<>=~^])?(.*)$/.exec(term) ?? [];
  const [own, other] = [parse(version), parse(bound)];
  if (!own || !other) return version === bound || undefined;
  const sharesFirst = (count: number): boolean =>
    Array.from({ length: count }).every((_, at) => Number(own.parts[at] ?? 0) === Number(other.parts[at] ?? 0));
  const wildcard = other.parts.findIndex((part) => !/^\d/.test(part));
  if (wildcard >= 0) return operator === '=' ? sharesFirst(wildcard) : undefined;

  const length = Math.max(own.parts.length, other.parts.length);
  const spelled = ({ parts, pre }: typeof own): string =>
    Array.from({ length }, (_, at) => Number(parts[at] ?? 0)).join('.') + (pre === undefined ? '' : `-${pre}`);
  const order = compareVersions(spelled(own), spelled(other));
  const verdicts: Record<string, boolean> = {
    '=': order === 0,
    '>': order > 0,
    '<': order < 0,
    '>=': order >= 0,
    '<=': order <= 0,
    '~': order >= 0 && sharesFirst(2),
    '^': order >= 0 && sharesFirst(1),
  };
  return verdicts[operator];
}

/** Spaces mean "and". */
export function fabricAdmits(range: string, version: string): boolean | undefined {
  const verdicts = range
    .split(' ')
    .filter(Boolean)
    .map((term) => termAdmits(term, version));
  return verdicts.includes(false) ? false : verdicts.includes(undefined) ? undefined : true;
}
