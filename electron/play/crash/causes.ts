import type { CrashCause } from '../../../shared/view';
import type { Evidence } from './evidence';

export type Remedy =
  | 'moreMemory'
  | 'lessMemory'
  | 'defaultJava'
  | 'repair'
  | 'turnOff'
  | 'resetConfig'
  | 'keepPack'
  | 'skipBackup'
  | 'playAnyway';

export interface Diagnosis {
  cause: CrashCause;
  /** The first that applies is offered. With `turnOff`, a mod is to blame. */
  remedies: Remedy[];
  /** The file or option that the crash names. */
  subject?: string;
}

/** Fabric heads this "Incompatible mods found!" too, though it only means that a jar could not be read. */
const UNREADABLE_MOD = /Mod discovery failed!/;

/** The specific before the general. A pattern's first group that matched is the subject. */
const CAUSES: [CrashCause, RegExp, ...Remedy[]][] = [
  [
    'heapRefused',
    /Could not reserve enough space|Invalid (?:maximum|initial) heap size|Initial heap size set to a larger value|Failed to reserve .{0,40}heap/,
    'lessMemory',
    'defaultJava',
  ],
  [
    'computerMemory',
    /insufficient memory for the Java Runtime|out of physical RAM or swap space|OutOfMemoryError: unable to create (?:new )?native/,
    'lessMemory',
  ],
  ['gameMemory', /java\.lang\.OutOfMemoryError/, 'moreMemory'],
  [
    'javaTooOld',
    /UnsupportedClassVersionError|compatibility level JAVA_\d+ could not be set/,
    'defaultJava',
    'turnOff',
  ],
  [
    'javaTooNew',
    /Unsupported class file major version|ClassCastException: (?:class |java\.base\/)jdk\.|NoSuchFieldException: ucp|array length because "urls" is null|NoSuchMethod\w+: .{0,40}Unsafe\.defineAnonymousClass|InaccessibleObjectException/,
    'defaultJava',
  ],
  [
    'javaOption',
    /Unrecognized (?:VM )?option:? (.*)|Open ?J9 is (?:incompatible|not supported)|VM option (.*) is experimental|Multiple garbage collectors selected|Conflicting collector combinations/,
    'defaultJava',
  ],
  [
    'javaProcessor',
    /wrong ELF class|can't load .{1,30} on a .{1,30} platform|incompatible architecture|Exec format error|Bad CPU type/i,
    'defaultJava',
  ],
  ['noOpenGl', /driver does not appear to support OpenGL|Pixel format not accelerated|Couldn't set pixel format/],
  ['driver', /^# C {2}\[((?:ig|atio|nvoglv)[\w.]*)/m],
  ['noXrandr', /LinuxDisplay\.getAvailableDisplayModes|XRandR\.findPrimary/],
  ['resourcePack', /Maybe try a lower ?resolution (?:resource|texture)pack/],
  [
    'duplicateMod',
    /Found duplicate mods|Found a duplicate mod|DuplicateModsFound|ModResolutionException: Duplicate|Duplicate mandatory mod/,
    'turnOff',
  ],
  ['modFailed', UNREADABLE_MOD, 'turnOff'],
  [
    'modConflict',
    /Missing or unsupported mandatory dependencies|MissingModsException|Incompatible mods found|Mod resolution failed|ModResolutionException|Some of your mods are incompatible|Incompatibilities between mods|Failure message: Mod \S+ (?:requires|only supports|is incompatible)| requires .{1,300}, which is missing!/,
    'turnOff',
  ],
  ['brokenConfig', /Failed loading config file (.{1,200}?) of type/, 'resetConfig'],
  ['brokenConfig', /ParsingException: Not enough data available/],
  [
    'damagedInstall',
    /Invalid paths argument, contained no existing paths|Cannot find launch target|Missing minecraft resource!|Could not find net\/minecraft\/client\/Minecraft\.class|SHA1 digest error for|Could not find or load main class|Error opening zip file or JAR manifest missing/,
    'repair',
  ],
  ['nativeLibrary', /UnsatisfiedLinkError/, 'repair'],
  ['misnamedMod', /Extracted mod jars found|Invalid module name: '' is not a Java identifier/, 'turnOff'],
  [
    'modFailed',
    /due to errors, provided by '|Failed to create mod instance|Caught exception from |^-- MOD |Mod loading issue for: |ModDiscoveryException|Error analyzing \[/m,
    'turnOff',
  ],
  [
    'mixin',
    /MixinApplyError|MixinTransformerError|Mixin apply (?:for mod \S+ )?failed|Mixin application of |Critical injection failure/,
    'turnOff',
  ],
  ['badEntity', /Description: Ticking (?:block )?entity/],
];

/** A game that logs one of these does not go on, so they count wherever they stand. Any other may be an old, harmless error. */
const FINAL: CrashCause[] = ['duplicateMod', 'modConflict', 'noOpenGl', 'resourcePack', 'misnamedMod'];

/** The player or the system may have ended it, and nothing tells which. */
const KILLED = ['SIGKILL', '137'];

function firstMatch(text: string, causes: typeof CAUSES): Diagnosis | undefined {
  for (const [cause, pattern, ...remedies] of causes) {
    const match = pattern.exec(text);
    if (match) return { cause, remedies, subject: match.slice(1).find(Boolean)?.trim().slice(0, 200) };
  }
  return undefined;
}

export function diagnose({ lastWords, log, reportFile }: Evidence, exitCode?: string): Diagnosis | undefined {
  const final = firstMatch(
    log,
    CAUSES.filter(([cause, pattern]) => FINAL.includes(cause) || pattern === UNREADABLE_MOD),
  );
  if (!final && !reportFile && KILLED.includes(exitCode ?? '')) return { cause: 'killed', remedies: [] };
  const last = firstMatch(lastWords, CAUSES);
  // Mods that do not fit together fail in many ways afterwards.
  return final && (!last || last.remedies.includes('turnOff')) ? final : (last ?? final);
}
