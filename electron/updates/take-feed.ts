import path from 'node:path';
import { conditionsFor, validatorsOf } from '../../core/net/conditional';
import { communityIn, FEED_FILE, fileUrl, MAX_FEED_BYTES } from '../../core/feed/feed-format';
import { fetchFiles, type FetchTools } from './fetch-files';
import type { KeptFeed } from './kept-feed';
import { FeedRefused, openFeed } from '../../core/feed/signatures';

export interface FeedTools extends FetchTools {
  kept: KeptFeed;
  version: string;
}

/** Resolves to whether there was a new feed. It is kept only once its pictures and pack manifests are here too. */
export async function takeFeed(url: string, tools: FeedTools): Promise<boolean> {
  const { kept, http, version } = tools;
  const { current } = kept;
  // What an older launcher could not read is worth asking for again.
  const isKnown =
    current?.servedAt === url && current.isVerbatim === true && (current.tooNewFor ?? version) === version;
  const reply = await http.send({
    url: `${url}/${FEED_FILE}`,
    headers: { 'cache-control': 'no-cache', ...(isKnown && conditionsFor(current)) },
    maxBytes: MAX_FEED_BYTES,
    allowDowngrade: true,
  });
  if (isKnown && reply.status === 304) return false;
  if (!reply.ok) throw new FeedRefused(`${reply.host} answered HTTP ${reply.status}`);

  const feed = openFeed(reply.text, kept.trust);
  const community = communityIn(feed);
  const files = Object.entries(community ? feed.files : {}).map(([name, size]) => ({
    file: path.join(kept.filesFolder, name),
    urls: [fileUrl(url, name)],
    hash: path.parse(name).name,
    size,
  }));
  await fetchFiles(kept.filesFolder, files, tools);
  const { serial, keys, installers } = feed;
  await kept.keep({
    ...validatorsOf(reply),
    serial,
    keys,
    installers,
    url: feed.url,
    servedAt: url,
    community: community ? feed.community : current?.community,
    isVerbatim: true,
    tooNewFor: community ? undefined : version,
  });
  return !isKnown || serial !== current.serial;
}
