import { Community } from './schema';

export const fold = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** What people write for a key when they guess its name rather than misspell it. */
const GUESSES: [RegExp, string][] = [
  [/^(logo|favicon)$/, 'icon'],
  [/colou?r|theme/, 'accent'],
  [/^(description|slogan|subtitle)$/, 'tagline'],
  [/^(bg|wallpaper|banner)$/, 'background'],
  [/^(ip|port|serverip|serveraddress)$/, 'game.server'],
  [/^(modpack|mods|mrpack|packwiz)$/, 'game.pack'],
  [/^(ram|xmx|memory)$/, 'game.memoryMb'],
];

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...b].entries()) {
      next.push(Math.min((row[j] ?? 0) + Number(letter !== other), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row.at(-1) ?? 0;
}

/** The key that was most likely meant: one from another level, a common guess, or the closest of `siblings`. */
export function nearestKey(typed: string, siblings: string[]): { key?: string; isNear: boolean } {
  const key = fold(typed).slice(0, 40);
  const gameKey = Object.keys(Community.entries.game.wrapped.entries).find((other) => fold(other) === key);
  const guess = (gameKey && `game.${gameKey}`) ?? GUESSES.find(([pattern]) => pattern.test(key))?.[1];
  if (guess) return { key: guess, isNear: guess.startsWith('game.') };
  const distance = (other: string): number => (fold(other).includes(key) ? 1 : editDistance(key, fold(other)));
  const [closest = ''] = siblings.filter((other) => other !== '$schema').sort((a, b) => distance(a) - distance(b));
  const isShuffled = [...key].sort().join() === [...fold(closest)].sort().join();
  return { key: closest, isNear: isShuffled || editDistance(key, fold(closest)) <= (key.length < 7 ? 1 : 2) };
}
