// What a release changes for players, and which of that can hurt them.
import path from 'node:path';
import { type Game, gamesOf } from '../../core/community/games';
import { hashInName } from '../../core/community/locations';
import { sizeOf } from '../../core/disk/copy-tree';
import { communityIn, type Feed } from '../../core/feed/feed-format';
import type { Published } from '../../core/packs/formats/published';
import { stemOf } from '../../core/packs/options';
import { isMod } from '../../core/packs/paths';
import { compareVersions } from '../../shared/versions';
import { type Finding, refusal } from '../findings';
import { counted, megabytes } from '../report';
import type { History } from './history';

type File = Published['files'][number];
const SHOWN_FILES = 30;

export interface Changes {
  lines: string[];
  hurts: Finding[];
  /** By game id: the paths that are public already. */
  knownPaths: Map<string, string[]>;
}

function flatten(value: unknown, key = ''): [string, string][] {
  if (typeof value !== 'object' || !value) return value === undefined ? [] : [[key, JSON.stringify(value)]];
  if (Array.isArray(value) && !/^(private)?games$/i.test(key)) return [[key, JSON.stringify(value)]];
  return Object.entries(value).flatMap(([name, inner]) => {
    const own = Array.isArray(value) ? (inner as { id: string }).id : name;
    // A pack's changes are told file by file.
    return name === 'pack' && hashInName(String(inner)) ? [] : flatten(inner, key ? `${key}.${own}` : own);
  });
}

function compare<T>(
  before: [string, T][],
  after: [string, T][],
  isSame: (a: T, b: T) => boolean,
): { key: string; old?: T; now?: T }[] {
  const [olds, nows] = [new Map(before), new Map(after)];
  const all = [...new Set([...nows.keys(), ...olds.keys()])].map((key) => ({
    key,
    old: olds.get(key),
    now: nows.get(key),
  }));
  return all.filter(({ old, now }) => old === undefined || now === undefined || !isSame(old, now));
}

const verbOf = ({ old, now }: { old?: unknown; now?: unknown }): string =>
  old === undefined ? 'added' : now === undefined ? 'removed' : 'changed';

/** By id where both releases know it, since a new version has a new file name. */
function modChanges(before: File[], after: File[]): { old?: File; now?: File }[] {
  const idsIn = (files: File[]): Set<string | undefined> => new Set(files.map(({ about }) => about?.id));
  const [oldIds, newIds] = [idsIn(before), idsIn(after)];
  const keyed = (files: File[]): [string, File][] => {
    const used = new Set<string>();
    return files
      .filter((file) => isMod(file.path))
      .map((file) => {
        const id = file.about?.id;
        const name = id && oldIds.has(id) && newIds.has(id) ? `id ${id}` : stemOf(file.path);
        const key = used.has(name) ? file.path : name;
        used.add(key);
        return [key, file];
      });
  };
  return compare(keyed(before), keyed(after), (a, b) => a.hash === b.hash && !a.option === !b.option);
}

function describeMod({ old, now }: { old?: File; now?: File }): string {
  const { path: file = '', about, option } = now ?? old ?? {};
  const versions = [...new Set([old, now].flatMap((one) => one?.about?.version ?? []))].join(' to ');
  const name = about ? `${about.name ?? about.id} ${versions} (${path.posix.basename(file)})` : file;
  if (old && old.hash === now?.hash) return `made ${option ? 'optional' : 'required'}: ${name}`;
  return `${old && now ? 'updated' : verbOf({ old, now })} mod ${name}${now && option ? ', optional' : ''}`;
}

function packLines(before: File[], after: File[]): string[] {
  const others = (files: File[]): [string, string][] =>
    files.filter((file) => !isMod(file.path)).map((file) => [file.path, file.hash]);
  const files = compare(others(before), others(after), Object.is).map((change) => `${verbOf(change)} ${change.key}`);
  const held = new Set(before.map(({ hash }) => hash));
  const fetched = after.filter(({ hash, option }) => !held.has(hash) && !option);
  return [
    ...modChanges(before, after).map(describeMod),
    ...(before.length === 0 ? [] : files.slice(0, SHOWN_FILES)),
    ...(before.length > 0 && files.length > SHOWN_FILES ? [`and ${files.length - SHOWN_FILES} more files`] : []),
    ...(fetched.length > 0
      ? [`players download ${counted(fetched.length, 'file')}, ${megabytes(sizeOf(fetched))}`]
      : []),
  ];
}

