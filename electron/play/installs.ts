import path from 'node:path';
import { hostOf } from '../../shared/address';
import type { InputOf } from '../../shared/commands';
import { Failed, failureOf } from '../../shared/failure';
import { describeRelease } from '../../shared/loaders';
import type { AppView, ModList, Preferences, VersionChoice } from '../../shared/view';
import type { Clock } from '../../core/async/clock';
import { folderOfGame, type Game } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import type { Log } from '../log/log';
import type { Http } from '../../core/net/http';
import type { GameNotes } from '../storage/records';
import { explainDiskError } from '../../core/disk/disk';
import { KeptDocuments } from '../install/documents';
import { metered } from '../../core/download/progress-meter';
import type { GameFolder } from '../install/game-folder';
import { GameSetup, packFinderFor, type ReadyGame, type Wishes } from './game-setup';
import { hasChanges } from '../../core/packs/changes';
import { differenceTo } from '../../core/packs/difference';
import { choicesFor, isChosen } from '../../core/packs/options';
import { type FoundPack, releaseOf } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import { readRecord } from '../../core/packs/record';
import { findJava } from '../install/plan/own-java';
import { planGame } from '../install/plan/plan';
import type { PlayState } from './play-state';
import { GameInstaller, type InstallerOptions } from '../install/game-installer';

export interface GamePreferences {
  chosen: Preferences;
  game: Game;
  memory: AppView['memory'];
  language: string;
  change(changes: InputOf<'setPreferences'>): Promise<void>;
  notesOn(game: Game): GameNotes;
  note(game: Game, changes: GameNotes): void;
}

export interface InstallDependencies {
  gameFolder: GameFolder;
  minecraftFolder?: string;
  stores?: string[];
  /** The games as the installer had them, before any feed. */
  builtInGames: Game[];
  http: Http;
  clock: Clock;
  preferences: GamePreferences;
  state: PlayState;
  log: Log;
}

/** The community's games on this computer: installing them, and the player's say in their versions and mods. */
export class Installs {
  /** By game id. The pack that the Mods dialog shows, which may not be installed yet. */
  private readonly seen = new Map<string, FoundPack>();

  constructor(private readonly deps: InstallDependencies) {}

  toolsFor({ mirror }: Game): Omit<InstallerOptions, 'signal'> {
    const { gameFolder, http, clock, minecraftFolder, stores } = this.deps;
    return { folder: gameFolder.path, http, clock, minecraftFolder, stores, mirror };
  }

  listVersions(signal: AbortSignal): Promise<VersionChoice[]> {
    return GameInstaller.use({ ...this.toolsFor(this.deps.preferences.game), signal }, ({ versions }) =>
      versions.choices(),
    );
  }

  async install(
    game: Game,
    signal: AbortSignal,
    { needsAgent = false, resetsEdits = false, keepsInstalled = false } = {},
  ): Promise<ReadyGame & { agent?: string }> {
    const { preferences, state, clock, log } = this.deps;
    const { javaPath, gameVersion } = preferences.chosen;
    const { mods: choices = {} } = preferences.notesOn(game);
    const wishes = {
      game,
      choices,
      resetsEdits,
      keepsInstalled,
      version: gameVersion,
      javaPath: javaPath && findJava(javaPath),
    };
    await this.deps.gameFolder.open();
    const ready = await metered(
      clock,
      (progress) => state.set({ state: 'downloading', progress }),
      (onProgress) =>
        GameInstaller.use({ ...this.toolsFor(game), signal, onProgress }, async (installer) => {
          const agent = needsAgent ? await installer.agent() : undefined;
          return { ...(await this.setUp(installer, wishes)), agent };
        }),
    );
    const { found, request, changes, failure } = ready;
    if (game.pack && found) {
      const mods = choicesFor(found.pack, preferences.notesOn(game).mods ?? {});
      preferences.note(game, { mods, release: describeRelease(request.version, request.loader) });
    }
    if (failure) log(`The installed pack was kept: ${Failed.from(failure).message}`);
    if (changes ?? failure) state.report({ changes, failure });
    return ready;
  }

  /** While a feed's host is down or its upload half done, a new player has no installed pack to fall back on, but has the installer's. */
  private setUp(installer: GameInstaller, wishes: Wishes): Promise<ReadyGame> {
    const { id, pack } = wishes.game;
    return new GameSetup(installer, wishes).run(this.seen.get(id)).catch(async (error: unknown) => {
      const failure = failureOf(error);
      const game = this.deps.builtInGames.find((builtIn) => builtIn.id === id && builtIn.pack !== pack);
      const isHostsFault =
        failure.code.startsWith('pack') || (pack && isAddress(pack) && failure.host === hostOf(pack));
      if (!game || !isHostsFault || readRecord(folderOfGame(installer.options.folder, game))) throw error;
      return {
        ...(await new GameSetup(installer, { ...wishes, game }).run().catch(() => Promise.reject(error as Error))),
        failure,
      };
    });
  }

  /** While Play is at work it alone fetches packs, so `mayFetch` is false. */
  async listMods(signal: AbortSignal, mayFetch: boolean): Promise<ModList> {
    const { preferences, gameFolder } = this.deps;
    const { game } = preferences;
    const { pack: location } = game;
    if (!location) throw new Failed('notOffered');
    const record = readRecord(folderOfGame(await gameFolder.open(), game));
    const known = [this.seen.get(game.id), record?.found].filter((found) => found !== undefined);
    const find = (installer: GameInstaller): Promise<FoundPack> => packFinderFor(installer, game).find(location, known);
    const found = await (
      mayFetch ? GameInstaller.use({ ...this.toolsFor(game), signal }, find) : Promise.reject(new Failed('busy'))
    ).catch((error: unknown) => {
      if (!known[0] || signal.aborted) throw explainDiskError(error);
      return known[0];
    });
    this.seen.set(game.id, found);

    const { name, edition, files } = found.pack;
    const { mods = {} } = preferences.notesOn(game);
    const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { sensitivity: 'base', numeric: true });
    return {
      title: [name, edition].filter(Boolean).join(' '),
      optional: files
        .flatMap((file) =>
          file.option
            ? {
                id: file.path,
                name: file.option.name,
                description: file.option.description,
                isOn: isChosen(file, mods),
              }
            : [],
        )
        .sort((a, b) => byName(a.name, b.name)),
      required: files
        .filter((file) => !file.option && isMod(file.path))
        .map((file) => path.posix.basename(file.path))
        .sort(byName),
      lastChanges: record?.changes && hasChanges(record.changes) ? record.changes : undefined,
    };
  }

  /** Takes effect at the next Play. */
  chooseMod({ id, isOn }: InputOf<'chooseMod'>): void {
    const { preferences } = this.deps;
    const { game } = preferences;
    const pack = this.seen.get(game.id)?.pack;
    if (!pack) throw new Failed('notOffered');
    preferences.note(game, { mods: choicesFor(pack, preferences.notesOn(game).mods ?? {}, { [id]: isOn }) });
  }
}
