// Everything the page knows. No type here may hold a token.
import type { Failure } from './failure';

export type ProviderId = 'yggdrasil' | 'connect' | 'microsoft';
export type TextureKind = 'skin' | 'cape';

export interface CommunityView {
  name: string;
  tagline?: string;
  iconUrl?: string;
  backgroundUrl?: string;
  accent?: string;
  links: { label: string; url: string }[];
  allowOtherServers: boolean;
  offersMicrosoft: boolean;
}

export interface GameView {
  id: string;
  name: string;
  /** The version and loader. Absent for the latest release, and for a pack that has not been read yet. */
  release?: string;
  /** The player picks the version. */
  isOpen: boolean;
  /** It has a loader or a pack. */
  isModded: boolean;
  takesOwnMods: boolean;
  packName?: string;
  /** Of the pack, before its first Play. */
  downloadBytes?: number;
  maintenance?: { text: string; until?: string };
  server?: string;
}

/** What an update of the pack did. The lists hold the names of files. */
export interface PackChanges {
  edition?: string;
  added: string[];
  updated: string[];
  removed: string[];
  otherFiles: number;
  /** The player's own, now in the backup folder. */
  backups: string[];
}

export interface PackReport {
  changes?: PackChanges;
  worldsBackedUp?: boolean;
  /** Why the installed pack was kept instead of the new one. */
  failure?: Failure;
}

export interface NewsView {
  id: string;
  title: string;
  /** Such as 2027-01-09. */
  date?: string;
  text?: string;
  url?: string;
  isUnread: boolean;
}

/** A newer launcher, downloaded and checked. */
export interface UpdateView {
  version: string;
  /** Its installer has been opened, and the player does the rest. */
  isOpened?: boolean;
}

/** Why a mod will not load, or may not. Translated as `finding.<kind>`. */
export interface ModFinding {
  kind: 'missing' | 'wrongVersion' | 'otherGame' | 'otherLoader' | 'breaks' | 'duplicate' | 'java' | 'notAJar';
  /** The loader would refuse it. */
  isCertain: boolean;
  path: string;
  id: string;
  name: string;
  /** The mod that it needs or clashes with. */
  other?: string;
  otherId?: string;
  otherPath?: string;
  needs?: string;
  found?: string;
}

/** Whose word decides whether a mod is there. */
export type Owner = 'community' | 'optional' | 'own';

/** A mod, or one of the player's own resource packs and shaders. */
export interface ModView {
  /** Its path in the game's folder. */
  id: string;
  kind: 'mod' | 'resourcePack' | 'shader';
  owner: Owner;
  name: string;
  version?: string;
  description?: string;
  hasIcon?: boolean;
  isOn: boolean;
  finding?: ModFinding;
}

export interface ModList {
  title?: string;
  mods: ModView[];
  lastChanges?: PackChanges;
}

export interface ServerView {
  key: string;
  name: string;
  /** Where a password would go. The page sends it back, so that it cannot change unseen. */
  origin: string;
  removable: boolean;
  acceptsPlayerName: boolean;
  offersBrowser: boolean;
  passwordOff: boolean;
  registerUrl?: string;
  resetUrl?: string;
  /** After a rate limit: no attempt is sent before this time. */
  lockedUntil?: number;
}

export type Connection =
  | { state: 'unchecked' | 'checking' | 'ready' }
  /** The token is untouched. With `retrying` false, only the player can put the cause right. */
  | { state: 'offline'; failure: Failure; retrying: boolean }
  | { state: 'keychainLocked'; failure: Failure }
  | { state: 'needsSignIn'; failure?: Failure };

/** Texture ids, for the `getTexture` command. */
export interface Look {
  skin?: string;
  cape?: string;
  slim: boolean;
  uploadable: TextureKind[];
  /** Official accounts choose among the capes they own instead of uploading one. */
  ownedCapes?: { id: string; name: string }[];
  /** Why neither this screen nor the game shows what the player wears. */
  fault?: { code: 'skinHostUnlisted' | 'badSignature'; host: string };
}

