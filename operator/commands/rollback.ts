import { communityIn } from '../../core/feed/feed-format';
import { publicKeyOf } from '../../core/feed/signatures';
import type { Consent } from '../ask';
import { loadCommunity } from '../community-file';
import type { Home } from '../home';
import { carryOut, KEPT_RELEASES } from '../site/carry-out';
import { StoredFiles } from '../site/content';
import { makePlan } from '../site/plan';
import { openSite } from '../site/site';

/** The release before this one, from what the host holds. Keys, address and installers stay as they are now. */
export async function rollback(home: Home, file: string, options: Consent & { key?: string }): Promise<void> {
  // The file may be what is broken, so only its "updates" matter.
  const site = await openSite(home, file, loadCommunity(file, undefined, true), options);
  const now = site.history.base?.feed;
  const wanted = now?.earlier?.find(({ isUndone }) => !isUndone);
  const old = wanted && (await site.history.storedFeed(wanted.name));
  const community = old && communityIn(old);
  if (!now || !old || !community) throw new Error(`${site.target} holds no earlier release to go back to.`);
  const { keys, url, installers } = now;
  if (!keys.includes(publicKeyOf(site.privateKey)))
    throw new Error('The published feed does not list this key. Give one that it lists with --key.');

  console.log(
    `Going back to the release of ${new Date(old.serial).toJSON()}. Your own files stay as they are, so the next release undoes this.`,
  );
  const earlier = now.earlier?.filter((one) => one !== wanted && !one.isUndone);
  const content = {
    ...old,
    keys,
    url,
    installers,
    earlier,
    community: { ...(old.community as object), updates: { url, keys } },
  };
  const plan = await makePlan(site, { content, stored: new StoredFiles(), keeps: KEPT_RELEASES, undoes: true });
  await carryOut(site, plan, [], options);
  site.remote.close();
}
