import { mergeChanges, NO_CHANGES } from '../../core/packs/changes';
import { Staging } from '../../core/packs/staging';
import type { PackReport } from '../../shared/view';
import type { GameInstaller } from '../install/game-installer';
import { carryRenamesOver } from '../mods/carry-renames';
import { setOwnModsAside } from '../mods/own-mods';
import type { Candidate, Order } from './candidates';
import { lastRunOf, noteRun } from './last-run';
import { offerServer } from './launch/server-list';
import { backUpWorlds } from './world-backup';

/** The only step that changes what the game reads. Resolves to what the player should be told. */
export async function applyCandidate(
  { kind, folder, release, update, failure }: Candidate,
  { game, builtIn, skipsBackup }: Order,
  { options, downloader }: GameInstaller,
): Promise<PackReport> {
  const now = options.clock.now();
  const last = lastRunOf(options.folder, game);
  // The installer's pack may lack mods that the worlds have come to use.
  const risksWorlds =
    last && (last.version !== release.version || last.loader?.id !== release.loader?.id || kind === 'builtIn');
  const worldsBackedUp = Boolean(
    risksWorlds && !skipsBackup && (await backUpWorlds(folder, last.version, now, downloader)),
  );

  if (update) await carryRenamesOver(folder, update.difference);
  const changes = await update?.apply(release);
  await noteRun(folder, release);
  if (game.server) await offerServer(folder, game.name, game.server, builtIn?.server);
  const backups = game.allowOwnMods === false ? await setOwnModsAside(folder, now) : [];
  return {
    failure,
    worldsBackedUp,
    changes: backups.length > 0 ? mergeChanges(changes ?? NO_CHANGES, { ...NO_CHANGES, backups }) : changes,
  };
}

/** Deletes what the update replaced, which the game need not wait for. After a fallback it is all still wanted. */
export async function clearUpAfter(
  { kind, folder, finder, found }: Candidate,
  { downloader }: GameInstaller,
): Promise<void> {
  if (kind !== 'new') return;
  await new Staging(folder, downloader).keepOnlyFor([]);
  await finder.with(downloader).keepOnlyFor([found]);
}
