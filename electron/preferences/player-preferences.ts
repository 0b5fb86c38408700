import { totalmem } from 'node:os';
import type { InputOf } from '../../shared/commands';
import { chooseLanguage } from '../../shared/languages';
import type { AppView, Preferences } from '../../shared/view';
import type { AccountService } from '../accounts/account-service';
import type { CurrentCommunity } from '../../core/community/current';
import { type Game, gamesOf } from '../../core/community/games';
import { MAX_MEMORY_MB, MIN_MEMORY_MB } from '../../core/community/schema';
import type { GameNotes } from '../storage/records';
import type { Settings } from '../storage/settings';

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

  get game(): Game {
    const games = gamesOf(this.deps.community.value);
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

  async change(changes: InputOf<'setPreferences'>): Promise<void> {
    const { findJava } = await import('../install/plan/own-java');
    const checked = changes.javaPath ? { ...changes, javaPath: findJava(changes.javaPath) } : changes;
    const merged: Preferences = Object.fromEntries(
      Object.entries({ ...this.chosen, ...checked }).filter(([, value]) => value),
    );
    const { memoryMb, javaPath, gameVersion, language, gameId } = merged;
    const { settings } = this.deps;
    this.note(this.game, { preferences: { memoryMb, javaPath, gameVersion } });
    settings.update({ preferences: { ...settings.data.preferences, language, gameId } });
  }
}