export interface AccountView {
  id: string;
  provider: ProviderId;
  name: string;
  uuid: string;
  loginName: string;
  isRemembered: boolean;
  /** Where the community signs players in, now that it has dropped this account's server. Microsoft has no key. */
  successor?: { key?: string; name: string };
  serverKey?: string;
  serverName: string;
  host: string;
  origin: string;
  connection: Connection;
  look?: Look;
  /** Set where signing out everywhere happens on the provider's own site. */
  signOutPage?: string;
}

export interface ProfileChoice {
  id: string;
  name: string;
  skin?: string;
}

export type SignInStep =
  | { step: 'idle' | 'working' }
  | { step: 'chooseProfile'; profiles: ProfileChoice[] }
  | { step: 'browser'; url: string }
  | { step: 'deviceCode'; userCode: string; url: string };

export type NoticeCode =
  | 'communityWarnings'
  | 'communityBroken'
  | 'launcherOutdated'
  | 'gameFolderMoved'
  | 'modsTurnedOff'
  | 'repaired'
  | 'modSettingsReset'
  | 'settingsRestored'
  | 'settingsReset'
  | 'settingsUnwritable'
  | 'settingsNewer'
  | 'notRemembered'
  | 'proxyNotRemembered'
  | 'notRevoked'
  | 'notRevocable'
  | 'signedOutEverywhere'
  | 'tokenSurvived'
  | 'signOutUnconfirmed';

export const WHILE_PLAYING = ['stay', 'minimize', 'close'] as const;

export interface Preferences {
  whilePlaying?: (typeof WHILE_PLAYING)[number];
  /** These two are on unless they are false. */
  fastGraphics?: boolean;
  fetchesAhead?: boolean;
  /** The offer to bring things from another launcher has been answered. */
  hasSeenOffer?: boolean;
  language?: string;
  memoryMb?: number;
  javaPath?: string;
  gameVersion?: string;
  gameId?: string;
}

export const THINGS = ['settings', 'worlds', 'waypoints', 'resourcePacks'] as const;
export type Thing = (typeof THINGS)[number];

/** Another launcher's game folder, and how many it has of each. */
export interface ThingSource {
  id: string;
  name: string;
  launcher: string;
  counts: Record<Thing, number>;
}

export interface Brought {
  copied: number;
  /** Those of the same name that were here already. */
  kept: number;
}

/** Asked before the game folder changes without its files coming along. */
export interface FolderQuestion {
  kind: 'startEmpty' | 'takeUp';
  from: string;
  to: string;
}

export interface Progress {
  /** Absent for the game's own files. */
  phase?: 'pack' | 'loader' | 'backup';
  doneBytes: number;
  /** Zero where sizes are not known. */
  totalBytes: number;
  doneFiles: number;
  totalFiles: number;
  bytesPerSecond: number;
  /** Of all phases together. */
  fraction: number;
  secondsLeft?: number;
}

export interface ProxyChoice {
  mode: 'system' | 'none' | 'manual';
  address?: string;
  user?: string;
}

/** Translated as `crash.<cause>`. */
export type CrashCause =
  | 'gameMemory'
  | 'computerMemory'
  | 'heapRefused'
  | 'killed'
  | 'javaTooOld'
  | 'javaTooNew'
  | 'javaOption'
  | 'javaProcessor'
  | 'noOpenGl'
  | 'driver'
  | 'noXrandr'
  | 'resourcePack'
  | 'modConflict'
  | 'duplicateMod'
  | 'brokenConfig'
  | 'damagedInstall'
  | 'nativeLibrary'
  | 'ownJava'
  | 'misnamedMod'
  | 'modFailed'
  | 'modCrashed'
  | 'mixin'
  | 'badEntity';

/** What one button can do about a failure. Translated as `cure.<kind>`. */
export type Cure =
  | { kind: 'memory'; memoryMb: number }
  | { kind: 'resetConfig'; file: string }
  | { kind: 'defaultJava' }
  | { kind: 'repair' }
  | { kind: 'keepPack' }
  | { kind: 'skipBackup' }
  | { kind: 'turnOff'; file: string }
  | { kind: 'playAnyway' }
  | { kind: 'setAsideMods' };

