// The stored formats. Released versions must keep opening: add optional fields, or raise the format and migrate.
import * as v from 'valibot';
import { WHILE_PLAYING } from '../../shared/view';
import { parseWebUrl } from '../../shared/address';
import { lenient, NonEmpty, Uuid } from '../../core/parse/json';

export const SETTINGS_FORMAT = 1;
export const KEYCHAIN_FORMAT = 1;

const Root = v.pipe(
  v.string(),
  v.check((url) => parseWebUrl(url) !== undefined),
);
const Layout = v.picklist(['injector', 'flat']);

export const Account = v.object({
  id: NonEmpty,
  provider: v.picklist(['yggdrasil', 'connect', 'microsoft']),
  root: Root,
  layout: Layout,
  uuid: Uuid,
  name: v.string(),
  loginName: v.string(),
  clientToken: v.optional(v.string()),
  preferredLanguage: v.optional(v.string()),
  /** The name of its keychain entry. */
  entry: NonEmpty,
  lastUsed: v.number(),
  /** When its token is half spent, by this computer's clock. */
  renewAt: lenient(v.number()),
  /** The server has refused a token that its own refresh had just issued, so renewing early would end the sign-in. */
  refreshFails: lenient(v.boolean()),
  /** The last check ended in a refusal. */
  needsSignIn: lenient(v.boolean()),
  /** The server last said that this character does not exist. */
  isGone: lenient(v.boolean()),
});
export type Account = v.InferOutput<typeof Account>;

export const Secret = v.object({
  accessToken: NonEmpty,
  clientToken: v.optional(v.string()),
  /** These can hold tokens of other services. */
  userProperties: v.optional(v.array(v.object({ name: v.string(), value: v.string() }))),
  refreshToken: v.optional(v.string()),
  /** The OAuth client and discovery document that the refresh token belongs to. */
  clientId: v.optional(v.string()),
  openIdUrl: v.optional(v.string()),
  expiresAt: v.optional(v.number()),
  receivedAt: lenient(v.number()),
});
export type Secret = v.InferOutput<typeof Secret>;

/** The account stands beside its secret, so that losing config.json loses nothing. */
export const SavedSignIn = v.object({
  account: Account,
  secret: Secret,
  /** Set once the token only waits to be revoked. */
  ended: v.optional(v.object({ at: v.number(), isSignOut: v.boolean(), isTold: v.boolean() })),
});
export type SavedSignIn = v.InferOutput<typeof SavedSignIn>;

export const Server = v.object({
  /** What was typed or preset; `root` is where it led. */
  address: Root,
  root: Root,
  layout: Layout,
  /** The metadata document as the server sent it. */
  metadata: v.optional(v.string()),
  addedByPlayer: v.boolean(),
});
export type Server = v.InferOutput<typeof Server>;

const WindowPlace = v.object({
  x: v.number(),
  y: v.number(),
  width: v.number(),
  height: v.number(),
  maximized: v.boolean(),
});
export type WindowPlace = v.InferOutput<typeof WindowPlace>;

const Look = v.object({
  skin: v.optional(v.string()),
  cape: v.optional(v.string()),
  slim: v.boolean(),
  uploadable: v.array(v.picklist(['skin', 'cape'])),
  ownedCapes: v.optional(v.array(v.object({ id: v.string(), name: v.string() }))),
  fault: lenient(v.object({ code: v.picklist(['skinHostUnlisted', 'badSignature']), host: v.string() })),
});

const perGame = { memoryMb: lenient(v.number()), javaPath: lenient(v.string()), gameVersion: lenient(v.string()) };

const GameNotes = v.object({
  /** The choice of optional mods. */
  mods: v.optional(v.record(v.string(), v.boolean())),
  /** What its pack last ran on. */
  release: v.optional(v.string()),
  packName: lenient(v.string()),
  /** What is left to fetch of its pack before its first Play. */
  downloadBytes: lenient(v.number()),
  /** Until the player changes one, those under `preferences` hold, where version 1.1 kept them for all games. */
  preferences: lenient(v.object(perGame)),
});
export type GameNotes = v.InferOutput<typeof GameNotes>;

export const SettingsData = v.object({
  format: v.literal(SETTINGS_FORMAT),
  clientToken: NonEmpty,
  accounts: v.array(Account),
  activeAccountId: lenient(v.string()),
  /** Keychain entries of signed-out accounts that could not be deleted yet. */
  entriesToDelete: v.optional(
    v.array(v.object({ entry: v.string(), signedOutAt: v.number(), isReplaced: v.optional(v.boolean()) })),
    [],
  ),
  servers: v.optional(v.array(Server), []),
  chosenServer: lenient(v.string()),
  preferences: v.fallback(
    v.object({
      language: lenient(v.string()),
      ...perGame,
      gameId: lenient(v.string()),
      whilePlaying: lenient(v.picklist(WHILE_PLAYING)),
      fastGraphics: lenient(v.boolean()),
      fetchesAhead: lenient(v.boolean()),
      hasSeenOffer: lenient(v.boolean()),
    }),
    {},
  ),
  proxy: lenient(
    v.object({
      mode: v.picklist(['system', 'none', 'manual']),
      address: lenient(v.string()),
      user: lenient(v.string()),
    }),
  ),
  /** By game id. */
  games: lenient(v.record(v.string(), GameNotes)),
  seenNews: lenient(v.array(v.string())),
  /** By account id. */
  looks: lenient(v.record(v.string(), Look)),
  window: lenient(WindowPlace),
});
export type SettingsData = v.InferOutput<typeof SettingsData>;

export const Versioned = v.object({ format: v.number() });
