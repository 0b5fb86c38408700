// From the services' state to the token-free view. Fields are picked by name, so a new secret cannot slip through.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { hostOf } from '../../shared/address';
import { describeRelease, loadersIn } from '../../shared/loaders';
import type { AccountView, CommunityView, GameView, ServerView } from '../../shared/view';
import { type Game, maintenanceOf } from '../../core/community/games';
import type { Community } from '../../core/community/schema';
import type { PlayerPreferences } from '../preferences/player-preferences';
import { SIGN_OUT_PAGE } from '../providers/microsoft/endpoints';
import type { KnownServer } from '../providers/yggdrasil/server-directory';
import { kindOf } from '../../core/yggdrasil/server-kinds';
import type { Account } from '../storage/records';
import type { Services } from './services';

const firstTimes = new Map<string, number | undefined>();

/** The address changes with the picture, and only then: the page keeps a decoded copy of each that it has loaded. */
function pictureUrl(file: string | undefined): string | undefined {
  if (!file) return undefined;
  const time = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!firstTimes.has(file)) firstTimes.set(file, time);
  // A file in the app's own archive never changes, and is not found with a query.
  return pathToFileURL(file).href + (firstTimes.get(file) === time || file.includes('.asar') ? '' : `?${time}`);
}

export function communityView(community: Community): CommunityView {
  const { name, tagline, icon, background, accent, links, allowOtherServers } = community;
  return {
    name,
    tagline,
    accent,
    links,
    allowOtherServers,
    iconUrl: pictureUrl(icon),
    backgroundUrl: pictureUrl(background),
    offersMicrosoft: Boolean(community.microsoftClientId),
  };
}

export function gameView(game: Game, preferences: PlayerPreferences, now: number): GameView {
  const { id, name, server, pack } = game;
  const isOpen = !game.version && !pack;
  const version = isOpen ? preferences.chosenFor(game).gameVersion : game.version;
  const [loader] = loadersIn(game);
  const stated = version && describeRelease(version, loader);
  const release = pack && !(version && loader) ? (preferences.notesOn(game).release ?? stated) : stated;
  const { packName, downloadBytes } = pack ? preferences.notesOn(game) : {};
  const [isModded, takesOwnMods] = [Boolean(pack ?? loader), game.allowOwnMods !== false];
  return {
    id,
    name,
    server,
    release,
    isOpen,
    isModded,
    takesOwnMods,
    packName,
    downloadBytes,
    maintenance: maintenanceOf(game, now),
  };
}

export function serverView({ passwords }: Services, server: KnownServer, offersBrowser: boolean): ServerView {
  const { key, name, root, preset, metadata } = server;
  return {
    key,
    name,
    origin: new URL(root).origin,
    removable: !preset,
    acceptsPlayerName: metadata?.nonEmailLogin ?? true,
    offersBrowser,
    passwordOff: passwords.isSwitchedOff(root),
    registerUrl: metadata?.registerUrl,
    resetUrl: preset?.resetUrl ?? kindOf(root, metadata).resetPage,
    lockedUntil: passwords.lockedUntil(root),
  };
}

/** Where the community signs players in, if it has dropped this account's server. */
function successorOf({ env, servers }: Services, account: Account, known: KnownServer[]): AccountView['successor'] {
  const { microsoftClientId } = env.community.value;
  if (account.provider === 'microsoft' ? microsoftClientId : !servers.isDropped(account.root)) return undefined;
  const preset = known.find((server) => server.preset);
  return preset ? { key: preset.key, name: preset.name } : microsoftClientId ? { name: 'Microsoft' } : undefined;
}

export function accountView(services: Services, account: Account, servers: KnownServer[]): AccountView {
  const { accounts, settings, list } = services;
  const { id, provider, name, uuid, loginName, root } = account;
  const server = servers.find((candidate) => candidate.root === root) ?? servers.find(({ key }) => key === root);
  const isOfficial = provider === 'microsoft';
  return {
    id,
    provider,
    name,
    uuid,
    loginName: account.isGone && loginName.toLowerCase() === name.toLowerCase() ? '' : loginName,
    isRemembered: list.isRemembered(id),
    successor: successorOf(services, account, servers),
    serverKey: server?.key,
    serverName: isOfficial ? 'Microsoft' : (server?.name ?? hostOf(root)),
    host: hostOf(root),
    origin: new URL(root).origin,
    connection: accounts.connectionOf(id),
    look: settings.data.looks?.[id],
    signOutPage: isOfficial
      ? SIGN_OUT_PAGE
      : provider === 'connect'
        ? (server?.metadata?.homepage ?? new URL(root).origin)
        : undefined,
  };
}
