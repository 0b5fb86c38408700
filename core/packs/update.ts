import fs from 'node:fs';
import path from 'node:path';
import type { PackChanges } from '../../shared/view';
import { breathe } from '../async/breathe';
import { inside, moveFile, statIfPresent } from '../disk/disk';
import type { Downloader } from '../download/downloader';
import { hashOfFile } from '../disk/wanted-file';
import { backupName, obstacleTo, setAside } from './backup';
import { describeChanges, mergeChanges, NO_CHANGES } from './changes';
import { type Difference, differenceTo, groupBy, holds, type Inspection } from './difference';
import type { FoundPack, PackFile } from './pack';
import { foldPath, isMod } from './paths';
import { type Claim, type PackRecord, pendingAfter, writeRecord } from './record';
import { Staging } from './staging';

export interface UpdateRequest extends Inspection {
  downloader: Downloader;
  found: FoundPack;
  /** The folder or zip with the pack's own files. */
  origin: string | undefined;
  /** The pack's files, less the optional ones that are off. */
  wanted: PackFile[];
  /** What has arrived of a newer pack is kept for the next attempt. */
  isFallback?: boolean;
  now: number;
}

/**
 * Brings a game's folder up to a pack. `stage` changes nothing that the game reads. `apply` first widens the record to
 * both the old files and the new, so wherever it is cut short, the next update knows each file and has all that it needs.
 */
export class PackUpdate {
  private constructor(
    private readonly request: UpdateRequest,
    private readonly staging: Staging,
    readonly difference: Difference,
  ) {}

  static async stage(request: UpdateRequest): Promise<PackUpdate> {
    const { folder, downloader, wanted, origin, record } = request;
    const staging = new Staging(folder, downloader);
    const difference = await differenceTo(wanted, request);
    // An update that was cut short may still need its own files.
    if (!request.isFallback)
      await staging.keepOnlyFor([...difference.writes, ...(record?.pending ? record.found.pack.files : [])]);
    await staging.fill(difference.writes, origin, record?.claims ?? []);
    return new PackUpdate(request, staging, await withoutRehashed(difference, staging, request));
  }

  /** Resolves to what the player should be told. */
  async apply(release: PackRecord['release']): Promise<PackChanges | undefined> {
    const { folder, record, found, downloader } = this.request;
    const { kept, writes, outdated } = this.difference;
    const claims = [
      ...kept,
      ...writes.filter(({ preserve }) => !preserve).map(({ path: file, hash }) => ({ path: file, hash })),
    ];
    const next = { found, release, claims, changes: record?.changes };
    if (writes.length + outdated.length === 0 && !record?.pending) {
      const isSame =
        record?.found.signature === found.signature &&
        record.claims.length === claims.length &&
        JSON.stringify(record.release) === JSON.stringify(release);
      if (!isSame) await writeRecord(folder, next);
      return undefined;
    }

    const { untouched, edited } = await this.sortOutdated();
    const earlier = (record?.pending && record.changes) || NO_CHANGES;
    const changesWith = (backups: string[]): PackChanges =>
      mergeChanges(
        earlier,
        describeChanges(record ? this.difference : { kept, writes: [], outdated }, found.pack.edition, backups),
      );
    await writeRecord(folder, {
      ...next,
      claims: [...outdated, ...claims],
      pending: pendingAfter(
        record,
        writes.map((file) => file.path),
      ),
      changes: changesWith(edited),
    });

    const refilled = new Set(writes.map((file) => path.posix.dirname(file.path)));
    const occasion = backupName(this.request.now);
    for (const file of edited) if (fs.existsSync(inside(folder, file))) await setAside(folder, file, occasion);
    for (const file of untouched) await this.staging.discard(inside(folder, file));
    for (const file of [...edited, ...untouched]) {
      await breathe();
      downloader.verified.forget(inside(folder, file));
      if (!refilled.has(path.posix.dirname(file))) removeEmptyFolders(folder, file);
    }
    const backups = [...edited];
    for (const file of writes) {
      await breathe();
      const obstacle = obstacleTo(folder, file.path);
      if (obstacle) await setAside(folder, obstacle, occasion).then(() => backups.push(obstacle));
      await this.place(file);
    }
    const changes = changesWith(backups);
    await writeRecord(folder, { ...next, changes });
    return record || backups.length > 0 ? changes : undefined;
  }

  clearUp(): Promise<void> {
    return this.staging.keepOnlyFor([]);
  }

  private async sortOutdated(): Promise<{ untouched: string[]; edited: string[] }> {
    const { request } = this;
    const sorted = { untouched: [] as string[], edited: [] as string[] };
    const byPlace = groupBy(this.difference.outdated, (claim) => foldPath(claim.path));
    for (const file of new Set(this.difference.outdated.map((claim) => claim.path))) {
      await breathe();
      if (!statIfPresent(inside(request.folder, file))?.isFile()) continue;
      let isOurs = false;
      // Under any spelling, since two of them can be one file.
      for (const { hash, isAdopted } of byPlace.get(foldPath(file)) ?? [])
        isOurs ||= !isAdopted && (await holds(request, { path: file, hash }));
      sorted[isOurs ? 'untouched' : 'edited'].push(file);
    }
    return sorted;
  }

  private async place(file: PackFile): Promise<void> {
    const { folder, downloader } = this.request;
    const [staged, target] = [this.staging.fileOf(file), inside(folder, file.path)];
    fs.mkdirSync(path.dirname(target), { recursive: true });
    await moveFile(staged, target);
    downloader.verified.forget(staged);
    if (isMod(file.path)) downloader.verified.record({ file: target, hash: file.hash, urls: [] });
  }
}

/** A pack that only names a file by another kind of hash has not changed it, so the player's edits stay. */
async function withoutRehashed(
  { kept, writes, outdated }: Difference,
  staging: Staging,
  { folder, record, resetsEdits }: UpdateRequest,
): Promise<Difference> {
  const claims = groupBy(outdated, (claim) => claim.path);
  const same = new Map<string, Claim>();
  const pending = new Set(record?.pending);
  for (const file of resetsEdits ? [] : writes.filter((write) => !pending.has(write.path))) {
    const [old] = claims.get(file.path) ?? [];
    if (
      !old ||
      old.hash.length === file.hash.length ||
      isMod(file.path) ||
      !statIfPresent(inside(folder, file.path))?.isFile()
    )
      continue;
    if ((await hashOfFile(staging.fileOf(file), old.hash)) === old.hash)
      same.set(file.path, { ...old, hash: file.hash });
  }
  const differs = (file: { path: string }): boolean => !same.has(file.path);
  return { kept: [...kept, ...same.values()], writes: writes.filter(differs), outdated: outdated.filter(differs) };
}

function removeEmptyFolders(folder: string, file: string): void {
  try {
    for (let place = path.posix.dirname(file); place !== '.'; place = path.posix.dirname(place)) {
      // Windows would remove a link to a folder that is not empty.
      if (fs.lstatSync(inside(folder, place)).isSymbolicLink()) return;
      fs.rmdirSync(inside(folder, place));
    }
  } catch {
    // It still holds something.
  }
}
