import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { breathe, mapInSlices } from '../async/breathe';
import { inside, moveFile, requireSpace } from '../disk/disk';
import type { Downloader } from '../download/downloader';
import { Tally } from '../download/progress-meter';
import { copyIfRight } from '../download/transfer';
import { hashOf, type WantedFile } from '../disk/wanted-file';
import { eachOwnFile, verifiedBytes } from './entries';
import type { PackFile } from './pack';
import { STORE_FOLDER } from './paths';
import type { Claim } from './record';
import { explainPackDownload, keepOnly } from './web-tree';

/** Where an update's files wait, whole and checked, until the game's folder changes. */
export class Staging {
  private readonly folder: string;

  constructor(
    private readonly gameFolder: string,
    private readonly downloader: Downloader,
  ) {
    this.folder = path.join(gameFolder, STORE_FOLDER, 'staging');
  }

  /** The same name at the next Play, so that nothing is fetched twice. */
  fileOf({ path: file, hash }: PackFile): string {
    return path.join(this.folder, hashOf(`${hash} ${file}`));
  }

  /** `installed` may hold some of the files under other names. */
  async fill(files: PackFile[], origin: string | undefined, installed: Claim[]): Promise<void> {
    if (files.length === 0) return;
    const lost = files.find(({ urls }) => urls?.length === 0);
    if (lost) throw new Failed('packNoAddress', { subject: lost.path });
    const { downloader } = this;
    const { verified, signal } = downloader;
    const wantedOf = (file: PackFile): WantedFile => ({
      file: this.fileOf(file),
      name: file.path,
      hash: file.hash,
      urls: file.urls ?? [],
      size: file.size,
      isSizeRough: true,
    });
    fs.mkdirSync(this.folder, { recursive: true });
    const twins = new Map(installed.map((claim) => [claim.hash, claim.path]));
    const missing: PackFile[] = [];
    for (const file of files) {
      const [entry] = await verified.missingAmong([wantedOf(file)], signal);
      const twin = twins.get(file.hash);
      if (entry && !(twin && (await copyIfRight(inside(this.gameFolder, twin), { ...entry, size: undefined }))))
        missing.push(file);
    }
    requireSpace(
      this.folder,
      missing.reduce((sum, { size = 0 }) => sum + size, 0),
    );

    const own = missing.filter(({ urls }) => !urls);
    const tally =
      own.length > 0 ? new Tally(own, (count) => downloader.report({ ...count, phase: 'pack' })) : undefined;
    await eachOwnFile(origin, own, async (file, entry) => {
      signal.throwIfAborted();
      await fsp.writeFile(this.fileOf(file), verifiedBytes(entry, file));
      tally?.finish(file);
    });
    await downloader
      .ensure(
        await mapInSlices(
          missing.filter(({ urls }) => urls),
          wantedOf,
        ),
        { phase: 'pack' },
      )
      .catch(explainPackDownload);
  }

  /** Deletes by renaming, which waits out a virus scanner. A file that is already gone under another spelling is no fault. */
  async discard(file: string): Promise<void> {
    await breathe();
    fs.mkdirSync(this.folder, { recursive: true });
    if (fs.existsSync(file)) await moveFile(file, path.join(this.folder, `old-${hashOf(file)}`));
  }

  /** With what has arrived of them so far. */
  async keepOnlyFor(files: PackFile[]): Promise<void> {
    const isEmpty = !fs.existsSync(this.folder) || fs.readdirSync(this.folder).length === 0;
    const names = isEmpty ? [] : await mapInSlices(files, (file) => path.basename(this.fileOf(file)));
    await keepOnly(this.folder, new Set(names.flatMap((name) => [name, `${name}.part`])), this.downloader.verified);
  }
}
