// One plan for a release, a rollback and `publish`. The dry run, the question and the work all share it.
import { type Build, communityIn, type Feed, FILES_FOLDER, storedName } from '../../core/feed/feed-format';
import { factsOf } from '../../core/feed/installer-names';
import { hostOf } from '../../shared/address';
import { plain } from '../community-file';
import { type Finding, refusal, warning } from '../findings';
import { counted, megabytes } from '../report';
import { type Changes, changesBetween } from './changes';
import type { StoredFiles } from './content';
import { PAGE_FILE, PAGE_MARK, pageOf } from './page';
import { signFeed } from './signing';
import type { Site } from './site';
import { isFolder } from './upload';
import type { RemoteFile } from './upload/remote';

export type Content = Omit<Feed, 'serial'>;

export interface Plan extends Changes {
  feed: Feed;
  /** feed.json. */
  text: string;
  /** Absent where the host has a page of its own. */
  page?: string;
  stored: StoredFiles;
  /** The stored files that the host lacks. */
  uploads: string[];
  /** Files that are to come from the address before this one. */
  moves: string[];
  /** The stored files of the releases that are kept, and of those that are not. */
  kept: Set<string>;
  unkept: string[];
  findings: Finding[];
  isUnchanged: boolean;
}

export interface Request {
  content: Content;
  stored: StoredFiles;
  builds?: Build[];
  /** How many releases stay on the host, with this one. */
  keeps: number;
  undoes?: boolean;
}

/** The largest file that some well-known hosts take. */
const HOST_LIMITS: [RegExp, string, number][] = [
  [/\.github\.io$/, 'GitHub Pages', 100 * 2 ** 20],
  [/\.pages\.dev$/, 'Cloudflare Pages', 25 * 2 ** 20],
];

export const lackingAmong = ({ sources }: StoredFiles, present: Map<string, RemoteFile>): string[] =>
  [...sources].filter(([name, { size }]) => present.get(name)?.size !== size).map(([name]) => name);

const essenceOf = ({ community, installers, keys, url, exports = [] }: Content): string =>
  JSON.stringify([community, installers.map(({ hash }) => hash), keys, url, exports]);

function siteFindings(
  { history, url, target, allow, id }: Site,
  { installers }: Feed,
  stored: StoredFiles,
  absent: string[],
): Finding[] {
  const [latest] = history.feeds;
  const [, host, limit = Infinity] = HOST_LIMITS.find(([pattern]) => pattern.test(hostOf(url))) ?? [];
  const largest = Math.max(
    0,
    ...installers.map(({ size }) => size),
    ...[...stored.sources.values()].map(({ size }) => size).filter((size) => size > 2 ** 20),
  );
  const hasTestBuilds = installers.some(({ name }) => factsOf(name, id)?.isTestBuild);
  return [
    history.isUnknown &&
      warning(
        `Neither ${target} nor ${url} gave an earlier feed under these keys. If there is one, put it into that folder and publish again: without it, its installers are withdrawn, and installers from before a change of keys refuse this feed.`,
      ),
    latest &&
      !latest.isTrusted &&
      latest.feed.installers.length > 0 &&
      installers.length === 0 &&
      warning(
        'The feed before was signed by a key that is no longer listed, so its installers are not carried over. Build them again.',
      ),
    ...installers
      .filter((one) => absent.includes(storedName(one)))
      .map((one) =>
        warning(
          `${one.name} is offered as before but is not in ${target}. Do not delete ${FILES_FOLDER}/${storedName(one)} from the host.`,
        ),
      ),
    largest > limit &&
      warning(
        `${host} takes no file over ${limit / 2 ** 20} MiB, and one here has ${megabytes(largest)}. Use a host with SFTP, FTPS or S3.`,
      ),
    !host &&
      isFolder(target) &&
      largest >= 1e8 &&
      warning(`A file here has ${megabytes(largest)}. GitHub Pages and Cloudflare Pages do not take files that large.`),
    hasTestBuilds &&
      !allow.includes('test-build') &&
      warning('Test builds are left off the download page. To offer them there, add --allow=test-build'),
  ].filter((finding) => typeof finding === 'object');
}

