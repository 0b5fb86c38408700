import path from 'node:path';
import { loadersIn } from '../../shared/loaders';
import type { FileProblem } from '../../shared/view';
import { locatePack } from './locations';
import type { Community, GameKeys } from './schema';

export interface Game extends Omit<GameKeys, 'name'> {
  /** Empty for the first game, whose files lie in the game folder itself. */
  id: string;
  name: string;
}

/** Never empty: a community that names no game has one whose version players pick. */
export function gamesOf({ name, game, games = [] }: Community): [Game, ...Game[]] {
  const [first, ...rest] = games.map((other) => ({ mirror: game?.mirror, ...other, name: other.name ?? other.id }));
  const main = { ...game, id: '', name: game?.name ?? name };
  if (!first) return [main];
  return game ? [main, first, ...rest] : [first, ...rest];
}

export const BACKUP_FOLDER = 'backups-by-launcher';

/** A game's own folder, with its mods and saves. */
export const folderOfGame = (gameFolder: string, { id }: Game): string =>
  id ? path.join(gameFolder, 'games', id) : gameFolder;

/** Each game as the file has it, with its key there. */
export function gameKeysOf({ game, games = [] }: Community): [string, GameKeys][] {
  return [
    ...(game ? [['game', game] as [string, GameKeys]] : []),
    ...games.map((other, index): [string, GameKeys] => [`games[${index}]`, other]),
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
    if (!game.pack) continue;
    const { location, problem } = locatePack(folder, game.pack);
    if (problem)
      (problem === 'packMissing' ? warnings : errors).push({ code: problem, key: `${key}.pack`, subject: game.pack });
    game.pack = location;
  }
  for (const [index, { id }] of community.games?.entries() ?? []) {
    if (community.games?.findIndex((other) => other.id === id) !== index || /^(con|prn|aux|nul|com\d|lpt\d)$/.test(id))
      errors.push({ code: 'gameIdTaken', key: `games[${index}].id`, subject: id });
  }
  return { errors, warnings };
}
