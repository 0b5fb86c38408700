import type { Community } from '../../core/community/schema';
import { statusFailure } from '../../core/download/transfer';
import { type Feed, FEED_FILE, storedName } from '../../core/feed/feed-format';
import { FeedRefused, openFeed } from '../../core/feed/signatures';
import { failureOf } from '../../shared/failure';
import { describeFailure } from '../community-file';
import { type Finding, refusal, warning } from '../findings';
import type { Gathered } from '../packs/gather';
import { counted, row } from '../report';
import { changesBetween } from './changes';
import { contentOf, StoredFiles } from './content';
import { askHost, History, manifestsOf } from './history';
import { faultsOfServed } from './read-back';

async function servedFiles(feed: Feed, history: History, isQuick: boolean): Promise<Map<string, string | undefined>> {
  const files = new Map<string, string | undefined>(Object.keys(feed.files).map((name) => [name, undefined]));
  if (isQuick) return files;
  for (const name of manifestsOf(feed))
    for (const { urls, hash, path } of (await history.manifest(name))?.files ?? []) if (!urls) files.set(hash, path);
  for (const installer of feed.installers) files.set(storedName(installer), installer.name);
  return files;
}

/** Reads the feed from its host as a launcher would. */
export async function checkHost(community: Community, games: Gathered[], isQuick: boolean): Promise<Finding[]> {
  const { id, updates } = community;
  row('Updates', updates?.url ?? 'none: each change needs a new installer');
  if (!updates) return [];
  const { url, keys } = updates;
  const findings =
    keys.length < 2 ? [warning('With one key, losing it ends all updates. List a second, and keep that offline.')] : [];
  try {
    const reply = await askHost(url);
    if (reply.status === 404) return [...findings, warning(`${url}: nothing is published there yet.`)];
    if (!reply.ok) throw statusFailure(reply, FEED_FILE);
    const feed = openFeed(reply.text, { id, keys, serial: 0 });
    row(
      '',
      `a good feed, published ${new Date(feed.serial).toJSON()}, with ${counted(feed.installers.length, 'installer')}`,
    );
    if (!reply.headers.etag && !reply.headers['last-modified'])
      findings.push(warning('The host sends no ETag or Last-Modified, so players fetch the whole feed each time.'));

    const [history, stored] = [await History.read({ id, keys, url }), new StoredFiles()];
    const next = { ...feed, keys, url, ...contentOf(community, games, stored) };
    for (const [name, source] of stored.sources) if ('bytes' in source) history.learn(name, source.bytes);
    const { lines } = await changesBetween(feed, next, history);
    row('', lines.length > 0 && `not published yet: ${lines.slice(0, 30).join('; ')}`);
    return [...findings, ...(await faultsOfServed(url, await servedFiles(feed, history, isQuick)))];
  } catch (error) {
    if (error instanceof FeedRefused)
      return [...findings, refusal(`Launchers refuse the feed that is served there: ${error.message}.`)];
    const isDown = ['unreachable', 'hostNotFound', 'timeout'].includes(failureOf(error).code);
    return [...findings, (isDown ? warning : refusal)(describeFailure(error))];
  }
}