export async function makePlan(site: Site, { content, stored, builds = [], keeps, undoes }: Request): Promise<Plan> {
  const { history, remote, desk, privateKey, allow } = site;
  const { base } = history;
  for (const [name, source] of stored.sources) if ('bytes' in source) history.learn(name, source.bytes);
  const isSame = base !== undefined && essenceOf(base.feed) === essenceOf(content);
  const before = base && !isSame ? [{ name: stored.addBytes(Buffer.from(base.text), '.json'), isUndone: undoes }] : [];
  if (base && before[0]) history.learn(before[0].name, Buffer.from(base.text));
  const chain = [...before, ...(content.earlier ?? base?.feed.earlier ?? [])];
  // A release that keeps fewer must not take away what another has promised.
  const earlier = chain.slice(0, Math.max(keeps - 1, base?.feed.earlier?.length ?? 0));
  const signed = signFeed({ ...content, earlier }, privateKey, {
    feeds: history.feeds,
    builds: [...desk.notes.builds, ...builds],
  });
  const { feed } = signed;

  const filesOfStored = async ({ name }: { name: string }): Promise<string[]> => {
    const old = await history.storedFeed(name);
    return [name, ...(old ? await history.filesOf(old) : [])];
  };
  const [needed, present, ownPage] = await Promise.all([
    history.filesOf(feed),
    remote.list(FILES_FOLDER),
    remote.read(PAGE_FILE),
  ]);
  const ofHolders = await Promise.all(
    history.feeds.filter((one) => one.feed.serial !== base?.feed.serial).map((one) => history.filesOf(one.feed)),
  );
  const kept = new Set([...needed, ...(await Promise.all(earlier.map(filesOfStored))).flat(), ...ofHolders.flat()]);
  const gone = [...chain.slice(earlier.length), ...(base?.feed.earlier ?? [])].filter(({ name }) => !kept.has(name));
  const absent = needed.filter((name) => !present.has(name) && !stored.sources.has(name));
  const hasMoved = base !== undefined && base.feed.url !== site.url;
  const community = communityIn(feed);
  const isOurs = !ownPage || ownPage.includes(PAGE_MARK);
  const page = community && isOurs ? await pageOf(community, feed, allow.includes('test-build')) : undefined;
  const uploads = lackingAmong(stored, present);
  return {
    ...(await changesBetween((base ?? history.feeds[0])?.feed, feed, history)),
    ...signed,
    page,
    stored,
    uploads,
    kept,
    moves: hasMoved ? absent : [],
    unkept: (await Promise.all(gone.map(filesOfStored))).flat().filter((name) => !kept.has(name)),
    isUnchanged:
      isSame &&
      base === history.feeds[0] &&
      Boolean(history.uploaded?.includes(JSON.stringify(base.text))) &&
      builds.every(({ builtAt }) => builtAt < base.feed.serial),
    findings: [
      ...signed.findings,
      ...siteFindings(site, feed, stored, hasMoved ? [] : absent),
      ...(undoes && absent.length > 0
        ? [refusal(`The host no longer has ${counted(absent.length, 'file')} of that release.`)]
        : []),
    ],
  };
}

export function showPlan({ lines, uploads, stored, feed }: Plan, { target }: Site): void {
  console.log(
    lines.length > 0 ? `\nChanges:\n${lines.map((line) => `  ${plain(line)}`).join('\n')}` : '\nNothing has changed.',
  );
  for (const { name } of feed.installers) console.log(`On offer: ${plain(name)}`);
  const bytes = uploads.reduce((sum, name) => sum + (stored.sources.get(name)?.size ?? 0), 0);
  console.log(`To ${plain(target)}: ${counted(uploads.length, 'new file')} (${megabytes(bytes)}), then the feed.\n`);
}