function gameHurts(old: Game, now: Game | undefined, before?: Published, after?: Published): (Finding | false)[] {
  if (!now)
    return [refusal(`The game "${old.name}" is gone, and players could no longer reach its worlds.`, 'game-removed')];
  const [from, to] = [old.version ?? before?.game, now.version ?? after?.game];
  const mods = before?.files.filter((file) => isMod(file.path)) ?? [];
  const removed = after ? modChanges(mods, after.files).filter((change) => !change.now).length : 0;
  return [
    Boolean(from && to && compareVersions(to, from) < 0) &&
      refusal(`"${now.name}" goes back from Minecraft ${from} to ${to}, which can ruin worlds.`, 'older-minecraft'),
    Boolean(from && !to && !now.pack) &&
      refusal(
        `"${now.name}" no longer names a version, so the newest Minecraft would start on players' worlds.`,
        'version-removed',
      ),
    Boolean(old.pack && !now.pack) &&
      refusal(`"${now.name}" no longer has a pack, so every player's mods would be deleted.`, 'pack-removed'),
    removed > mods.length / 2 &&
      refusal(`${removed} of the ${mods.length} mods of "${now.name}" are removed.`, 'mods-removed'),
  ];
}

export async function changesBetween(
  before: Feed | undefined,
  after: Omit<Feed, 'serial'>,
  history: History,
): Promise<Changes> {
  const [old, now] = [before && communityIn(before), communityIn({ ...after, serial: 0 })];
  const settings = compare(flatten(before?.community), flatten(before && after.community), Object.is).map((change) => {
    const values = [change.old, change.now].filter((value) => value !== undefined);
    const isShown = values.every((value) => value.length < 60);
    return `${verbOf(change)} ${change.key}${isShown ? `: ${values.join(' to ')}` : ''}`;
  });
  const installers = (feed?: Omit<Feed, 'serial'>): [string, string][] =>
    feed?.installers.map(({ name, hash }) => [name, hash]) ?? [];
  const lines = [
    ...(before ? settings : ['the first release']),
    ...compare(installers(before), installers(after), Object.is).map(
      (change) => `${verbOf(change)} installer ${change.key}`,
    ),
  ];
  const manifestOf = async (game?: Game): Promise<Published | undefined> =>
    game?.pack && hashInName(game.pack) ? history.manifest(game.pack) : undefined;
  const [oldGames, games] = [old ? gamesOf(old) : [], now ? gamesOf(now) : []];
  const hurts: (Finding | false | undefined)[] = [];
  const knownPaths = new Map<string, string[]>();
  for (const id of new Set([...games, ...oldGames].map((game) => game.id))) {
    const [was, is] = [oldGames, games].map((list) => list.find((game) => game.id === id));
    const [from, to] = [await manifestOf(was), await manifestOf(is)];
    if (from || !was?.pack) knownPaths.set(id, from?.files.map((file) => file.path) ?? []);
    if (is && (from || to) && was?.pack !== is.pack)
      lines.push(
        ...packLines(from?.files ?? [], to?.files ?? []).map((line) =>
          games.length > 1 ? `${is.name}: ${line}` : line,
        ),
      );
    if (was) hurts.push(...gameHurts(was, is, from, to));
  }
  const signIns = (one: typeof old): string[] => [
    ...(one?.authServers.map(({ url }) => url) ?? []),
    ...(one?.microsoftClientId ? ['Microsoft'] : []),
  ];
  const lost = signIns(old).filter((url) => !signIns(now).includes(url));
  hurts.push(
    before &&
      before.keys.toSorted().join() !== after.keys.toSorted().join() &&
      refusal('The keys that may sign the feed change.', 'keys'),
    before &&
      before.url !== after.url &&
      refusal(
        `The address changes from ${before.url} to ${after.url}. Players' launchers learn of that only if this feed.json and its files are also served at the old one.`,
        'address',
      ),
    lost.length > 0 &&
      refusal(`Players who sign in at ${lost.join(', ')} will need an account elsewhere.`, 'sign-in-server'),
  );
  return { lines, knownPaths, hurts: hurts.filter((hurt) => typeof hurt === 'object') };
}
