import path from 'node:path';
import { PLAIN_ASHGATE } from '../../core/community/schema';
import { loadCommunity } from '../community-file';
import { Desk } from '../desk';
import { showFindings } from '../findings';
import type { Home } from '../home';
import { buildInstallers } from '../packaging/build-installers';
import { ensureWindowsElectron } from '../packaging/windows-runtime';
import { describeGame, gatherGames } from '../packs/describe-game';
import { ensureElectron, type Runtime } from '../system/electron-runtime';

export interface DistOptions {
  out: string;
  offline?: boolean;
  plain?: boolean;
  windows?: boolean;
  allow?: string[];
}

export async function dist(home: Home, file: string, options: DistOptions): Promise<void> {
  const { offline } = options;
  const community = options.plain ? PLAIN_ASHGATE : loadCommunity(file, options);
  const games = await gatherGames(community, { downloads: 'unknown mods', isOffline: offline });
  for (const game of games.filter(({ pack }) => pack)) describeGame(game);
  if (
    !showFindings(
      games.flatMap(({ findings }) => findings),
      options.allow,
    )
  )
    throw new Error('Nothing was built.');

  const system = options.windows ? 'win32' : process.platform;
  const runtime = (): Promise<Runtime> =>
    system === process.platform
      ? ensureElectron(home.root, { retryOfficial: !offline, asksFirst: true })
      : ensureWindowsElectron(home.root, offline ?? false);
  const desk = options.plain ? undefined : new Desk(file, community.id);
  await buildInstallers(home, { community, desk, games, runtime, system, offline, out: path.resolve(options.out) });
}
