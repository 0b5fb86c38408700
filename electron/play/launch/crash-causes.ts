import type { CrashCause } from '../../../shared/view';

export type Remedy =
  'moreMemory' | 'lessMemory' | 'defaultJava' | 'repair' | 'setAsideMods' | 'resetConfig' | 'keepPack' | 'skipBackup';

export interface Diagnosis {
  cause: CrashCause;
  /** The first that applies is offered. */
  remedies: Remedy[];
  /** The mod or file that the crash names. */
  subject?: string;
}

/** The specific before the general. A pattern's first group that matched is the subject. */
const CAUSES: [CrashCause, RegExp, ...Remedy[]][] = [
  [
    'heapRefused',
    /Could not reserve enough space|Invalid maximum heap size|Initial heap size set to a larger value|Failed to reserve .{0,40}heap/,
    'lessMemory',
    'defaultJava',
  ],
  [
    'computerMemory',
    /insufficient memory for the Java Runtime|out of physical RAM or swap space|OutOfMemoryError: unable to create (?:new )?native/,
    'lessMemory',
  ],
  ['gameMemory', /java\.lang\.OutOfMemoryError/, 'moreMemory'],
  ['javaTooOld', /UnsupportedClassVersionError/, 'defaultJava', 'setAsideMods'],
  [
    'javaTooNew',
    /Unsupported class file major version|ClassCastException: (?:class |java\.base\/)jdk\.|NoSuchFieldException: ucp|InaccessibleObjectException/,
    'defaultJava',
  ],
  [
    'javaOption',
    /Unrecognized (?:VM )?option:? (.*)|OpenJ9 is incompatible|VM option (.*) is experimental|Multiple garbage collectors selected|Conflicting collector combinations/,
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
  ['resourcePack', /Maybe try a lower ?resolution resourcepack/],
  [
    'duplicateMod',
    /Found duplicate mods|Found a duplicate mod|DuplicateModsFoundException|ModResolutionException: Duplicate/,
    'setAsideMods',
    'repair',
  ],
  [
    'modConflict',
    /Missing or unsupported mandatory dependencies|MissingModsException|Incompatible mods found|Mod resolution failed/,
    'setAsideMods',
    'repair',
  ],
  ['brokenConfig', /Failed loading config file (.{1,200}?) of type/, 'resetConfig'],
  ['brokenConfig', /ParsingException: Not enough data available/],
  [
    'damagedInstall',
    /Invalid paths argument, contained no existing paths|Cannot find launch target fmlclient|SHA1 digest error for|Could not find or load main class|Error opening zip file or JAR manifest missing/,
    'repair',
  ],
  ['nativeLibrary', /UnsatisfiedLinkError/, 'repair'],
  ['misnamedMod', /Extracted mod jars found|Invalid module name: '' is not a Java identifier/, 'setAsideMods'],
  [
    'modFailed',
    /Mixin apply for mod ([\w-]+) failed|due to errors, provided by '([\w-]+)'|Failed to create mod instance\. ModID: ([\w-]+)|Caught exception from (.{1,80})/,
    'setAsideMods',
  ],
  ['mixin', /MixinApplyError|MixinTransformerError/, 'setAsideMods'],
  ['badEntity', /Description: Ticking (?:block )?entity/],
];

/** Linux and macOS end a program that takes too much memory in this way, and it prints nothing. */
const KILLED = ['SIGKILL', '137'];

export function diagnose(text: string, exitCode: string): Diagnosis | undefined {
  if (KILLED.includes(exitCode)) return { cause: 'killed', remedies: ['lessMemory'] };
  for (const [cause, pattern, ...remedies] of CAUSES) {
    const match = pattern.exec(text);
    if (match) return { cause, remedies, subject: match.slice(1).find(Boolean)?.trim().slice(0, 200) };
  }
  return undefined;
}
