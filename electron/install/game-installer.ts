import fs from 'node:fs';
import path from 'node:path';
import type { Clock } from '../../core/async/clock';
import type { Http } from '../../core/net/http';
import { KeptDocuments } from './documents';
import { Downloader } from '../../core/download/downloader';
import { RepublishedFiles } from './republished-files';
import { VerifiedFiles } from '../../core/disk/verified-files';
import type { Count } from '../../core/download/progress-meter';
import { makeDiskMatch } from './steps';
import { noteUse } from './unused-files';
import { sizeOf } from '../../core/disk/copy-tree';
import { storedCopies } from '../../core/disk/wanted-file';
import { ensureAgent } from '../../core/minecraft/agent';
import { type GamePlan, type GameRequest, planGame } from './plan/plan';
import { placeInMinecraftFolder, sourcesOf } from '../../core/minecraft/sources';
import { Versions } from './plan/versions';

export interface InstallerOptions {
  folder: string;
  http: Http;
  clock: Clock;
  mirror?: string;
  /** The official launcher's folder, from which files with the right hash are copied. */
  minecraftFolder?: string;
  /** Folders with packs' files, named by their hash, that need not be downloaded. */
  stores?: string[];
  /** That of earlier work which this goes on with. */
  verified?: VerifiedFiles;
  isGentle?: boolean;
  signal: AbortSignal;
  onProgress?: (count: Count) => void;
}

/** The tools of one install, over the folder that all games share. */
export class GameInstaller {
  readonly downloader: Downloader;
  private readonly incoming: RepublishedFiles;

  private constructor(
    readonly options: InstallerOptions,
    readonly verified: VerifiedFiles,
  ) {
    const { folder, mirror, minecraftFolder } = options;
    const incoming = (this.incoming = new RepublishedFiles(folder));
    const hasIncoming = fs.existsSync(incoming.fileOf(''));
    const hasMinecraft = minecraftFolder !== undefined && fs.existsSync(minecraftFolder);
    this.downloader = new Downloader({
      ...options,
      verified,
      sourcesOf: (url) => sourcesOf(url, mirror),
      copiesOf: ({ file, hash }) => [
        ...storedCopies(options.stores, hash),
        ...(hasIncoming && hash ? [incoming.fileOf(hash)] : []),
        ...(hasMinecraft ? [path.join(minecraftFolder, placeInMinecraftFolder(file.slice(folder.length + 1)))] : []),
      ],
    });
  }

  static async use<T>(options: InstallerOptions, work: (installer: GameInstaller) => Promise<T>): Promise<T> {
    const verified = options.verified ?? (await VerifiedFiles.open(options.folder));
    return work(new GameInstaller(options, verified)).finally(() => verified.save());
  }

  get versions(): Versions {
    return new Versions(this.options.folder, this.downloader);
  }

  agent(): Promise<string> {
    return ensureAgent(this.options.folder, this.downloader, this.options.clock.now());
  }

  install(request: GameRequest): Promise<GamePlan> {
    const { downloader } = this;
    const documents = new KeptDocuments(this.verified);
    return this.incoming.takeUp(documents, async () => {
      const plan = await planGame(request, { folder: this.options.folder, downloader, documents });
      await makeDiskMatch(plan, downloader);
      return plan;
    });
  }

  /** Tells the progress bar what the game will need, so that it does not start over after the mods. */
  async announce(request: GameRequest): Promise<void> {
    const { downloader, verified } = this;
    if (!this.options.onProgress) return;
    const { files } = await planGame(request, {
      folder: this.options.folder,
      downloader,
      documents: new KeptDocuments(verified),
    });
    const laterBytes = sizeOf(await verified.missingAmong(files, downloader.signal));
    downloader.report({ doneBytes: 0, totalBytes: 0, doneFiles: 0, totalFiles: 0, laterBytes });
  }

  /** Fetches what has been published again since it was installed, for the next Play. It changes nothing in use. */
  async lookForRepublished(request: GameRequest): Promise<void> {
    const { downloader, incoming } = this;
    const { files } = await planGame(request, { folder: this.options.folder, downloader, documents: incoming });
    await incoming.stage(files, downloader);
  }

  noteUse({ version, files, made }: GamePlan): Promise<void> {
    return noteUse(this.options.folder, version.id, [...files.map(({ file }) => file), ...made], this.verified);
  }
}
