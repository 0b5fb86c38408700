import fs from 'node:fs';
import path from 'node:path';
import { Failed, type Failure, failureOf } from '../../shared/failure';
import type { PackReport } from '../../shared/view';
import { folderOfGame, type Game } from '../../core/community/games';
import { explainDiskError, inside } from '../../core/disk/disk';
import { offerServer } from './launch/server-list';
import { backupName, setAside } from '../../core/packs/backup';
import { mergeChanges, NO_CHANGES } from '../../core/packs/changes';
import { isChosen, type ModChoices } from '../../core/packs/options';
import { ownMods } from '../mods/own-mods';
import { type FoundPack, type Pack, type PackFile, releaseOf } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { isMod, STORE_FOLDER } from '../../core/packs/paths';
import { type PackRecord, readRecord } from '../../core/packs/record';
import { PackUpdate } from '../../core/packs/update';
import type { GamePlan, GameRequest } from '../install/plan/plan';
import type { GameInstaller } from '../install/game-installer';

export interface Wishes {
  game: Game;
  choices: ModChoices;
  /** For a game whose version the player picks. */
  version?: string;
  javaPath?: string;
  resetsEdits?: boolean;
  /** The player would rather not wait for the new pack. */
  keepsInstalled?: boolean;
}

export interface ReadyGame extends PackReport {
  /** The game's own folder. */
  folder: string;
  request: GameRequest & Release;
  plan: GamePlan;
  found?: FoundPack;
  /** The address of a pack whose host was too slow to wait for. */
  lateAddress?: string;
}

type Release = PackRecord['release'];

const NO_PACK: FoundPack = { pack: { files: [] }, signature: '' };

export function packFinderFor({ options, downloader }: GameInstaller, game: Game): PackFinder {
  return new PackFinder(path.join(folderOfGame(options.folder, game), STORE_FOLDER, 'downloads'), {
    ...options,
    downloader,
  });
}

/** Makes one game ready to start. Its pack is staged first and applied last, so a failure in between changes nothing. */
export class GameSetup {
  private readonly folder: string;
  private readonly record: PackRecord | undefined;
  private readonly finder: PackFinder;

  constructor(
    private readonly installer: GameInstaller,
    private readonly wishes: Wishes,
  ) {
    this.folder = folderOfGame(installer.options.folder, wishes.game);
    this.record = readRecord(this.folder);
    this.finder = packFinderFor(installer, wishes.game);
  }

  /** `seen` is a pack that was read a moment ago. */
  async run(seen?: FoundPack): Promise<ReadyGame> {
    const { folder, finder, record } = this;
    const { game, choices } = this.wishes;
    fs.mkdirSync(folder, { recursive: true });
    let release: Release | undefined;
    let ready: ReadyGame;
    let update: PackUpdate | undefined;
    try {
      if (record && this.wishes.keepsInstalled) throw new Failed('updateSkipped');
      const known = [record?.found, seen].filter((found) => found !== undefined);
      const found = game.pack ? await finder.find(game.pack, known) : NO_PACK;
      if (game.pack || record) update = await this.stage(found, (file) => isChosen(file, choices));
      release = await this.releaseFor(found.pack);
      ready = await this.install(release, found);
    } catch (error) {
      const failure = failureOf(explainDiskError(error));
      // Trying the same release again would only double the wait.
      if (!record || failure.code === 'cancelled' || JSON.stringify(release) === JSON.stringify(record.release))
        throw error;
      [update, ready] = await this.keepInstalled(record, failure).catch(() => Promise.reject(error as Error));
    }

    const { version, loader, jvmArgs } = ready.request;
    const changes = await update?.apply({ version, loader, jvmArgs });
    if (!ready.failure) update?.clearUp();
    if (ready.found && !ready.failure && !finder.wasLate) finder.keepOnlyFor(ready.found);
    if (game.server) await offerServer(folder, game.name, game.server);
    const backups = game.allowOwnMods === false ? await this.setOwnModsAside() : [];
    return {
      ...ready,
      changes: backups.length > 0 ? mergeChanges(changes ?? NO_CHANGES, { ...NO_CHANGES, backups }) : changes,
      lateAddress: finder.wasLate ? game.pack : undefined,
    };
  }

  /** A new pack that cannot be had does not keep the player from the one that they have. */
  private async keepInstalled(
    { found, release, claims, pending = [] }: PackRecord,
    failure: Failure,
  ): Promise<[PackUpdate, ReadyGame]> {
    const installed = new Set(claims.map((claim) => claim.path));
    const unfinished = new Set(pending);
    // Fetching it again may be what failed, and the game starts without it.
    const isDispensable = ({ path: file }: PackFile): boolean =>
      !isMod(file) && !unfinished.has(file) && !fs.existsSync(inside(this.folder, file));
    const update = await this.stage(
      found,
      (file) =>
        !isDispensable(file) && (!file.option || (installed.has(file.path) && isChosen(file, this.wishes.choices))),
    );
    return [update, { ...(await this.install(release, found)), failure }];
  }

  private stage(found: FoundPack, isWanted: (file: PackFile) => boolean): Promise<PackUpdate> {
    const { downloader, options } = this.installer;
    return PackUpdate.stage({
      found,
      downloader,
      folder: this.folder,
      record: this.record,
      origin: this.finder.originOf(found),
      wanted: found.pack.files.filter(isWanted),
      resetsEdits: this.wishes.resetsEdits,
      now: options.clock.now(),
    });
  }

  private async releaseFor(pack: Pack): Promise<Release> {
    const { version, loader } = releaseOf(this.wishes.game, pack);
    return {
      version: version ?? this.wishes.version ?? (await this.installer.versions.latestRelease()),
      loader,
      jvmArgs: this.wishes.game.jvmArgs,
    };
  }

  private async install(release: Release, found: FoundPack): Promise<ReadyGame> {
    const request = { ...release, javaPath: this.wishes.javaPath };
    return { folder: this.folder, request, found, plan: await this.installer.install(request) };
  }

  private async setOwnModsAside(): Promise<string[]> {
    const mods = ownMods(this.folder);
    for (const file of mods) await setAside(this.folder, file, backupName(this.installer.options.clock.now()));
    return mods;
  }
}
