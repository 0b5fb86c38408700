import { explainDiskError } from '../../core/disk/disk';
import { VerifiedFiles } from '../../core/disk/verified-files';
import { backupName, setAside } from '../../core/packs/backup';
import { PackFinder } from '../../core/packs/pack-finder';
import { folderOfGame } from '../../core/community/games';
import { readRecord } from '../../core/packs/record';
import type { InputOf } from '../../shared/commands';
import { Failed, failureOf } from '../../shared/failure';
import type { Cure, ModList, VersionChoice } from '../../shared/view';
import { chooseMod, listMods } from '../mods/mod-list';
import { setOwnModsAside } from '../mods/own-mods';
import { applyCandidate } from './apply-candidate';
import { firstThatWorks } from './candidates';
import type { PlayContext, PlayRequest } from './context';
import { circumstancesOf, cureFor, remediesFor } from './cures';
import { play } from './play';
import { Workplace } from './workplace';

/** What the player can do to the game folder. Each takes its lock. */
export class GameCommands {
  readonly place: Workplace;
  /** A cure goes on with the Play that it is for. */
  private lastRequest: PlayRequest = { join: true };

  constructor(private readonly context: PlayContext) {
    this.place = new Workplace(context);
  }

  play(request: PlayRequest, signal: AbortSignal): Promise<void> {
    this.lastRequest = request;
    return this.forPlayer(signal, () => play(this.place, request, signal));
  }

  /** The cure on offer, never one that the page names. */
  cureAndPlay(signal: AbortSignal): Promise<void> {
    const { current } = this.context.state;
    const cure = 'cure' in current && current.cure;
    if (!cure) throw new Failed('notOffered');
    return this.forPlayer(signal, async () => {
      this.lastRequest = { ...this.lastRequest, ...(await this.cure(cure)) };
      await play(this.place, this.lastRequest, signal);
    });
  }

  /** Reads every file again, and replaces what is damaged. */
  repair(resetsEdits: boolean, signal: AbortSignal): Promise<void> {
    const { place, context } = this;
    return this.forPlayer(signal, async () => {
      await place.requireUsable(signal);
      await this.cure({ kind: 'repair' });
      const order = place.orderFor(context.preferences.game, { resetsEdits });
      await place.install(order.game, signal, async (installer) => {
        const candidate = await firstThatWorks(installer, order);
        place.noteReady(order.game, { ...candidate, ...(await applyCandidate(candidate, order, installer)) });
      });
      context.state.set({ state: 'idle' });
    });
  }

  moveFolder(parent: string, signal: AbortSignal): Promise<void> {
    return this.forPlayer(signal, async () => {
      if (!(await this.place.spelling.holdsPath(parent))) throw new Failed('unspellableFolder', { subject: parent });
      await this.place.move(parent, signal);
      this.context.state.set({ state: 'idle' });
    });
  }

  listVersions(signal: AbortSignal): Promise<VersionChoice[]> {
    return this.place.use(this.context.preferences.game, signal, ({ versions }) => versions.choices());
  }

  /** While Play is at work, the list is of the pack that Play has found. */
  async listMods(outer: AbortSignal): Promise<ModList> {
    const { place } = this;
    const { preferences, gameFolder, state } = this.context;
    const { game } = preferences;
    const { pack } = game;
    if (!pack) throw new Failed('notOffered');
    const folder = folderOfGame(await gameFolder.open(), game);
    const known = [place.seenPacks.get(game.id), readRecord(folder)?.found];
    const find = (signal: AbortSignal): ReturnType<PackFinder['find']> =>
      place.use(game, signal, ({ options, downloader }) =>
        PackFinder.inGameFolder(folder, { ...options, downloader }, game).find(pack, known),
      );
    const found = await (
      state.isAtWork ? Promise.reject(new Failed('busy')) : place.lock.hold('dialog', find, outer)
    ).catch((error: unknown) => {
      const last = known.find(Boolean);
      if (!last || outer.aborted) throw explainDiskError(error);
      return last;
    });
    place.seenPacks.set(game.id, found);
    return listMods(found.pack, readRecord(folder), preferences.notesOn(game).mods);
  }

  chooseMod(input: InputOf<'chooseMod'>): void {
    const { preferences } = this.context;
    chooseMod(preferences, this.place.seenPacks.get(preferences.game.id)?.pack, input);
  }

  /** Resolves to what it changes about the next Play. */
  private async cure(cure: Cure): Promise<PlayRequest | void> {
    const { preferences, clock, gameFolder } = this.context;
    const { folder } = circumstancesOf(this.context);
    switch (cure.kind) {
      case 'keepPack':
        return { skipsUpdate: true };
      case 'skipBackup':
        return { skipsBackup: true };
      case 'memory':
        return preferences.change({ memoryMb: cure.memoryMb });
      case 'defaultJava':
        return preferences.change({ javaPath: null });
      case 'resetConfig':
        return setAside(folder, cure.file, backupName(clock.now()));
      case 'setAsideMods':
        return void (await setOwnModsAside(folder, clock.now()));
      case 'repair':
        return (await VerifiedFiles.open(await gameFolder.open())).distrust();
    }
  }

  /** Nothing changes under a running game. A failure goes into the state, because the player may be on another screen by then. */
  private async forPlayer(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const { running, state } = this.context;
    if (running.isRunning) throw new Failed('busy');
    await this.place.lock.hold('player', work).catch((error: unknown) => {
      const explained = explainDiskError(error);
      const failure = failureOf(explained);
      // The sign-in form speaks for itself.
      const isNews = signal.aborted
        ? failure.code === 'updateSkipped'
        : !['signInNeeded', 'characterGone'].includes(failure.code);
      const cure = cureFor({ remedies: remediesFor(failure.code) }, circumstancesOf(this.context));
      state.set(isNews ? { state: 'failed', failure, cure } : { state: 'idle' });
      throw explained;
    });
  }
}
