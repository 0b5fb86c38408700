import type { Clock } from '../../core/async/clock';
import type { Game } from '../../core/community/games';
import type { Computer } from '../../core/minecraft/instances';
import type { Http } from '../../core/net/http';
import type { ProxyServer } from '../../core/net/proxy';
import type { AccountService } from '../accounts/account-service';
import type { GameFolder } from '../install/game-folder';
import type { JavaHost } from '../install/windows/spelling';
import type { Log } from '../log/log';
import type { Notices } from '../log/notices';
import type { PlayerPreferences } from '../preferences/player-preferences';
import type { SavedSignIn } from '../storage/records';
import type { PlayState } from './play-state';
import type { RunningGame } from './running-game';

/** What Play, and all other work on the game folder, takes from the rest of the app. */
export interface PlayContext {
  http: Http;
  clock: Clock;
  log: Log;
  scrub: (text: string) => string;
  launcherVersion: string;
  state: PlayState;
  notices: Notices;
  preferences: PlayerPreferences;
  accounts: Pick<AccountService, 'freshSignIn' | 'hold'>;
  running: RunningGame;
  gameFolder: GameFolder;
  minecraftFolder?: string;
  playersComputer?: Computer;
  stores?: string[];
  javaHost?: JavaHost;
  /** The games as the installer had them, before any feed. */
  builtInGames: Game[];
  /** Gives the community's feed a moment to bring the latest. */
  followFeed(): Promise<void>;
  currentName(signIn: SavedSignIn, signal: AbortSignal, cachedOnly: boolean): Promise<string>;
  /** A server's metadata document; with `cachedOnly`, without asking it. */
  metadataOf(root: string, cachedOnly: boolean): Promise<string | undefined>;
  proxyFor(url: string): Promise<ProxyServer | undefined>;
}

/** What the player has said about this one Play. */
export interface PlayRequest {
  /** Some versions before 1.20 crash when told to join at once. */
  join?: boolean;
  skipsUpdate?: boolean;
  skipsBackup?: boolean;
  resetsEdits?: boolean;
  /** Also those that the loader is sure to refuse. */
  triesOwnMods?: boolean;
}
