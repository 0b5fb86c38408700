import { type Consent, hasTerminal } from '../ask';
import { loadCommunity } from '../community-file';
import { showFindings } from '../findings';
import { compareGameServers } from '../game-server/compare';
import type { Home } from '../home';
import { readIcon } from '../packaging/icons';
import { describeGame, gatherGames } from '../packs/describe-game';
import { carryOut, KEPT_RELEASES } from '../site/carry-out';
import { planRelease } from '../site/release-plan';
import { openSite } from '../site/site';

export interface ReleaseOptions extends Consent {
  key?: string;
  installers: boolean;
}

export async function release(home: Home, file: string, options: ReleaseOptions): Promise<void> {
  const community = loadCommunity(file, options);
  if (community.icon) readIcon(community.icon);
  const site = await openSite(home, file, community, options);
  const games = await gatherGames(community, { downloads: 'unknown mods', isSigned: true });
  const faults = games.flatMap(({ findings }) => findings);
  if (faults.some(({ isError, allow }) => isError && !site.allow.includes(allow ?? ''))) {
    for (const game of games) describeGame(game);
    if (!showFindings(faults, site.allow)) throw new Error('Nothing was changed.');
  }

  const mayBuild = !options.dryRun && (options.yes === true || hasTerminal());
  const fresh = options.installers
    ? await (await import('../site/fresh-installers')).freshInstallers(home, site, { community, games, mayBuild })
    : { files: [], findings: [] };
  const [plan, differences] = await Promise.all([
    planRelease(site, community, games, { installers: fresh.files, keeps: KEPT_RELEASES }),
    compareGameServers(games),
  ]);
  for (const game of games) describeGame(game, plan.knownPaths.get(game.game.id));
  await carryOut(site, plan, [...faults, ...fresh.findings, ...differences], options);
  site.remote.close();
}
