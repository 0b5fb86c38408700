import { hashInName } from '../../core/community/locations';
import type { Feed } from '../../core/feed/feed-format';
import { readManifest } from './content';

const SHOWN = 30;

function flatten(value: unknown, key = ''): [string, string][] {
  if (typeof value !== 'object' || !value) return value === undefined ? [] : [[key, JSON.stringify(value)]];
  if (Array.isArray(value) && key !== 'games') return [[key, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, key ? `${key}.${name}` : name));
}

function compare(before: [string, string][], after: [string, string][]): string[] {
  const [old, now] = [new Map(before), new Map(after)];
  const lines = [
    ...after.flatMap(([key, value]) => (old.get(key) === value ? [] : `${old.has(key) ? 'changed' : 'added'} ${key}`)),
    ...before.flatMap(([key]) => (now.has(key) ? [] : `removed ${key}`)),
  ];
  return lines.length > SHOWN ? [...lines.slice(0, SHOWN), `and ${lines.length - SHOWN} more`] : lines;
}

type Offered = Pick<Feed, 'community' | 'installers'>;

/** A line for each key, pack file and installer that differs. `folder` holds the packs' manifests. */
export function describeFeedChanges(before: Offered | undefined, after: Offered, folder: string): string[] {
  const packFiles = (feed?: Offered): [string, string][] =>
    flatten(feed?.community).flatMap(([key, value]) => {
      const name = value.slice(1, -1);
      const files = key.endsWith('.pack') && hashInName(name) ? readManifest(folder, name)?.files : undefined;
      return files?.map((file): [string, string] => [`${key}: ${file.path}`, file.hash]) ?? [];
    });
  const installers = (feed?: Offered): [string, string][] =>
    feed?.installers.map(({ name, hash }) => [`installer ${name}`, hash]) ?? [];
  return [
    ...compare(flatten(before?.community), flatten(after.community)),
    ...compare(packFiles(before), packFiles(after)),
    ...compare(installers(before), installers(after)),
  ];
}
