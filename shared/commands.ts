// The IPC contract. The preload, the page and the main process all take their types from here.
import type { Result } from './failure';
import type {
  Brought,
  ConnectionReport,
  FolderQuestion,
  GameServerStatus,
  ModList,
  Preferences,
  ProxyChoice,
  Snapshot,
  TextureKind,
  Thing,
  ThingSource,
  VersionChoice,
} from './view';

/** Waits that the player can cancel. One of each runs at a time. */
export const TASKS = [
  'signIn',
  'addServer',
  'signOutEverywhere',
  'texture',
  'play',
  'listVersions',
  'listMods',
  'bringThings',
  'update',
  'testConnection',
] as const;
export type Task = (typeof TASKS)[number];

export interface PasswordInput {
  password: string;
  /** A two-factor code, where the server asked for one. */
  code?: string;
}

export type TypedProxy = { mode: ProxyChoice['mode']; address: string; user: string; password: string };

/** Of a mod, resource pack or shader that the player adds. */
export const MAX_ADDITION_BYTES = 500 * 1024 * 1024;

export interface Commands {
  getSnapshot(): Snapshot;
  cancel(input: { task: Task }): void;

  chooseServer(input: { key: string }): void;
  addServer(input: { address: string }): void;
  removeServer(input: { key: string }): void;

  signInWithPassword(
    input: PasswordInput & { serverKey: string; shownOrigin: string; loginName: string; remember: boolean },
  ): void;
  signInWithBrowser(input: { serverKey: string; remember: boolean }): void;
  signInWithMicrosoft(input: { useCode: boolean; remember: boolean }): void;
  chooseProfile(input: { id: string }): void;

  switchAccount(input: { id: string }): void;
  retry(): void;
  networkRestored(): void;
  signOut(input: { id: string }): void;
  signOutEverywhere(input: PasswordInput & { id: string; email?: string }): void;

  getTexture(input: { id: string }): string | undefined;
  uploadTexture(input: { kind: TextureKind; png: Uint8Array; slim: boolean }): void;
  resetTexture(input: { kind: TextureKind }): void;
  wearCape(input: { id: string }): void;

  play(input: { join: boolean }): void;
  listVersions(): VersionChoice[];
  pingGameServer(): GameServerStatus;
  testConnection(): ConnectionReport;

  /** All of it or nothing. `null` goes back to the default. */
  setPreferences(input: { [Key in keyof Preferences]?: Preferences[Key] | null } & { proxy?: TypedProxy }): void;
  browseForJava(): string | undefined;
  openGameFolder(): void;
  /** Resolves to a question, if there is one. `isSure` is the yes to the last one. */
  moveGameFolder(input: { isSure: boolean }): FolderQuestion | undefined;
  stopGame(): void;
  applyCure(input: { kind: string }): void;
  dismissOutcome(): void;
  openCrashReport(): void;
  /** Resolves to whether the player chose a place for it. */
  saveReport(): boolean;
  repair(input: { resetsEdits: boolean }): void;
  listMods(): ModList;
  chooseMod(input: { id: string; isOn: boolean }): ModList;
  addOwnFile(input: { name: string; bytes: Uint8Array }): ModList;
  removeOwnFile(input: { id: string }): ModList;
  getModIcon(input: { id: string }): string | undefined;
  listThings(): ThingSource[];
  bringThings(input: { id: string; things: Thing[] }): Brought;
  dismissPackReport(): void;
  openBackups(): void;
  setTyping(input: { isTyping: boolean }): void;
  markNewsSeen(): void;
  installUpdate(): void;
  openLink(input: { url: string }): void;
  copyText(input: { text: string }): void;
  copyDiagnostics(): void;
  dismissNotice(input: { code: string }): void;
}

export type CommandName = keyof Commands;
export type InputOf<Name extends CommandName> = Parameters<Commands[Name]>[0];
export type OutputOf<Name extends CommandName> = ReturnType<Commands[Name]>;

export const COMMAND_NAMES = [
  'getSnapshot',
  'cancel',
  'chooseServer',
  'addServer',
  'removeServer',
  'signInWithPassword',
  'signInWithBrowser',
  'signInWithMicrosoft',
  'chooseProfile',
  'switchAccount',
  'retry',
  'networkRestored',
  'signOut',
  'signOutEverywhere',
  'getTexture',
  'uploadTexture',
  'resetTexture',
  'wearCape',
  'play',
  'listVersions',
  'pingGameServer',
  'testConnection',
  'setPreferences',
  'browseForJava',
  'openGameFolder',
  'moveGameFolder',
  'stopGame',
  'applyCure',
  'dismissOutcome',
  'openCrashReport',
  'saveReport',
  'repair',
  'listMods',
  'chooseMod',
  'addOwnFile',
  'removeOwnFile',
  'getModIcon',
  'listThings',
  'bringThings',
  'dismissPackReport',
  'openBackups',
  'setTyping',
  'markNewsSeen',
  'installUpdate',
  'openLink',
  'copyText',
  'copyDiagnostics',
  'dismissNotice',
] as const satisfies CommandName[];

export const SNAPSHOT_CHANNEL = 'ashgate:snapshot';
export const channelOf = (name: CommandName): string => `ashgate:${name}`;

/** What the preload puts on `window.ashgate`. */
export type Bridge = {
  [Name in CommandName]: (...input: Parameters<Commands[Name]>) => Promise<Result<OutputOf<Name>>>;
} & {
  /** Calls the listener with the current snapshot, then with each new one. */
  onSnapshot(listener: (snapshot: Snapshot) => void): void;
};
