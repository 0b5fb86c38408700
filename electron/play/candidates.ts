// What to start: the new pack, else the installed one, else the installer's. There is no other fallback.
import fs from 'node:fs';
import { folderOfGame, type Game } from '../../core/community/games';
import { explainDiskError, inside } from '../../core/disk/disk';
import { isChosen, type ModChoices } from '../../core/packs/options';
import { type FoundPack, type PackFile, releaseOf } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { isMod } from '../../core/packs/paths';
import { type PackRecord, readRecord, type Release } from '../../core/packs/record';
import { PackUpdate } from '../../core/packs/update';
import { Failed, type Failure, failureOf } from '../../shared/failure';
import { mayBeOlder } from '../../shared/versions';
import type { GameInstaller } from '../install/game-installer';
import type { GamePlan } from '../install/plan/plan';
import { withNeeds } from '../mods/bring-needs';
import { carryChoicesOver } from '../mods/carry-choices';
import type { PlayRequest } from './context';
import { lastRunOf } from './last-run';

/** One game, as the community and the player want it. */
export interface Order extends PlayRequest {
  game: Game;
  /** The same game as the installer had it. */
  builtIn?: Game;
  choices: ModChoices;
  /** For a game whose version the player picks. */
  version?: string;
  javaPath?: string;
  /** A pack that was read a moment ago, and where to tell of a newer one. */
  seen?: FoundPack;
  onFound?(found: FoundPack): void;
}

interface Offer {
  kind: 'new' | 'installed' | 'builtIn';
  found: FoundPack;
  release: Release;
  choices: ModChoices;
  wanted: PackFile[];
}

/** Its mods are staged and its game is installed. The folder that the game reads is as it was. */
export interface Candidate extends Offer {
  folder: string;
  finder: PackFinder;
  plan: GamePlan;
  update?: PackUpdate;
  /** Why it is not the new one. */
  failure?: Failure;
}

const NO_PACK: FoundPack = { pack: { files: [] }, signature: '' };

/** What the folder holds already. A file that is gone and that the game can do without is not fetched again. */
function installedOffer(folder: string, record: PackRecord, choices: ModChoices): Offer {
  const [claimed, unfinished] = [new Set(record.claims.map(({ path }) => path)), new Set(record.pending)];
  const wanted = record.found.pack.files.filter(
    (file) =>
      (isMod(file.path) || unfinished.has(file.path) || fs.existsSync(inside(folder, file.path))) &&
      (!file.option || (claimed.has(file.path) && isChosen(file, choices))),
  );
  return { kind: 'installed', found: record.found, release: record.release, choices, wanted };
}

/** The game's folder, and how its pack is found and staged. */
function packWork(
  installer: GameInstaller,
  order: Order,
): {
  folder: string;
  record?: PackRecord;
  finder: PackFinder;
  offerOf: (kind: Offer['kind'], keys: Game) => Promise<Offer>;
  stage: (offer: Offer, isFallback?: boolean) => Promise<PackUpdate | undefined>;
} {
  const { downloader, options } = installer;
  const folder = folderOfGame(options.folder, order.game);
  fs.mkdirSync(folder, { recursive: true });
  const record = readRecord(folder);
  const finder = PackFinder.inGameFolder(folder, { ...options, downloader }, order.game);
  return {
    folder,
    record,
    finder,
    async offerOf(kind, keys) {
      const found = keys.pack ? await finder.find(keys.pack, [record?.found, order.seen]) : NO_PACK;
      if (kind === 'new') order.onFound?.(found);
      const { version = order.version ?? (await installer.versions.latestRelease()), loader } = releaseOf(
        keys,
        found.pack,
      );
      const choosing = { folder, record, found, downloader, origin: finder.originOf(found), choices: order.choices };
      const choices = await withNeeds({ ...choosing, choices: await carryChoicesOver(choosing) });
      const wanted = found.pack.files.filter((file) => isChosen(file, choices));
      return { kind, found, wanted, choices, release: { version, loader, jvmArgs: keys.jvmArgs, java: keys.java } };
    },
    stage: async ({ found, wanted }, isFallback) =>
      found === NO_PACK && !record
        ? undefined
        : PackUpdate.stage({
            found,
            wanted,
            folder,
            record,
            downloader,
            isFallback,
            resetsEdits: order.resetsEdits,
            origin: finder.originOf(found),
            now: options.clock.now(),
          }),
  };
}

/** Fetches what the next Play will need of the pack. Nothing that the game reads changes. */
export async function stageAhead(installer: GameInstaller, order: Order): Promise<void> {
  const { offerOf, stage } = packWork(installer, order);
  await stage(await offerOf('new', order.game));
}

export async function firstThatWorks(installer: GameInstaller, order: Order): Promise<Candidate> {
  const { options } = installer;
  const { game, builtIn, choices, javaPath } = order;
  const { folder, record, finder, offerOf, stage } = packWork(installer, order);
  const lastRun = lastRunOf(options.folder, game);
  const installed = (): Offer | undefined =>
    record
      ? installedOffer(folder, record, choices)
      : lastRun && { kind: 'installed', found: NO_PACK, release: lastRun, choices, wanted: [] };
  const offers = [
    () =>
      order.skipsUpdate && (record ?? lastRun) ? Promise.reject(new Failed('updateSkipped')) : offerOf('new', game),
    // A player who picked a version wants that one or none.
    () => (order.version ? undefined : installed()),
    () => (builtIn && builtIn.pack !== game.pack ? offerOf('builtIn', builtIn) : undefined),
  ];

  let firstError: Error | undefined;
  const uninstallable = new Set<string>();
  for (const next of offers) {
    let offer: Offer | undefined;
    try {
      offer = await next();
      const name = JSON.stringify([offer?.release.version, offer?.release.loader]);
      if (!offer || uninstallable.has(name)) continue;
      if (firstError && lastRun && mayBeOlder(offer.release.version, lastRun.version)) continue;
      const request = { ...offer.release, javaPath };
      if (offer.wanted.length > 0 && name !== JSON.stringify([lastRun?.version, lastRun?.loader]))
        await installer.announce(request);
      const update = await stage(offer, Boolean(firstError));
      uninstallable.add(name);
      const plan = await installer.install(request);
      return { ...offer, folder, finder, plan, update, failure: firstError && failureOf(explainDiskError(firstError)) };
    } catch (error) {
      // A slow host, or one that trickles on purpose, must not keep the player from what they have.
      if (options.signal.aborted)
        throw !firstError && isUpdate(offer, installed()) ? new Failed('updateSkipped') : error;
      firstError ??= error as Error;
    }
  }
  throw firstError ?? new Failed('unexpected');
}

function isUpdate(offer: Offer | undefined, installed: Offer | undefined): boolean {
  const nameOf = (one?: Offer): string =>
    JSON.stringify([one?.found.signature, one?.release.version, one?.release.loader]);
  return Boolean(installed) && nameOf(offer) !== nameOf(installed);
}
