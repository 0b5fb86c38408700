import path from 'node:path';
import { gamesOf } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import type { Community } from '../../core/community/schema';
import { sizeOf } from '../../core/disk/copy-tree';
import { groupBy } from '../../core/packs/difference';
import { isMod } from '../../core/packs/paths';
import type { Reason } from '../../core/packs/selection';
import { describeRelease } from '../../shared/loaders';
import { counted, megabytes, row } from '../report';
import { type Depth, gather, type Gathered } from './gather';
import { Memory } from './memory';

const REASONS: Record<Reason, string> = {
  personal: 'may hold a login or other private data',
  played: 'comes from playing, and is not known as part of a pack',
  disabled: 'is turned off',
  excluded: 'is excluded',
  launcher: "is the launcher's own",
};
const NAMED_FILES = 3;

const topOf = (file: string): string => file.replace(/\/.*/, '/');

export async function gatherGames(community: Community, depth: Depth): Promise<Gathered[]> {
  const memory = new Memory();
  const games: Gathered[] = [];
  for (const game of gamesOf(community)) games.push(await gather(game, depth, memory));
  return games;
}

/** What becomes public, folder by folder, the new ones first. `before` is the paths that are public already. */
function describeContents({ pack, leftOut }: Gathered, before: string[] | undefined): void {
  const known = new Set(before?.map(topOf));
  const isNew = (top: string): boolean => before !== undefined && !known.has(top);
  const tops = [...groupBy(pack?.files ?? [], (file) => topOf(file.path))].sort(
    ([a], [b]) => Number(isNew(b)) - Number(isNew(a)) || a.localeCompare(b),
  );
  for (const [index, [top, files]] of tops.entries())
    row(
      index === 0 ? 'Becomes public' : '',
      `${top}  ${counted(files.length, 'file')}, ${megabytes(sizeOf(files))}${isNew(top) ? '  (new)' : ''}`,
    );

  const groups = groupBy([...leftOut], ([file, reason]) => `${reason} ${topOf(file)}`);
  for (const [index, group] of [...groups.values()].entries()) {
    const [[first, reason] = ['', 'played']] = group;
    const isWhole = !tops.some(([top]) => top === topOf(first));
    const names =
      group
        .slice(0, NAMED_FILES)
        .map(([file]) => file)
        .join(', ') + (group.length > NAMED_FILES ? ` and ${group.length - NAMED_FILES} more` : '');
    const what = isWhole && group.length > 1 ? `${topOf(first)} (${group.length} files)` : names;
    row(index === 0 ? 'Left out' : '', `${what}: ${REASONS[reason as Reason]}`);
  }
  row('', [...leftOut.values()].includes('played') && 'To publish one of these after all, list it under "include".');
}

export function describeGame(gathered: Gathered, before?: string[]): void {
  const { game, version, loader, pack, staysAtAddress } = gathered;
  row('Game', game.name + (game.players ? `, shown only to ${game.players.join(', ')}` : ''));
  row(
    '',
    staysAtAddress &&
      'its pack is given by address, so it is only as safe as its own host: whoever controls that runs code on players’ computers',
  );
  row(
    '',
    !staysAtAddress &&
      pack &&
      isAddress(game.pack ?? '') &&
      'its pack is published as it is now, so a change at its address needs a new release',
  );
  row(
    '',
    version ? describeRelease(version, loader) : !game.pack ? 'players pick a version' : pack && 'the latest release',
  );
  row('', /^1\.([0-7]|8(\.[0-8])?$)(\.|$)/.test(version ?? '') && 'versions before 1.8.9 may not start');
  row(
    '',
    loader?.id === 'forge' &&
      'Forge asks those who automate its install to support it: https://www.patreon.com/LexManos/',
  );
  if (pack) {
    const { name, edition, files } = pack;
    const contents = [
      counted(files.filter((file) => isMod(file.path)).length, 'mod'),
      `${files.filter(({ option }) => option).length} optional`,
      `${counted(files.length, 'file')} in all`,
    ];
    row(
      'Pack',
      `${[name ?? path.basename(game.pack ?? ''), edition].filter(Boolean).join(' ')}: ${contents.join(', ')}`,
    );
    if (!staysAtAddress) describeContents(gathered, before);
  }
  row('Game server', game.server);
  row('Own mods', game.allowOwnMods === false && 'moved aside at Play');
  row('Java', [game.java, ...(game.jvmArgs ?? [])].filter(Boolean).join(' '));
  row(
    'Maintenance',
    game.maintenance && `${game.maintenance.text} (until ${game.maintenance.until ?? 'you remove it'})`,
  );
  row('Mirror', game.mirror);
}