export interface Culprit {
  file: string;
  name: string;
  owner: Owner;
  finding?: ModFinding;
}

export interface Crash {
  /** Absent where the game is still open, or ended while the launcher was closed. */
  exitCode?: string;
  /** What matters most of its report, or else the end of its log. */
  log: string;
  hasReport: boolean;
  cause?: CrashCause;
  subject?: string;
  culprit?: Culprit;
  cures: Cure[];
}

export type GameState =
  | { state: 'idle' | 'checking' | 'preparing' }
  | { state: 'downloading' | 'moving'; progress?: Progress }
  | { state: 'running'; unverified: boolean; isStopping?: boolean }
  | { state: 'failed'; failure: Failure; culprit?: Culprit; cures: Cure[] }
  | ({ state: 'crashed' } & Crash);

export interface TextRun {
  text: string;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  underlined?: boolean;
  strikethrough?: boolean;
}

export type GameServerStatus =
  | { online: false }
  | { online: true; players?: { online: number; max: number }; latencyMs: number; message: TextRun[] };

export const CONNECTION_STEPS = ['token', 'join', 'hasJoined', 'signature', 'gameServer'] as const;
export type ConnectionStep = (typeof CONNECTION_STEPS)[number];
export interface ConnectionReport {
  passed: ConnectionStep[];
  failed?: { step: ConnectionStep; failure: Failure };
  /** Why the game server's answer proves nothing either way. */
  undecided?: Failure;
}

export interface VersionChoice {
  id: string;
  installed: boolean;
}

export type ProblemCode =
  | 'unreadable'
  | 'tooLarge'
  | 'curlyQuotes'
  | 'widePunctuation'
  | 'notPlainText'
  | 'unreadableText'
  | 'missingQuote'
  | 'innerQuotes'
  | 'backslash'
  | 'hashComment'
  | 'needsDoubleQuotes'
  | 'needsBraces'
  | 'missingComma'
  | 'syntax'
  | 'duplicateKey'
  | 'missing'
  | 'unknownKey'
  | 'empty'
  | 'tooLong'
  | 'needsQuotes'
  | 'needsText'
  | 'needsBoolean'
  | 'needsList'
  | 'needsObject'
  | 'badId'
  | 'badColor'
  | 'badUrl'
  | 'badLayout'
  | 'badMemory'
  | 'badVersion'
  | 'badGameServer'
  | 'badLanguage'
  | 'badClientId'
  | 'loaderNeedsVersion'
  | 'twoLoaders'
  | 'gameIdTaken'
  | 'badJvmArgs'
  | 'memoryFlag'
  | 'packMissing'
  | 'needsHttps'
  | 'badKey'
  | 'badDate'
  | 'badMoment'
  | 'badJava'
  | 'noWayToSignIn'
  | 'artworkOutside'
  | 'artworkMissing'
  | 'artworkType'
  | 'guessedEncoding';

/** Something wrong in community.json. Translated as `problem.<code>`. */
export interface FileProblem {
  code: ProblemCode;
  line?: number;
  key?: string;
  subject?: string;
  /** An unknown key that is most likely a mistyped one. */
  isNear?: boolean;
}

export interface AppView {
  language: string;
  about: { version: string; testBuild: boolean };
  community: CommunityView;
  servers: ServerView[];
  chosenServerKey?: string;
  accounts: AccountView[];
  activeAccountId?: string;
  signIn: SignInStep;
  notices: NoticeCode[];
  communityWarnings: FileProblem[];
  preferences: Preferences;
  memory: { minMb: number; defaultMb: number; maxMb: number };
  proxy: ProxyChoice;
  gameFolder: string;
  games: GameView[];
  chosenGameId: string;
  game: GameState;
  packReport?: PackReport;
  /** Absent where the community has none. */
  news?: NewsView[];
  /** Where its address has given nothing yet. */
  newsState?: 'loading' | 'failed';
  /** Before the first Play, other launchers' folders were found. */
  offersThings?: boolean;
  update?: UpdateView;
}

export interface BrokenView {
  language: string;
  file: string;
  problems: FileProblem[];
}

export type Snapshot = AppView | BrokenView;
