import { explainDiskError } from '../../core/disk/disk';
import { VerifiedFiles } from '../../core/disk/verified-files';
import { backupName, setAside } from '../../core/packs/backup';
import { choicesFor } from '../../core/packs/options';
import { readRecord } from '../../core/packs/record';
import { Failed, failureOf } from '../../shared/failure';
import type { Cure, VersionChoice } from '../../shared/view';
import { withDependents } from '../mods/bring-needs';
import { OwnModFault } from '../mods/check-own-mods';
import { ownMods, turnOwnFile } from '../mods/own-mods';
import { setWrittenConfigsAside } from '../mods/written-configs';
import { applyCandidate, clearUpAfter } from './apply-candidate';
import { candidateAtHand } from './at-hand';
import { BringCommands } from './bring-commands';
import { firstThatWorks } from './candidates';
import type { PlayContext, PlayRequest } from './context';
import { type Outcome, outcomeOf } from './crash/outcome';
import { circumstancesOf, curesFor, remediesFor } from './cures';
import { ModCommands } from './mod-commands';
import { play } from './play';
import type { Ending } from './running-game';
import { Workplace } from './workplace';

/** What the player can do to the game folder. Each takes its lock. */
export class GameCommands {
  readonly place: Workplace;
  readonly mods: ModCommands;
  readonly bringing: BringCommands;
  lastCrash: Outcome | undefined;
  /** A cure goes on with the Play that it is for. */
  private lastRequest: PlayRequest = { join: true };

  constructor(private readonly context: PlayContext) {
    this.place = new Workplace(context);
    this.mods = new ModCommands(this.place);
    this.bringing = new BringCommands(this.place);
  }

  play(request: PlayRequest, signal: AbortSignal): Promise<void> {
    this.lastRequest = request;
    return this.forPlayer(signal, () => play(this.place, request, signal));
  }

  /** The page says only which of the cures on offer. */
  cureAndPlay(kind: string, signal: AbortSignal): Promise<void> {
    const { current } = this.context.state;
    const cure = 'cures' in current && current.cures.find((one) => one.kind === kind);
    if (!cure) throw new Failed('notOffered');
    return this.forPlayer(signal, async () => {
      this.lastRequest = { ...this.lastRequest, triesOwnMods: false, ...(await this.cure(cure)) };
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
      await place.install(order.game, signal, undefined, async (installer) => {
        const candidate = await firstThatWorks(installer, order);
        place.noteReady(order, { ...candidate, ...(await applyCandidate(candidate, order, installer)) });
        await clearUpAfter(candidate, installer);
        if (resetsEdits) await setWrittenConfigsAside(candidate.folder, context.clock.now());
      });
      context.notices.raise(resetsEdits ? 'modSettingsReset' : 'repaired');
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

  /** Looks the folder over once while the player reads the news, so that at Play its lists are parsed already. */
  async getReady(): Promise<void> {
    const { place } = this;
    await place.lock.hold('background', (signal) => candidateAtHand(place, {}, signal));
    await place.javaEnvironment();
  }

  listVersions(signal: AbortSignal): Promise<VersionChoice[]> {
    return this.place.use(this.context.preferences.game, signal, ({ versions }) => versions.choices());
  }

  async showEnding(ending: Ending): Promise<void> {
    const { state } = this.context;
    const outcome = await outcomeOf(this.context, ending);
    if (!outcome || state.isAtWork) return;
    this.lastCrash = outcome;
    state.set({ state: 'crashed', ...outcome.crash });
  }

  private async turnOff(files: string[]): Promise<void> {
    const { preferences, clock, notices } = this.context;
    const { game } = preferences;
    const { folder } = circumstancesOf(this.context);
    const [own, pack = { files: [] }] = [ownMods(folder), readRecord(folder)?.found.pack];
    for (const file of files) {
      if (own.includes(file)) await turnOwnFile(folder, file, false, clock.now());
      else
        preferences.note(game, {
          mods: choicesFor(pack, preferences.notesOn(game).mods ?? {}, withDependents(folder, pack, file)),
        });
    }
    notices.raise('modsTurnedOff');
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
        return this.turnOff(ownMods(folder));
      case 'turnOff':
        return this.turnOff([cure.file]);
      case 'playAnyway':
        return { triesOwnMods: true };
      case 'repair':
        return (await VerifiedFiles.open(await gameFolder.open())).distrust();
    }
  }

  /** Nothing changes under a running game. A failure goes into the state, because the player may be on another screen by then. */
  private async forPlayer(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const { running, state } = this.context;
    if (!(await running.makeWay())) throw new Failed('busy');
    await this.place.lock.hold('player', work).catch((error: unknown) => {
      const explained = explainDiskError(error);
      const failure = failureOf(explained);
      // The sign-in form speaks for itself.
      const isNews = signal.aborted
        ? failure.code === 'updateSkipped'
        : !['signInNeeded', 'characterGone'].includes(failure.code);
      const culprit = error instanceof OwnModFault ? error.culprit : undefined;
      const cures = curesFor({ remedies: remediesFor(failure.code), culprit }, circumstancesOf(this.context));
      state.set(isNews ? { state: 'failed', failure, culprit, cures } : { state: 'idle' });
      throw explained;
    });
  }
}
