// Reads a site from its web host, as a launcher would.
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FEED_FILE, FILES_FOLDER, fileUrl } from '../../core/feed/feed-format';
import { failureOf } from '../../shared/failure';
import { describeFailure } from '../community-file';
import { type Finding, refusal, showFindings } from '../findings';
import { probeDownloads } from '../packs/probe-downloads';
import { askHost } from './history';
import type { Plan } from './plan';
import type { Site } from './site';

const SHOWN_FAULTS = 10;
const SAMPLE = { files: 40, bytesEach: 2 ** 20 };
/** A cache may take a moment. */
const WAITS_MS = [0, 500, 1500, 4000];

/** `files` is the stored names, each with what to call it. */
export async function faultsOfServed(url: string, files: Map<string, string | undefined>): Promise<Finding[]> {
  const { faults, silentHosts } = await probeDownloads(
    [...files].map(([stored, name]) => ({
      name: `${FILES_FOLDER}/${stored}${name ? ` (${name})` : ''}`,
      hash: path.parse(stored).name,
      urls: [fileUrl(url, stored)],
    })),
  );
  const describe = (fault: unknown): string => {
    const { code, subject = describeFailure(fault) } = failureOf(fault);
    if (code === 'packLineEndings')
      return `${subject} was changed as text on its way to the host: its line endings differ. In FileZilla set the transfer type to binary; in Git, commit the folder's .gitattributes. Then upload it again.`;
    return code === 'downloadMissing' || code === 'packWebPage'
      ? `${subject} is missing on the host. Release again; by hand, upload the whole folder with its .nojekyll.`
      : `${subject} is not the file that was signed. Delete it on the host, and upload it again, as binary.`;
  };
  return [
    ...faults.slice(0, SHOWN_FAULTS).map((fault) => refusal(describe(fault))),
    ...(silentHosts.size > 0 ? [refusal('The host stopped answering.')] : []),
  ];
}

/** The feed, what launchers fetch with it, and a sample of the other new files. */
export async function readBack(
  { url, target }: Site,
  { feed, stored }: Plan,
  text: string,
  uploaded: string[],
): Promise<void> {
  let cause = '';
  for (const waitMs of WAITS_MS) {
    await sleep(waitMs);
    cause = await askHost(url).then(
      (reply) =>
        reply.text === text
          ? ''
          : reply.ok
            ? 'it serves something else, perhaps an older feed from a cache'
            : `it answers HTTP ${reply.status}`,
      describeFailure,
    );
    if (!cause) break;
  }
  if (cause)
    throw new Error(
      `The upload is done, but ${url}/${FEED_FILE} does not serve it: ${cause}. Check that "updates.url" is the address of ${target}. If that folder still has to be pushed or synced, do that, then run this again.`,
    );
  const small = uploaded
    .filter((name) => (stored.sources.get(name)?.size ?? Infinity) < SAMPLE.bytesEach)
    .slice(-SAMPLE.files);
  const nameOf = (name: string): [string, string | undefined] => {
    const source = stored.sources.get(name);
    return [name, source && 'file' in source ? source.file.path : undefined];
  };
  if (!showFindings(await faultsOfServed(url, new Map([...Object.keys(feed.files), ...small].map(nameOf)))))
    throw new Error(
      'The upload is done, but players cannot get all of it. They keep what they have until this is corrected.',
    );
}
