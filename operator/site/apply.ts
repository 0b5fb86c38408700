// Carries a plan out. Wherever it is cut off, the host's feed has all its files, and the next run finishes the job.
import fs from 'node:fs';
import path from 'node:path';
import { sizeOf } from '../../core/disk/copy-tree';
import { FEED_FILE, FILES_FOLDER, fileUrl } from '../../core/feed/feed-format';
import { describeFailure } from '../community-file';
import { downloaderIn } from '../packs/open-pack';
import { Progress } from '../report';
import { scratchFolder } from '../scratch';
import { PAGE_FILE } from './page';
import { lackingAmong, type Plan } from './plan';
import type { Site } from './site';
import { withLock } from './upload/lock';
import { inLanes, unfinished } from './upload/remote';

/** The stored files that Ashgate has put there and that no feed may name. It is how leftovers are told from the operator's own. */
const JOURNAL = 'ashgate-unfinished.txt';
/** Without these, Git changes files as text, and Jekyll passes some over. */
const HOST_HINTS = { '.gitattributes': '* -text\n', '.nojekyll': '' };

async function fetchMoved({ history, allow }: Site, names: string[], folder: string): Promise<void> {
  const from = history.base?.feed.url ?? '';
  const files = names.map((name) => ({
    file: path.join(folder, name),
    hash: path.parse(name).name,
    urls: [fileUrl(from, name)],
  }));
  await (await downloaderIn(folder)).ensure(files).catch((error: unknown) => {
    if (!allow.includes('lost-installers'))
      throw new Error(
        `The installers could not be carried over from ${from}: ${describeFailure(error)} Build them again, or add --allow=lost-installers`,
      );
  });
}

/** `readBack` runs once the feed is there. If it throws, nothing is pruned. */
export function applyPlan(
  site: Site,
  plan: Plan,
  { writesFeed = true, readBack }: { writesFeed?: boolean; readBack?: (uploaded: string[]) => Promise<void> } = {},
): Promise<void> {
  const { remote, history, desk } = site;
  const scratch = scratchFolder();
  const put = (name: string, text: string): Promise<void> => {
    fs.writeFileSync(path.join(scratch, name), text);
    return remote.write(name, path.join(scratch, name));
  };
  return withLock(remote, site.allow, async () => {
    const [uploaded, top, present, journal] = await Promise.all([
      remote.read(FEED_FILE),
      remote.list(''),
      remote.list(FILES_FOLDER),
      remote.read(JOURNAL),
    ]);
    if (uploaded?.toString() !== history.uploaded)
      throw new Error('Another release was made meanwhile, so nothing was changed. Run this again.');
    const own = lackingAmong(plan.stored, present);
    await plan.stored.copyInto(scratch, own);
    await fetchMoved(site, plan.moves, scratch);
    const uploads = [...own, ...plan.moves.filter((name) => fs.existsSync(path.join(scratch, name)))];
    const doubtful = [...new Set([...String(journal ?? '').split('\n'), ...uploads, ...plan.unkept])].filter((name) =>
      /^[\da-f]{64}(\.\w+)?$/.test(name),
    );
    if (doubtful.length > 0) await put(JOURNAL, doubtful.join('\n'));

    const sized = uploads.map((name) => ({ name, size: fs.statSync(path.join(scratch, name)).size }));
    const [progress, total] = [new Progress('Uploading'), sizeOf(sized)];
    let done = 0;
    await inLanes(remote.lanes, sized, async ({ name, size }) => {
      await remote.write(`${FILES_FOLDER}/${name}`, path.join(scratch, name));
      progress.show((done += size), total);
    }).finally(() => progress.end());
    for (const [name, text] of Object.entries(HOST_HINTS)) if (!top.has(name)) await put(name, text);
    if (plan.page) await put(PAGE_FILE, plan.page);
    if (writesFeed) {
      await put(FEED_FILE, plan.text);
      desk.note({ feed: plan.text, builds: plan.feed.builds });
    }

    await readBack?.(doubtful.filter((name) => plan.kept.has(name)));
    const sent = new Set(uploads);
    const leftovers = doubtful.flatMap((name) => [
      ...(plan.kept.has(name) ? [] : [name]),
      ...(sent.has(name) ? [] : [unfinished(name)]),
    ]);
    await inLanes(
      remote.lanes,
      leftovers.filter((name) => present.has(name)),
      (name) => remote.remove(`${FILES_FOLDER}/${name}`),
    );
    if (doubtful.length > 0 || journal) await remote.remove(JOURNAL);
  });
}
