import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hashInName } from '../../core/community/locations';
import type { Community } from '../../core/community/schema';
import { statusFailure } from '../../core/download/transfer';
import { hashOf, SHA256 } from '../../core/disk/wanted-file';
import { Published } from '../../core/packs/formats/published';
import { parseJson } from '../../core/parse/json';
import { type Feed, FEED_FILE, FILES_FOLDER, fileUrl, storedName } from '../../core/feed/feed-format';
import { FeedRefused, openFeed } from '../../core/feed/signatures';
import { failureOf } from '../../shared/failure';
import { describeFailure } from '../community-file';
import { FileStore } from '../file-store';
import { http } from '../packs/open-pack';
import { type Probed, probeDownloads } from '../packs/probe-downloads';
import { counted, row } from '../report';
import { manifestsOf, ownFilesOf, storeContent } from './content';
import { describeFeedChanges } from './describe-changes';
import { askHost } from './earlier-feed';

const SHOWN_FAULTS = 10;

async function servedFiles(feed: Feed, url: string, isQuick: boolean): Promise<Probed[]> {
  const at = (stored: string, name = stored): Probed => ({
    name: name === stored ? `${FILES_FOLDER}/${stored}` : `${FILES_FOLDER}/${stored} (${name})`,
    hash: path.parse(stored).name,
    urls: [fileUrl(url, stored)],
  });
  const files = Object.keys(feed.files).map((name) => at(name));
  if (isQuick) return files;
  for (const name of manifestsOf(feed)) {
    const reply = await http.send({ url: fileUrl(url, name), maxBytes: feed.files[name] }).catch(() => undefined);
    const manifest =
      reply && hashOf(reply.bytes, SHA256) === hashInName(name) ? parseJson(Published, reply.text) : undefined;
    files.push(...ownFilesOf(manifest).map((file) => at(file.hash, file.path)));
  }
  return [...files, ...feed.installers.map((installer) => at(storedName(installer), installer.name))];
}

async function unpublishedChanges(community: Community, feed: Feed): Promise<string[]> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-feed-'));
  try {
    const content = await storeContent(community, new FileStore(folder));
    // The host's manifests are not here, so a pack counts as one change.
    return describeFeedChanges(feed, { ...feed, ...content }, path.join(folder, 'none'));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Reads the feed from its host as a launcher would. Resolves to whether what is served there is sound. */
export async function checkHost(community: Community, isQuick: boolean): Promise<boolean> {
  const { id, updates } = community;
  row('Updates', updates?.url ?? 'none: each change needs a new installer');
  if (!updates) return true;
  const { url, keys } = updates;
  row(
    '',
    keys.length < 2 && 'WARNING: with one key, losing it ends all updates. List a second, and keep that offline.',
  );
  try {
    const reply = await askHost(url);
    row('', reply.status === 404 && 'WARNING: nothing is published there yet');
    if (reply.status === 404) return true;
    if (!reply.ok) throw statusFailure(reply, FEED_FILE);
    const feed = openFeed(reply.text, { id, keys, serial: 0 });
    row(
      '',
      `a good feed, published ${new Date(feed.serial).toJSON()}, with ${counted(feed.installers.length, 'installer')}`,
    );
    row(
      '',
      !reply.headers.etag &&
        !reply.headers['last-modified'] &&
        'WARNING: the host sends no ETag or Last-Modified, so players fetch the whole feed each time',
    );
    const changes = await unpublishedChanges(community, feed).catch(() => []);
    row('', changes.length > 0 && `not published yet: ${changes.join(', ')}`);
    const { faults, silentHosts } = await probeDownloads(await servedFiles(feed, url, isQuick));
    for (const fault of faults.slice(0, SHOWN_FAULTS))
      row(
        '',
        `ERROR: ${failureOf(fault).subject ?? describeFailure(fault)} is missing on the host, or is not the file that was signed. Upload it again, as binary.`,
      );
    row('', silentHosts.size > 0 && 'ERROR: the host stopped answering');
    return faults.length + silentHosts.size === 0;
  } catch (error) {
    const isDown = ['unreachable', 'hostNotFound', 'timeout'].includes(failureOf(error).code);
    row(
      '',
      error instanceof FeedRefused
        ? `ERROR: launchers refuse the feed that is served there: ${error.message}`
        : `${isDown ? 'WARNING' : 'ERROR'}: ${describeFailure(error)}`,
    );
    return isDown;
  }
}
