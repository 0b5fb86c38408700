// Which of the installed mods a crash points at. A wrong name is worse than none.
import path from 'node:path';
import { idsOf } from '../../../core/mods/jar-memory';
import type { InstalledMod } from '../../mods/installed-mods';

/** Where a loader names the mod itself, surest first. The group is an id, or a jar's name. */
const NAMINGS = [
  /due to errors, provided by '([\w-]+)'/,
  /Failed to create mod instance\. ModID: ([\w-]+)/,
  /Caught exception from .*?\(([\w|-]+)\)|Caught exception from ([\w-]+)/,
  /^-- MOD ([\w-]+) --|Mod loading issue for: ([\w-]+)/m,
  /Mod ID: '[\w-]+', Requested by: '([\w-]+)'/,
  /Mod ID: '([\w-]+)' from mod files|Found a duplicate mod ([\w-]+)/,
  /MissingModsException: Mod ([\w-]+) /,
  /(?:HARD_DEP\w*|NEG_HARD_DEP) ([\w-]+) /,
  /ModResolutionException: .*?[: ]([\w-]+) (?:requires|conflicts with) \{|- Mod ([\w-]+) depends on mod \{/,
  /(?:Error analyzing \[|fabric\.mod\.json file for mod at ).*?([^/\\]+\.jar)[\]:]/,
  /Mixin apply for mod ([\w-]+) failed|Mixin application of \S+ from .*?\(([\w-]+)\)|in config \[\S+ from mod ([\w-]+)|from mod ([\w-]+)\] .*FAILED during/,
  // Forge names only the mixin's config, which is commonly called after its mod.
  /^Caused by: \S+(?:InjectionError|MixinApplyError): .*?[ [](?:([\w-]+)\.mixins|mixins\.([\w-]+))\.json:/m,
  /Suspected Mod: \s*.*\(([\w-]+)\), Version/,
];
/** These are in every trace, and say nothing of whose fault it is. */
const PLATFORM =
  /^(java|javax|jdk|sun|com\.sun|com\.google|com\.mojang|org\.(lwjgl|apache|spongepowered|objectweb)|it\.unimi|io\.netty|net\.minecraft\w*|net\.(fabricmc|neoforged)|org\.quiltmc|cpw\.mods)\./;

function modCalled(name: string | undefined, mods: InstalledMod[]): InstalledMod | undefined {
  const isIt = (mod: InstalledMod): boolean =>
    path.posix.basename(mod.path) === name ||
    Boolean(mod.facts && idsOf(mod.facts).some((id) => id.toLowerCase() === name?.toLowerCase()));
  // Of two copies, the player's own is the one to take away.
  return mods.findLast(isIt) ?? mods.find(({ facts }) => facts?.mods.some(({ id }) => id === name));
}

export function modNamedIn(text: string, mods: InstalledMod[]): InstalledMod | undefined {
  return NAMINGS.map((pattern) => modCalled(pattern.exec(text)?.slice(1).find(Boolean), mods)).find(Boolean);
}

/** The first code of the innermost exception that is not the game's or the loader's own. */
export function modThatThrew(lastWords: string, mods: InstalledMod[]): InstalledMod | undefined {
  const [trace = ''] = lastWords.split('A detailed walkthrough', 1);
  const innermost = trace.slice(Math.max(trace.lastIndexOf('Caused by: '), 0));
  // A missing member is the fault of the code that asked for it, not of whoever called that code.
  const depth = /NoSuch(Method|Field)Error/.test(innermost) ? 1 : 6;
  const frames = [
    ...innermost.matchAll(/^\s+at (?:\S*?([\w-]+)@\S*\/|\S*\/)?([\w.$<>-]+)\((?:.*?\) ~?\[([^\]%!:]+\.jar))?/gm),
  ].slice(0, depth);
  for (const [, module, method = '', jar] of frames) {
    const handler = /\.\w+\$\w{6}\$(\w+)\$/.exec(method)?.[1];
    if (!handler && PLATFORM.test(method)) continue;
    const names = handler ? [handler] : [jar, module, ...method.split('.').slice(0, -2).slice(0, 4)];
    return names.map((name) => modCalled(name, mods)).find(Boolean);
  }
  return undefined;
}
