// Which of a pack's files are the pack's, and which are its owner's.
import picomatch from 'picomatch';
import { isLeftOut } from './paths';

export type Reason = 'launcher' | 'personal' | 'played' | 'disabled' | 'excluded';

/** Wherever it comes from: saved logins, typed commands, browsers' data, and the game's own code after remapping. */
const PERSONAL = [
  /(^|\/)[^/]*(?<![a-z])(accounts|alts|credentials|cookies|logins)(?![a-z])[^/]*\.(json|dat|txt|bin|db|sqlite|enc|yml)$/i,
  /(^|\/)(cookies|login data|\.env|\.sl_password|tlauncherprofiles\.json|id_(rsa|ed25519))$|\.(ppk|p12|pfx|jks|keystore)$/i,
  /^(config\/)?(\.?_?ias[^/]*|in-game-account-switcher|oauth[^/]*|reauth[^/]*|authme[^/]*\.json5?|microsoft_?auth[^/]*|\.?lunarclient)(\/|$)/i,
  /^(command_history\.txt|usernamecache\.json|realms_persistence\.json|\.fabric|\.quilt|\.mixin\.out|\.cache|webcache\d*)(\/|$)/i,
  /^mods\/(\.connector|mcef-cache)\//i,
];

/** All that is taken from a folder that was played in. Mods keep their player's data under names that no list could know. */
const CONTENT =
  /^(mods|config|defaultconfigs|configureddefaults|kubejs|scripts|groovy|resourcepacks|texturepacks|shaderpacks|datapacks|global_?(packs|data_packs|resource_packs)|moonlight-global-datapacks|openloader|resources|oresources|structures|patchouli_books|packmenu|fancymenu_data|paintings|emotes|tacz|pointblank|flan|customnpcs)\/|^(options(of|shaders)?\.txt|icon\.png|[\w.-]+\.cfg)$/i;
/** What playing leaves among that. */
const PLAYED = [
  /^config\/(jei\/world|roughlyenoughitems\/favorites|[^/]*(waypoint|history|backup)s?(?=\/)|worldedit\/sessions|spark\/|inventoryprofilesnext\/[^/]+\/|litematica\/|minihud\/|voicechat\/(username-cache|player-volumes)|sodium-fingerprint|resourceful-config-web)/i,
  /\.(bak|log|db|sqlite3?|old|tmp)$|\.toml\d+$/i,
  /^mods\/(\.index|mamiyaotaru|voxelmods)\/|^(resourcepacks|shaderpacks)\/\.index\/|^kubejs\/(probe|exported)\//i,
  /^instance\.cfg$/i,
];
/** Only playing makes these. */
const TRACES =
  /^(logs\/|crash-reports\/|screenshots\/|usercache\.json|usernamecache\.json|command_history\.txt|launcher_\w+\.json|realms_persistence\.json|servers\.dat_old|\.fabric\/|\.mixin\.out\/|xaero(waypoints|worldmap)?\/.*(multiplayer_|waypoints)|journeymap\/data\/)/i;
const DISABLED = /\.disabled$|^disabledmods\//i;

export const wasPlayedIn = (names: string[]): boolean => names.some((name) => TRACES.test(name));

export const wasServedFrom = (names: string[]): boolean =>
  names.some((name) => /^server\.properties$/i.test(name)) &&
  names.some((name) =>
    /^(eula\.txt|ops\.json|whitelist\.json|plugins\/.*|[^/]+\/level\.dat|logs\/latest\.log)$/i.test(name),
  );

/** A pattern names a file, or a folder with all in it. One without a folder counts at any depth. */
export function matcherOf(patterns: string[] = []): (path: string) => boolean {
  const tidied = patterns.map((pattern) => pattern.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '')).filter(Boolean);
  if (tidied.length === 0) return () => false;
  const globs = tidied.flatMap((glob) => [glob, `${glob}/**`, ...(glob.includes('/') ? [] : [`**/${glob}`])]);
  const matches = picomatch(globs, { dot: true, nocase: true, nonegate: true });
  // Mods' names are full of brackets.
  return (path) => matches(path) || tidied.some((literal) => literal.toLowerCase() === path.toLowerCase());
}

/** Decides file by file, and notes what it leaves out. */
export class Selection {
  readonly leftOut = new Map<string, Reason>();
  readonly patterns: string;
  readonly isIncluded: (path: string) => boolean;
  private readonly isExcluded: (path: string) => boolean;

  constructor({ exclude, include }: { exclude?: string[]; include?: string[] } = {}) {
    this.patterns = exclude || include ? JSON.stringify([exclude, include]) : '';
    this.isExcluded = matcherOf(exclude);
    this.isIncluded = matcherOf(include);
  }

  /** `source` says whether an index lists the file, or it merely lies in a game's folder. */
  keeps(path: string, source: 'index' | 'folder' | 'played' = 'index'): boolean {
    const reason = isLeftOut(path) ? 'launcher' : this.isIncluded(path) ? undefined : this.reasonAgainst(path, source);
    if (reason) this.leftOut.set(path, reason);
    return !reason;
  }

  private reasonAgainst(path: string, source: string): Reason | undefined {
    if (this.isExcluded(path)) return 'excluded';
    if (!/\/(assets|data)\//.test(path) && PERSONAL.some((pattern) => pattern.test(path))) return 'personal';
    if (source !== 'index' && DISABLED.test(path)) return 'disabled';
    if (source === 'played' && (!CONTENT.test(path) || PLAYED.some((pattern) => pattern.test(path)))) return 'played';
    return undefined;
  }
}
