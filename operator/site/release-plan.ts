import type { Community } from '../../core/community/schema';
import { COMMUNITY_FORMAT } from '../../core/feed/feed-format';
import type { Gathered } from '../packs/gather';
import { contentOf, StoredFiles } from './content';
import { withInstallers } from './installers';
import { mrpackOf } from './mrpack-export';
import { makePlan, type Plan } from './plan';
import type { Site } from './site';

/** The plan for publishing the community as it is on the operator's desk. */
export async function planRelease(
  site: Site,
  community: Community,
  games: Gathered[],
  more: { installers: string[]; keeps: number },
): Promise<Plan> {
  const { id, url, keys, history } = site;
  const stored = new StoredFiles();
  const { installers, builds, findings } = await withInstallers(
    more.installers,
    history.base?.feed.installers ?? [],
    id,
    stored,
  );
  const exports = games.flatMap((one) => {
    const mrpack = mrpackOf(one, url);
    return mrpack ? { game: one.game.name, name: stored.addBytes(mrpack, '.mrpack') } : [];
  });
  const content = {
    id,
    keys,
    url,
    installers,
    exports,
    communityFormat: COMMUNITY_FORMAT,
    ...contentOf(community, games, stored),
  };
  const plan = await makePlan(site, { content, stored, builds, keeps: more.keeps });
  return { ...plan, findings: [...findings, ...plan.findings] };
}
