// Fabric's version ranges, which differ from npm's. `undefined` is where only the loader can tell.

const SEMANTIC = /^(\d+(?:\.(?:\d+|[xX*]))*)(?:-([a-zA-Z\d.-]*))?(?:\+.*)?$/;

function parse(text: string): { parts: string[]; pre?: string } | undefined {
  const [, core, pre] = SEMANTIC.exec(text) ?? [];
  const parts = core?.split('.');
  // A number beyond Java's int, such as a time stamp, makes it a plain text.
  return parts && !parts.some((part) => Number(part) >= 2 ** 31) ? { parts, pre } : undefined;
}

/** Part by part: numbers come before words, and words go by character code, so RC is before beta. */
function comparePreReleases(own?: string, other?: string): number {
  if (own === undefined || other === undefined) return Number(own === undefined) - Number(other === undefined);
  const keyOf = (pre: string): string =>
    pre.replace(/[^.]+/g, (part) => (/^(0|[1-9]\d*)$/.test(part) ? part.padStart(64) : part)).replaceAll('.', '\0');
  return Number(keyOf(own) > keyOf(other)) - Number(keyOf(own) < keyOf(other));
}

function termAdmits(term: string, version: string): boolean | undefined {
  if (term === '*') return true;
  const [, operator = '=', bound = ''] = /^(>=|<=|[<>=~^])?(.*)$/.exec(term) ?? [];
  const [own, other] = [parse(version), parse(bound)];
  if (!own || !other) return version === bound || undefined;
  const sharesFirst = (count: number): boolean =>
    Array.from({ length: count }).every((_, at) => Number(own.parts[at] ?? 0) === Number(other.parts[at] ?? 0));
  const wildcard = other.parts.findIndex((part) => !/^\d/.test(part));
  if (wildcard >= 0)
    return operator === '=' && wildcard < 3 && /^[\d.]+[.xX*]+$/.test(bound) ? sharesFirst(wildcard) : undefined;

  const length = Math.max(own.parts.length, other.parts.length);
  const gaps = Array.from({ length }, (_, at) => Number(own.parts[at] ?? 0) - Number(other.parts[at] ?? 0));
  const order = gaps.find(Boolean) ?? comparePreReleases(own.pre, other.pre);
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
