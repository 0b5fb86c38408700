import fs from 'node:fs';
import path from 'node:path';
import { gamesOf } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import * as v from 'valibot';
import { Community } from '../../core/community/schema';
import { statIfPresent, writeWhole } from '../../core/disk/disk';
import {
  COMMUNITY_FORMAT,
  type Envelope,
  type Feed,
  FEED_FILE,
  FILES_FOLDER,
  MAX_FEED_BYTES,
  storedName,
} from '../../core/feed/feed-format';
import { publicKeyOf, signWith } from '../../core/feed/signatures';
import { loadCommunity, plain } from '../community-file';
import { manifestsOf, ownFilesOf, readManifest, storeContent } from '../feed/content';
import { describeFeedChanges } from '../feed/describe-changes';
import { type Earlier, earlierFeeds, vouchersFor } from '../feed/earlier-feed';
import { installersAmong, storeInstallers } from '../feed/installers';
import { holdsPrivateKey, readKey } from '../feed/key-file';
import { FileStore } from '../file-store';
import { type Home, manualPage } from '../home';
import { readIcon } from '../packaging/icons';
import { checkGame } from '../packs/check-game';
import { counted, megabytes, warn } from '../report';

export interface PublishOptions {
  key: string;
  out: string;
  installers?: string;
}

/** Follows links as far as the path exists. */
function realPath(file: string): string {
  return fs.existsSync(file)
    ? fs.realpathSync(file)
    : path.join(realPath(path.dirname(path.resolve(file))), path.basename(file));
}

const liesIn = (folder: string, file: string): boolean =>
  (realPath(file) + path.sep).startsWith(path.join(realPath(folder), path.sep));

async function checkFirst(community: Community, { key, out }: PublishOptions): Promise<void> {
  const present = fs.existsSync(out)
    ? fs.readdirSync(out, { recursive: true, encoding: 'utf8' }).map((name) => path.join(out, name))
    : [];
  const exposed = liesIn(out, key)
    ? key
    : present.find((file) => statIfPresent(file)?.isFile() && holdsPrivateKey(file));
  if (exposed)
    throw new Error(`The private key ${exposed} lies in ${out}, which is meant to be uploaded. Move it elsewhere.`);
  if (community.icon) readIcon(community.icon);
  for (const game of gamesOf(community)) {
    if (game.pack && !isAddress(game.pack) && liesIn(game.pack, out))
      throw new Error(`${out} lies in the pack's own folder. Choose another.`);
    if (!(await checkGame(game, { downloads: false, isSigned: true })))
      throw new Error('Nothing was published. Correct the pack first.');
  }
}

/** Deletes stored files that neither feed names. Those of the one before stay, for players who are in the middle of them. */
function prune(folder: string, feeds: (Feed | undefined)[]): void {
  const named = new Set(
    feeds.flatMap((feed) =>
      feed
        ? [
            ...Object.keys(feed.files),
            ...feed.installers.map(storedName),
            ...manifestsOf(feed).flatMap((name) => ownFilesOf(readManifest(folder, name)).map(({ hash }) => hash)),
          ]
        : [],
    ),
  );
  for (const name of fs.readdirSync(folder))
    if (/^[\da-f]{64}(\.\w+)?$/.test(name) && !named.has(name)) fs.rmSync(path.join(folder, name));
}

function warnAbout(feed: Feed, latest: Earlier | undefined, signer: string, folder: string): void {
  if (latest && !latest.feed.keys.includes(signer))
    warn(
      'the feed before does not list this key, so launchers that follow it will refuse this one. Publish once with a key that both list.',
    );
  if (latest && !latest.isTrusted && latest.feed.installers.length > 0)
    warn(
      'the feed before was signed by a key that is no longer listed, so its installers are not carried over. Give --installers.',
    );
  for (const installer of feed.installers)
    if (!fs.existsSync(path.join(folder, storedName(installer))))
      warn(
        `${plain(installer.name)} is offered as before but is not in this folder. Do not delete ${FILES_FOLDER}/${storedName(installer)} from the host.`,
      );
}

export async function publish(home: Home, file: string, options: PublishOptions): Promise<void> {
  const community = loadCommunity(file);
  const { id, updates } = community;
  if (!updates)
    throw new Error(`${file} has no "updates". Add its "url" and "keys"; see ${manualPage(home, 'updates')}`);
  const { url, keys } = updates;
  const privateKey = readKey(options.key);
  const signer = publicKeyOf(privateKey);
  if (!keys.includes(signer))
    throw new Error(
      `${file} does not list this key (${signer}) in "updates.keys", so no launcher would take the feed.`,
    );
  await checkFirst(community, options);
  const newInstallers = options.installers ? installersAmong(options.installers, id) : [];

  const { inFolder, onHost, isHostEmpty } = await earlierFeeds(community, url, options.out);
  const earlier = [inFolder, onHost].filter((one) => one !== undefined).sort((a, b) => b.feed.serial - a.feed.serial);
  const trusted = earlier.find(({ isTrusted }) => isTrusted)?.feed;
  // The time, so that an empty folder needs no history; but never below what players may have.
  const serial = Math.min(
    Math.max(Date.now(), (trusted?.serial ?? 0) + 1, (inFolder?.feed.serial ?? 0) + 1),
    Number.MAX_SAFE_INTEGER,
  );
  const store = new FileStore(path.join(options.out, FILES_FOLDER));
  fs.mkdirSync(store.folder, { recursive: true });
  const feed: Feed = {
    id,
    serial,
    keys,
    url,
    installers: await storeInstallers(newInstallers, trusted?.installers ?? [], id, store),
    communityFormat: COMMUNITY_FORMAT,
    ...(await storeContent(community, store)),
  };
  const readBack = v.safeParse(Community, JSON.parse(JSON.stringify(feed.community)));
  if (readBack.issues)
    throw new Error(`Launchers would refuse "${v.getDotPath(readBack.issues[0])}" as it is published. Shorten it.`);
  const vouchers = vouchersFor(
    { id, serial, keys },
    [inFolder, onHost].flatMap((one) => one?.vouchers ?? []),
    privateKey,
  );
  const text = JSON.stringify({ ...signWith(privateKey, 'feed', feed), vouchers } satisfies Envelope);
  if (Buffer.byteLength(text) > MAX_FEED_BYTES)
    throw new Error('The feed would be larger than 1 MiB. Shorten the news.');
  await writeWhole(path.join(options.out, FEED_FILE), text);

  const changes = describeFeedChanges(earlier[0]?.feed, feed, store.folder);
  console.log(
    changes.length > 0
      ? `\nChanges:\n${changes.map((change) => `  ${plain(change)}`).join('\n')}`
      : '\nNothing has changed.',
  );
  prune(store.folder, [feed, inFolder?.feed, onHost?.feed]);
  warnAbout(feed, earlier[0], signer, store.folder);
  if (earlier.length === 0 && !isHostEmpty)
    warn(
      `neither ${options.out} nor ${url} gave an earlier feed. If there is one, put it into that folder and publish again: without it, its installers are withdrawn, and installers from before a change of keys refuse this feed.`,
    );
  for (const { name } of feed.installers) console.log(`On offer: ${plain(name)}`);
  const bytes = [...store.added.values()].reduce((sum, size) => sum + size, 0);
  console.log(
    `\nWrote ${options.out}, with ${counted(store.added.size, 'new file')} (${megabytes(bytes)}). Upload it to ${url}: first ${FILES_FOLDER}/, then ${FEED_FILE}.`,
  );
}
