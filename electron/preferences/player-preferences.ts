import { totalmem } from 'node:os';
import type { InputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import { chooseLanguage } from '../../shared/languages';
import type { AppView, Preferences } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import type { CurrentCommunity } from '../../core/community/current';
import { type Game, gamesFor } from '../../core/community/games';
import { MAX_MEMORY_MB, MIN_MEMORY_MB } from '../../core/community/schema';
import type { GameNotes } from '../storage/records';
import type { Settings } from '../storage/settings';

type Changes = InputOf<'setPreferences'>;

interface Dependencies {
  settings: Settings;
  community: CurrentCommunity;
  accounts: Pick<AccountService, 'active'>;
  languageFlag?: string;
  systemLanguages(): string[];
}

/** What the player has chosen, and what holds where they have not. */
export class PlayerPreferences {
  constructor(private readonly deps: Dependencies) {}

  /** For the game that is chosen. */
  get chosen(): Preferences {
    return this.chosenFor(this.game);
  }

  chosenFor(game: Game): Preferences {
    const { memoryMb, javaPath, gameVersion, ...general } = this.deps.settings.data.preferences;
    return { ...general, ...(this.notesOn(game).preferences ?? { memoryMb, javaPath, gameVersion }) };
  }

  get memoryMb(): number {
    return this.chosen.memoryMb ?? this.memory.defaultMb;
  }

  get language(): string {
    const { languageFlag, community, accounts } = this.deps;
    return chooseLanguage([
      this.deps.settings.data.preferences.language,
      languageFlag,
      community.value.language,
      ...this.deps.systemLanguages(),
      // Last, because many servers give every user the site's own language.
      accounts.active?.preferredLanguage,
    ]);
  }

  get games(): [Game, ...Game[]] {
    return gamesFor(this.deps.community.value, this.deps.accounts.active);
  }

  get game(): Game {
    const { games } = this;
    return games.find(({ id }) => id === this.deps.settings.data.preferences.gameId) ?? games[0];
  }

  notesOn({ id }: Game): GameNotes {
    const { games = {} } = this.deps.settings.data;
    return (Object.hasOwn(games, id) && games[id]) || {};
  }

  note(game: Game, changes: GameNotes): void {
    const { settings } = this.deps;
    settings.update({ games: { ...settings.data.games, [game.id]: { ...this.notesOn(game), ...changes } } });
  }

  /** The community's wish, but never so much that the system is left without memory. */
  get memory(): AppView['memory'] {
    const maxMb = Math.min(Math.floor(totalmem() / 2 ** 20), MAX_MEMORY_MB);
    const wishedMb = this.game.memoryMb ?? (maxMb > 7000 ? 4096 : 2048);
    return { minMb: MIN_MEMORY_MB, defaultMb: Math.min(wishedMb, Math.floor((maxMb * 0.75) / 256) * 256), maxMb };
  }

  /** Refuses what Play would, and changes nothing. */
  async checked(changes: Changes): Promise<Changes> {
    const { game, chosen } = this;
    if ((changes.memoryMb ?? 0) > this.memory.maxMb) throw new Failed('notOffered');
    if (!changes.javaPath || changes.javaPath === chosen.javaPath) return changes;
    const [{ checkedJava }, { javaOfGame }] = await Promise.all([
      import('../install/plan/own-java'),
      import('../../core/mods/platform'),
    ]);
    const version =
      game.version ?? (game.pack ? /\d[\d.]+/.exec(this.notesOn(game).release ?? '')?.[0] : chosen.gameVersion);
    return {
      ...changes,
      javaPath: await checkedJava(changes.javaPath, Math.max(game.java ?? 0, version ? javaOfGame(version) : 0)),
    };
  }

  change(changes: Changes): void {
    const merged: Preferences = Object.fromEntries(
      Object.entries({ ...this.chosen, ...changes }).filter(([, value]) => value || value === false),
    );
    const { memoryMb, javaPath, gameVersion, ...general } = merged;
    const { settings } = this.deps;
    // Those that version 1.1 kept for all games stay as each game's starting value.
    const { preferences: old } = settings.data;
    this.note(this.game, { preferences: { memoryMb, javaPath, gameVersion } });
    settings.update({
      preferences: { memoryMb: old.memoryMb, javaPath: old.javaPath, gameVersion: old.gameVersion, ...general },
    });
  }
}
