/** Above zero when `a` is the later. A pre-release comes before its release. */
export function compareVersions(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((version) => version.split(/-(.*)/));
  const compare = (one = '~', other = '~'): number =>
    one === other ? 0 : one === '~' ? 1 : other === '~' ? -1 : one.localeCompare(other, 'en', { numeric: true });
  return compare(first[0], second[0]) || compare(first[1], second[1]);
}

/** Of two Minecraft versions. A snapshot's name, such as 24w14a, does not say where it stands among releases. */
export function mayBeOlder(version: string, than: string): boolean {
  const areNumbered = [version, than].every((one) => /^\d+(\.\d+)*(-|$)/.test(one));
  return version !== than && (!areNumbered || compareVersions(version, than) < 0);
}
