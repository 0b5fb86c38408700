import path from 'node:path';
import { loadersIn } from '../../shared/loaders';
import type { FileProblem } from '../../shared/view';
import { locatePack } from './locations';
import type { Community, GameKeys } from './schema';

export interface Game extends Omit<GameKeys, 'name'> {
  /** Empty for the first game, whose files lie in the game folder itself. */
  id: string;
  name: string;
  /** Where only some see it. */
  players?: string[];
}

/** Never empty: a community that names no game has one whose version players pick. */
export function gamesOf({ name, game, games = [], privateGames = [] }: Community): [Game, ...Game[]] {
  const further = [...games, ...privateGames].map((other) => ({
    mirror: game?.mirror,
    ...other,
    name: other.name ?? other.id,
  }));
  const main = { ...game, id: '', name: game?.name ?? name };
  const [first, ...rest] = further;
  return game || !first || games.length === 0 ? [main, ...further] : [first, ...rest];
}

/** The games that this player sees. The first of a community is never private. */
export function gamesFor(community: Community, player?: { name: string; uuid: string }): [Game, ...Game[]] {
  const [first, ...rest] = gamesOf(community);
  const isPlayer = (given: string): boolean =>
    given.toLowerCase() === player?.name.toLowerCase() || given.replaceAll('-', '').toLowerCase() === player?.uuid;
  return [first, ...rest.filter(({ players }) => players?.some(isPlayer) ?? true)];
}

/** Until it ends by itself. */
export const maintenanceOf = ({ maintenance }: Game, now: number): Game['maintenance'] =>
  maintenance?.until && Date.parse(maintenance.until) <= now ? undefined : maintenance;

export const BACKUP_FOLDER = 'backups-by-launcher';

/** A game's own folder, with its mods and saves. */
export const folderOfGame = (gameFolder: string, { id }: Game): string =>
  id ? path.join(gameFolder, 'games', id) : gameFolder;

/** Each game as the file has it, with its key there. */
export function gameKeysOf({ game, games = [], privateGames = [] }: Community): [string, GameKeys][] {
  return [
    ...(game ? [['game', game] as [string, GameKeys]] : []),
    ...games.map((other, index): [string, GameKeys] => [`games[${index}]`, other]),
    ...privateGames.map((other, index): [string, GameKeys] => [`privateGames[${index}]`, other]),
  ];
}

type Problem = FileProblem & { key: string };

/** Checks what the schema cannot, and replaces each pack by its location. */
export function settleGames(community: Community, folder: string): { errors: Problem[]; warnings: Problem[] } {
  const errors: Problem[] = [];
  const warnings: Problem[] = [];
  for (const [key, game] of gameKeysOf(community)) {
    const [loader, second] = loadersIn(game);
    if (second) errors.push({ code: 'twoLoaders', key: `${key}.${second.id}`, subject: loader?.id });
    if (loader && !game.version && !game.pack) errors.push({ code: 'loaderNeedsVersion', key: `${key}.${loader.id}` });
    if (game.jvmArgs?.some((flag) => flag.startsWith('-Xmx')))
      warnings.push({ code: 'memoryFlag', key: `${key}.jvmArgs` });
    game.jars &&= path.resolve(folder, game.jars);
    if (!game.pack) continue;
    const { location, problem } = locatePack(folder, game.pack);
    if (problem)
      (problem === 'packMissing' ? warnings : errors).push({ code: problem, key: `${key}.pack`, subject: game.pack });
    game.pack = location;
  }
  const ids = new Set<string>();
  for (const [key, game] of gameKeysOf(community)) {
    const id = 'id' in game ? String(game.id) : '';
    if (ids.has(id) || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(id))
      errors.push({ code: 'gameIdTaken', key: `${key}.id`, subject: id });
    ids.add(id);
  }
  return { errors, warnings };
}
