import fs from 'node:fs';
import path from 'node:path';
import { BACKUP_FOLDER } from '../../core/community/games';
import type { Pack, PackFile } from '../../core/packs/pack';
import { safePath, STORE_FOLDER } from '../../core/packs/paths';
import { PackRecord, pendingAfter, readRecord, type Release } from '../../core/packs/record';
import { PackUpdate } from '../../core/packs/update';
import { parseJson } from '../../core/parse/json';
import { shortHash } from '../../core/parse/short-hash';
import { downloaderIn } from '../packs/open-pack';
import { showCountdown } from '../report';
import { scratchFolder } from '../scratch';
import { inLanes, type Remote, unfinished } from '../site/upload/remote';
import { cacheFolder } from '../system/cache';
import { Mirror } from './mirror';

const RECORD = `${STORE_FOLDER}/pack.json`;

/** The server's own, whatever a pack holds, and what only a player's game reads. */
const NOT_FOR_SERVERS =
  /^(plugins|saves|world(_nether|_the_end)?|resourcepacks|texturepacks|shaderpacks|screenshots)\/|^(server\.properties|eula\.txt|(ops|whitelist|banned-\w+)\.json|options\w*\.txt|servers\.dat)$/i;

export interface ServerPlan {
  writes: string[];
  removals: string[];
  backups: string[];
  /** Mods on the server that are not the pack's. */
  strangers: string[];
  apply(): Promise<void>;
}

/** A world is any folder with a level.dat, whatever server.properties calls it. */
async function withoutServersOwn(remote: Remote, files: PackFile[]): Promise<PackFile[]> {
  const topOf = ({ path: file }: PackFile): string => file.split('/', 1).join();
  const worlds = new Set(files.filter(({ path: file }) => /^[^/]+\/level\.dat$/.test(file)).map(topOf));
  for (const top of new Set(files.filter(({ path: file }) => file.includes('/')).map(topOf)))
    if ((await remote.list(top)).has('level.dat')) worlds.add(top);
  return files.filter((file) => !NOT_FOR_SERVERS.test(file.path) && !worlds.has(topOf(file)));
}

/** Changes nothing on the server until `apply`. */
export async function planServer(
  remote: Remote,
  target: string,
  { pack, origin, release }: { pack: Pack; origin?: string; release: Release },
): Promise<ServerPlan> {
  const mirror = new Mirror(remote, cacheFolder(`servers/${shortHash(target)}`));
  const { folder } = mirror;
  const wanted = await withoutServersOwn(remote, pack.files);
  const recordText = String((await remote.read(RECORD)) ?? '');
  const record = parseJson(PackRecord, recordText);
  for (const claim of record?.claims ?? []) safePath(claim.path);
  await mirror.pull([...wanted, ...(record?.claims ?? [])].map((file) => file.path));
  const before = await mirror.contents();

  // The record lies on the server, so it holds nothing of the operator's own computer.
  const found = {
    pack: { name: pack.name, edition: pack.edition, files: [] },
    signature: shortHash(JSON.stringify(wanted.map(({ hash }) => hash))),
  };
  const downloader = await downloaderIn(folder, {
    onProgress: ({ doneFiles, totalFiles }) => showCountdown(totalFiles - doneFiles),
  });
  const update = await PackUpdate.stage({ found, wanted, folder, record, origin, downloader, now: Date.now() });
  await update.apply(release);
  await update.clearUp();

  const after = await mirror.contents();
  const changed = [...after.keys()].filter(
    (name) => after.get(name) !== before.get(name) && !name.startsWith(STORE_FOLDER),
  );
  const isBackup = (name: string): boolean => name.startsWith(`${BACKUP_FOLDER}/`);
  const [backups, writes] = [changed.filter(isBackup), changed.filter((name) => !isBackup(name))];
  const removals = [...before.keys()].filter((name) => !after.has(name));
  const jars = [...(await remote.list('mods')).keys()].map((name) => `mods/${name}`);
  const next = readRecord(folder);

  async function apply(): Promise<void> {
    if (!next) return;
    // As on a player's computer: while files change, the record claims both the old and the new.
    const widened = path.join(scratchFolder(), 'record');
    const claims = [...(record?.claims ?? []), ...next.claims];
    const send = (name: string): Promise<void> => remote.write(name, mirror.at(name));
    await inLanes(remote.lanes, backups, send);
    fs.writeFileSync(widened, JSON.stringify({ ...next, claims, pending: pendingAfter(record, writes) }));
    await remote.write(RECORD, widened);
    await inLanes(
      remote.lanes,
      [...removals, ...(record?.pending ?? []).map((name) => unfinished(safePath(name)))],
      (name) => remote.remove(name),
    );
    let left = writes.length;
    await inLanes(remote.lanes, writes, (name) => send(name).then(() => showCountdown(--left)));
    await send(RECORD);
  }
  return {
    writes,
    removals,
    backups,
    apply,
    strangers: jars.filter((name) => name.endsWith('.jar') && !before.has(name)),
  };
}
