import path from 'node:path';
import { FEED_FILE, FILES_FOLDER } from '../../core/feed/feed-format';
import { loadCommunity } from '../community-file';
import { Desk } from '../desk';
import { showFindings, warning } from '../findings';
import type { Home } from '../home';
import { readIcon } from '../packaging/icons';
import { describeGame, gatherGames } from '../packs/describe-game';
import { applyPlan } from '../site/apply';
import { installersAmong } from '../site/installers';
import { showPlan } from '../site/plan';
import { planRelease } from '../site/release-plan';
import { openSite } from '../site/site';
import { isFolder } from '../site/upload';

export interface PublishOptions {
  key?: string;
  out?: string;
  installers?: string;
  allow?: string[];
}

/** A release for scripts: into a folder, and without a question. What can hurt is only a warning here. */
export async function publish(home: Home, file: string, options: PublishOptions): Promise<void> {
  const community = loadCommunity(file, options);
  const { upload = 'site' } = community.updates ?? {};
  const { out = path.resolve(new Desk(file, community.id).folder, isFolder(upload) ? upload : 'site') } = options;
  const site = await openSite(home, file, community, { ...options, out });
  if (community.icon) readIcon(community.icon);
  const installers = options.installers ? installersAmong(options.installers, community.id) : [];
  const games = await gatherGames(community, { downloads: 'unknown mods', isSigned: true });
  const plan = await planRelease(site, community, games, { installers, keeps: 2 });

  for (const game of games) describeGame(game, plan.knownPaths.get(game.game.id));
  const faults = games.flatMap(({ findings }) => findings);
  if (!faults.some(({ isError, allow }) => isError && !allow)) showPlan(plan, site);
  if (!showFindings([...faults, ...plan.findings, ...plan.hurts.map(({ text }) => warning(text))], options.allow))
    throw new Error('Nothing was published.');
  await applyPlan(site, plan);
  console.log(`Wrote ${out}. Upload it to ${site.url}: first ${FILES_FOLDER}/, then ${FEED_FILE} and the rest.`);
}
