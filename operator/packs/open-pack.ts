import { systemClock } from '../../core/async/clock';
import type { Game } from '../../core/community/games';
import { explainDiskError } from '../../core/disk/disk';
import { VerifiedFiles } from '../../core/disk/verified-files';
import { Downloader } from '../../core/download/downloader';
import type { Side } from '../../core/mods/facts';
import type { Pack } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { Selection } from '../../core/packs/selection';
import { http } from '../http';
import { scratchFolder } from '../scratch';
import type { Memory } from './memory';
import { jarsIn } from './unaddressed';

export interface OpenPack {
  pack: Pack;
  format: PackFinder['format'];
  /** The folder or zip with the pack's own files. */
  origin: string | undefined;
  selection: Selection;
}

export async function downloaderIn(
  folder: string,
  more: Partial<ConstructorParameters<typeof Downloader>[0]> = {},
): Promise<Downloader> {
  const verified = await VerifiedFiles.open(folder);
  return new Downloader({ http, clock: systemClock, verified, signal: new AbortController().signal, ...more });
}

/** Reads a pack with the app's own code. */
export async function openPack(game: Game & { pack: string }, side: Side, memory: Memory): Promise<OpenPack> {
  const folder = scratchFolder();
  const selection = new Selection(game);
  const reading = { side, selection, hashOfEntry: memory.hashOf, jarsAtHand: () => jarsIn(game.jars, memory) };
  const finder = new PackFinder(folder, { http, clock: systemClock, downloader: await downloaderIn(folder) }, reading);
  const found = await finder
    .find(game.pack)
    .catch((error: unknown) => Promise.reject(explainDiskError(error) as Error));
  return { pack: found.pack, format: finder.format, origin: finder.originOf(found), selection };
}
