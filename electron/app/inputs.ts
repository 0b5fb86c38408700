// What the page may send with each command. The page is outside data like any other.
import * as v from 'valibot';
import { type CommandName, type InputOf, MAX_ADDITION_BYTES, TASKS } from '../../shared/commands';
import { THINGS, WHILE_PLAYING } from '../../shared/view';
import { MAX_MEMORY_MB, MIN_MEMORY_MB, VERSION_ID } from '../../core/community/schema';

const Text = v.pipe(v.string(), v.maxLength(4096));
const Nothing = v.undefined();
const ById = v.object({ id: Text });
const ByKey = v.object({ key: Text });
const Kind = v.picklist(['skin', 'cape']);
const password = { password: Text, code: v.optional(Text) };

export const INPUTS: { [Name in CommandName]: v.GenericSchema<unknown, InputOf<Name>> } = {
  getSnapshot: Nothing,
  cancel: v.object({ task: v.picklist(TASKS) }),
  chooseServer: ByKey,
  addServer: v.object({ address: Text }),
  removeServer: ByKey,
  signInWithPassword: v.object({
    ...password,
    serverKey: Text,
    shownOrigin: Text,
    loginName: Text,
    remember: v.boolean(),
  }),
  signInWithBrowser: v.object({ serverKey: Text, remember: v.boolean() }),
  signInWithMicrosoft: v.object({ useCode: v.boolean(), remember: v.boolean() }),
  chooseProfile: ById,
  switchAccount: ById,
  retry: Nothing,
  networkRestored: Nothing,
  signOut: ById,
  signOutEverywhere: v.object({ ...password, id: Text, email: v.optional(Text) }),
  getTexture: v.object({ id: v.pipe(v.string(), v.hexadecimal()) }),
  uploadTexture: v.object({ kind: Kind, png: v.instance(Uint8Array), slim: v.boolean() }),
  resetTexture: v.object({ kind: Kind }),
  wearCape: ById,
  play: v.object({ join: v.boolean() }),
  listVersions: Nothing,
  pingGameServer: Nothing,
  testConnection: Nothing,
  setPreferences: v.object({
    language: v.nullish(Text),
    memoryMb: v.nullish(v.pipe(v.number(), v.integer(), v.minValue(MIN_MEMORY_MB), v.maxValue(MAX_MEMORY_MB))),
    javaPath: v.nullish(Text),
    gameId: v.nullish(Text),
    gameVersion: v.nullish(v.pipe(v.string(), v.regex(VERSION_ID))),
    whilePlaying: v.nullish(v.picklist(WHILE_PLAYING)),
    fastGraphics: v.nullish(v.boolean()),
    fetchesAhead: v.nullish(v.boolean()),
    hasSeenOffer: v.nullish(v.boolean()),
    proxy: v.optional(
      v.object({ mode: v.picklist(['system', 'none', 'manual']), address: Text, user: Text, password: Text }),
    ),
  }),
  browseForJava: Nothing,
  openGameFolder: Nothing,
  moveGameFolder: v.object({ isSure: v.boolean() }),
  stopGame: Nothing,
  applyCure: v.object({ kind: Text }),
  dismissOutcome: Nothing,
  openCrashReport: Nothing,
  saveReport: Nothing,
  repair: v.object({ resetsEdits: v.boolean() }),
  listMods: Nothing,
  chooseMod: v.object({ id: Text, isOn: v.boolean() }),
  addOwnFile: v.object({
    name: Text,
    bytes: v.pipe(
      v.instance(Uint8Array),
      v.check(({ length }) => length <= MAX_ADDITION_BYTES),
    ),
  }),
  removeOwnFile: ById,
  getModIcon: ById,
  listThings: Nothing,
  bringThings: v.object({ id: Text, things: v.array(v.picklist(THINGS)) }),
  dismissPackReport: Nothing,
  openBackups: Nothing,
  setTyping: v.object({ isTyping: v.boolean() }),
  markNewsSeen: Nothing,
  installUpdate: Nothing,
  openLink: v.object({ url: Text }),
  copyText: v.object({ text: v.pipe(v.string(), v.maxLength(100_000)) }),
  copyDiagnostics: Nothing,
  dismissNotice: v.object({ code: Text }),
};
