import { folderOfGame } from '../../core/community/games';
import { explainDiskError, inside } from '../../core/disk/disk';
import { backupName, setAside } from '../../core/packs/backup';
import { choicesFor } from '../../core/packs/options';
import type { FoundPack } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { isMod } from '../../core/packs/paths';
import { readRecord } from '../../core/packs/record';
import type { InputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import { loadersIn } from '../../shared/loaders';
import type { ModList } from '../../shared/view';
import { withDependents, withNeeds } from '../mods/bring-needs';
import { iconOf, listMods } from '../mods/mod-list';
import { addOwnFile, ownFiles, turnOwnFile } from '../mods/own-mods';
import type { Workplace } from './workplace';

/** What the player does in the Mods dialog. A choice among the pack's mods takes effect at the next Play. */
export class ModCommands {
  constructor(private readonly place: Workplace) {}

  private get folder(): string {
    const { gameFolder, preferences } = this.place.context;
    return folderOfGame(gameFolder.path, preferences.game);
  }

  private get seen(): FoundPack | undefined {
    const { game } = this.place.context.preferences;
    return game.pack ? (this.place.seenPacks.get(game.id) ?? readRecord(this.folder)?.found) : undefined;
  }

  /** While Play is at work, the list is of the pack that Play has found. */
  async list(signal: AbortSignal): Promise<ModList> {
    const { place } = this;
    const { preferences, gameFolder, state } = place.context;
    const { game } = preferences;
    await gameFolder.open();
    if (game.pack && !state.isAtWork)
      await place.lock
        .hold('dialog', (held) => place.use(game, held, (installer) => place.findPack(game, installer)), signal)
        .catch((error: unknown) => {
          if (!this.seen || signal.aborted) throw explainDiskError(error);
        });
    while (game.pack && !this.seen && state.isAtWork) await state.nextChange(signal);
    return this.shown();
  }

  private shown(): Promise<ModList> {
    const { preferences } = this.place.context;
    const { folder, seen } = this;
    const { game } = preferences;
    const { pack = { files: [] } } = seen ?? {};
    const version = game.version ?? pack.game;
    const release = version ? { version, loader: loadersIn(game)[0] ?? pack.loader, java: game.java } : undefined;
    return listMods({
      folder,
      pack,
      release,
      origin: seen && PackFinder.originIn(folder, seen),
      choices: preferences.notesOn(game).mods ?? {},
    });
  }

  async choose({ id, isOn }: InputOf<'chooseMod'>): Promise<ModList> {
    const { place, folder, seen: found } = this;
    const { preferences, state, clock } = place.context;
    const { game } = preferences;
    if (this.isOwn(id)) return this.change(() => turnOwnFile(folder, id, isOn, clock.now()));
    if (!found) throw new Failed('notOffered');
    const changes = isOn ? { [id]: true } : withDependents(folder, found.pack, id);
    const choices = choicesFor(found.pack, preferences.notesOn(game).mods ?? {}, changes);
    preferences.note(game, { mods: choices });
    // Play does the same, so here it may fail.
    const bring = (signal: AbortSignal): Promise<void> =>
      place.use(game, signal, async ({ downloader }) => {
        const mods = await withNeeds({
          folder,
          found,
          choices,
          downloader,
          record: readRecord(folder),
          origin: PackFinder.originIn(folder, found),
        });
        if (preferences.notesOn(game).mods === choices) preferences.note(game, { mods });
      });
    if (!state.isAtWork) await place.lock.hold('dialog', bring).catch(() => {});
    return this.shown();
  }

  add({ name, bytes }: InputOf<'addOwnFile'>): Promise<ModList> {
    const { allowOwnMods = true } = this.place.context.preferences.game;
    return this.change(() =>
      addOwnFile(this.folder, name, Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), allowOwnMods),
    );
  }

  remove(id: string): Promise<ModList> {
    if (!this.isOwn(id)) throw new Failed('notOffered');
    return this.change(() => setAside(this.folder, id, backupName(this.place.context.clock.now())));
  }

  async icon(id: string): Promise<string | undefined> {
    return isMod(id) || this.isOwn(id) ? iconOf(inside(this.folder, id)).catch(() => undefined) : undefined;
  }

  private isOwn(id: string): boolean {
    return (['mod', 'resourcePack', 'shader'] as const).some((kind) => ownFiles(this.folder, kind).includes(id));
  }

  private async change(work: () => Promise<void>): Promise<ModList> {
    const { state, running, gameFolder } = this.place.context;
    if (state.isAtWork || !(await running.makeWay())) throw new Failed('gameInUse');
    await gameFolder.open();
    await this.place.lock
      .hold('player', work)
      .catch((error: unknown) => Promise.reject(explainDiskError(error) as Error));
    return this.shown();
  }
}
