// Maven's version ranges, as Forge and NeoForge use them. `undefined` is where only the loader can tell.
const QUALIFIERS = [/^alpha$/, /^beta$/, /^milestone$/, /^(rc|cr)$/, /^snapshot$/, /^(|ga|final|release)$/, /^sp$/];
const isNumber = (item: string): boolean => /^\d+$/.test(item);

const SHORT: Record<string, string> = { a: 'alpha', b: 'beta', m: 'milestone' };

/** A letter is short for a word only before a digit: 2b is after 2, and 2b1 before it. A dash, or a change between digits and letters, begins a new list. */
const listsOf = (version: string): string[][] =>
  version
    .toLowerCase()
    .replace(/(?<![^\d.-])[abm](?=\d)/g, (letter) => SHORT[letter] ?? letter)
    .split(/-|(?<=\d)(?=[^\d.-])|(?<=[^\d.-])(?=\d)/)
    .map((list) => list.split('.'));

function compareItems(a = '', b = ''): number {
  if (isNumber(a) && (isNumber(b) || !b)) return Number(a) - Number(b);
  if (isNumber(a) || isNumber(b)) return isNumber(a) ? 1 : a ? -1 : -Number(b);
  const rankOf = (item: string): number => QUALIFIERS.findIndex((name) => name.test(item)) + 1 || QUALIFIERS.length + 1;
  return rankOf(a) - rankOf(b) || (rankOf(a) > QUALIFIERS.length ? Number(a > b) - Number(a < b) : 0);
}

export function compareMaven(a: string, b: string): number {
  const [first, second] = [listsOf(a), listsOf(b)];
  for (let list = 0; list < Math.max(first.length, second.length); list++) {
    const [own = [], other = []] = [first[list], second[list]];
    for (let at = 0; at < Math.max(own.length, other.length); at++) {
      const order = compareItems(own[at], other[at]);
      if (order !== 0) return order;
    }
  }
  return 0;
}

/** A bare version is only a wish, and admits any. */
export function mavenAdmits(range: string, version: string): boolean | undefined {
  if (!/^\s*[[(]/.test(range) || version === '0.0NONE') return true;
  const spans = [...range.replace(/\s/g, '').matchAll(/([[(])([^,\])]*)(?:,([^,\])]*))?([\])])/g)];
  if (spans.length === 0 || range.includes('${')) return undefined;
  return spans.some(([, open, low = '', high = low, close]) => {
    const [above, below] = [low ? compareMaven(version, low) : 1, high ? compareMaven(high, version) : 1];
    return (open === '[' ? above >= 0 : above > 0) && (close === ']' ? below >= 0 : below > 0);
  });
}
