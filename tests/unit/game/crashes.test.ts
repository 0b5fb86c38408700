// As OpenJDK 8, 17 and 21 print them.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { curesFor } from '../../../electron/play/cures';
import { modNamedIn, modThatThrew } from '../../../electron/play/crash/blame';
import { diagnose as diagnoseEvidence } from '../../../electron/play/crash/causes';
import { evidenceOf } from '../../../electron/play/crash/evidence';
import { ownJava, requireSupportedComputer } from '../../../electron/install/plan/java';
import { javaEnvironment, spawnFailure } from '../../../electron/install/plan/java-process';
import { Computer, tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';

const diagnose = (text, exitCode) => diagnoseEvidence(evidenceOf(text), exitCode);

const FROM_JAVA = [
  ['gameMemory', 'Exception in thread "main" java.lang.OutOfMemoryError: Java heap space'],
  ['heapRefused', 'Could not reserve enough space for 67108864KB object heap'],
  ['heapRefused', 'Invalid initial heap size: -Xms4096M'],
  ['heapRefused', 'Invalid maximum heap size: -Xmx4GB'],
  ['computerMemory', '# There is insufficient memory for the Java Runtime Environment to continue.'],
  [
    'javaTooOld',
    'Exception in thread "main" java.lang.UnsupportedClassVersionError: T has been compiled by a more recent version of the Java Runtime (class file version 69.0), this version of the Java Runtime only recognizes class file versions up to 52.0',
  ],
  [
    'javaTooNew',
    'Exception in thread "main" java.lang.ClassCastException: class jdk.internal.loader.ClassLoaders$AppClassLoader cannot be cast to class java.net.URLClassLoader (jdk.internal.loader.ClassLoaders$AppClassLoader and java.net.URLClassLoader are in module java.base of loader \'bootstrap\')',
  ],
  ['javaTooNew', 'Exception in thread "main" java.lang.NoSuchFieldException: ucp'],
  [
    'javaTooNew',
    'Exception in thread "main" java.lang.reflect.InaccessibleObjectException: Unable to make field private final jdk.internal.loader.URLClassPath java.net.URLClassLoader.ucp accessible: module java.base does not "opens java.net" to unnamed module @5ddbc8e0',
  ],
  ['javaOption', 'Unrecognized option: --add-opens'],
  ['javaOption', "Unrecognized VM option 'UseConcMarkSweepGC'"],
  [
    'javaOption',
    "Error: VM option 'G1NewSizePercent' is experimental and must be enabled via -XX:+UnlockExperimentalVMOptions.",
  ],
  [
    'javaOption',
    'Conflicting collector combinations in option list; please refer to the release notes for the combinations allowed',
  ],
  ['javaOption', 'Multiple garbage collectors selected'],
  ['nativeLibrary', 'Exception in thread "main" java.lang.UnsatisfiedLinkError: no lwjgl in java.library.path'],
  [
    'javaProcessor',
    'Exception in thread "main" java.lang.UnsatisfiedLinkError: /arm/liblwjgl.so: /arm/liblwjgl.so: cannot open shared object file: No such file or directory (Possible cause: can\'t load AARCH64-bit .so on a AMD 64-bit platform)',
  ],
  [
    'javaProcessor',
    'Exception in thread "main" java.lang.UnsatisfiedLinkError: /arm/liblwjgl.so: /arm/liblwjgl.so: cannot open shared object file: No such file or directory (Possible cause: can\'t load AARCH64 .so on a AMD 64 platform)',
  ],
  ['damagedInstall', 'Error: Could not find or load main class net.minecraft.client.main.Main'],
  ['damagedInstall', 'Error opening zip file or JAR manifest missing : /agent-cut.jar'],
];
const FROM_GAMES = [
  ['noOpenGl', 'org.lwjgl.LWJGLException: Pixel format not accelerated'],
  ['driver', '# Problematic frame:\n# C  [atio6axx.dll+0x1b2]', 'atio6axx.dll'],
  ['noXrandr', 'at org.lwjgl.opengl.LinuxDisplay.getAvailableDisplayModes(LinuxDisplay.java:951)'],
  ['resourcePack', 'Maybe try a lower resolution resourcepack?'],
  ['resourcePack', 'Maybe try a lowerresolution texturepack?'],
  ['javaTooNew', 'NullPointerException: Cannot read the array length because "urls" is null'],
  ['javaTooNew', 'NoSuchMethodException: no such method: sun.misc.Unsafe.defineAnonymousClass(Class)'],
  ['javaOption', 'IllegalStateException: Open J9 is not supported'],
  ['damagedInstall', 'RuntimeException: Cannot find launch target'],
  ['damagedInstall', 'RuntimeException: Missing minecraft resource!'],
  ['damagedInstall', 'Could not find net/minecraft/client/Minecraft.class in classloader'],
  ['modConflict', 'Incompatible mods found!'],
  ['modConflict', 'Lamps requires any version of wire, which is missing!'],
  ['modFailed', 'Incompatible mods found!\nModResolutionException: Mod discovery failed!'],
  ['duplicateMod', 'Mod resolution failed\nModResolutionException: Duplicate versions'],
  ['brokenConfig', 'Failed loading config file a-client.toml of type CLIENT for modid a', 'a-client.toml'],
  ['misnamedMod', 'Extracted mod jars found'],
  ['modFailed', "Could not execute entrypoint stage 'main' due to errors, provided by 'lanterns'!"],
  ['mixin', 'MixinTransformerError: An unexpected critical error'],
  ['badEntity', 'Description: Ticking block entity'],
  ['gameMemory', 'Description: Ticking entity\njava.lang.OutOfMemoryError'],
];

test.each([...FROM_JAVA, ...FROM_GAMES])('%s: %s', (cause, text, subject) => {
  expect(diagnose(`[main] Loading\n${text}\n\tat Main.main`, '1')).toMatchObject({
    cause,
    ...(subject && { subject }),
  });
});

test('nothing is claimed of a game that was killed, of chat, or of an old and harmless error', () => {
  expect(diagnose('java.lang.OutOfMemoryError', 'SIGKILL')).toEqual({ cause: 'killed', remedies: [] });
  expect(diagnose('[main] [CHAT] <Flint> java.lang.OutOfMemoryError', '1')).toBeUndefined();
  const old = '[main] Oh\njava.lang.UnsatisfiedLinkError: a\n\tat a.B.c(B.java)\n';
  expect(diagnose(`${old}[main] Later\njava.lang.NullPointerException\n\tat d.E.f(E.java)`, '1')).toBeUndefined();
  expect(diagnose(old + '[main] Fine\n'.repeat(20), '1')).toBeUndefined();
  expect(diagnose('Exception in thread "main"', '1')).toBeUndefined();
});

test('a mod that is only recommended does not explain a later crash', () => {
  const advice = "[main] Warnings were found!\n - Mod 'A' (a) 1.0 recommends any version of b, which is missing!";
  expect(diagnose(`${advice}\n[main] Later\njava.lang.NullPointerException\n\tat d.E.f(E.java)`, '1')).toBeUndefined();
});

test('a long trace is read whole when each of its lines has a heading', () => {
  const trace = ['java.lang.UnsatisfiedLinkError: lwjgl.dll', ...Array(30).fill('\tat a.B.c(B.java)')];
  const logged = trace.map((line) => `[00:17:07] [main/INFO]: [java.lang.ThreadGroup:uncaughtException:-1]: ${line}`);
  expect(diagnose(logged.join('\n'), '1').cause).toBe('nativeLibrary');
});

test.each([
  'ModResolutionException: Could not find required mod: lamps requires {wire @ [>=2]}',
  'ModResolutionException: Found conflicting mods: lamps conflicts with {wire @ [*]}',
  ' - Mod lamps depends on mod {wire @ [*]}, which is missing!',
  'Error analyzing [C:\\wire\\mods\\lamps.jar]: java.util.zip.ZipException',
  'Error reading fabric.mod.json file for mod at /wire/mods/lamps.jar: java.io.EOFException',
  'Caused by: a.InjectionError: Critical injection failure: Redirector wire()Z in lamps.mixins.json:LampMixin failed',
  'Caused by: a.MixinApplyError: Mixin [mixins.lamps.json:LampMixin] from phase [DEFAULT]',
])('the mod is named in: %s', (text) => {
  const mods = ['lamps', 'wire'].map((id) => ({ path: `mods/${id}.jar`, facts: { mods: [{ id }] } }));
  expect(modNamedIn(text, mods).path).toBe('mods/lamps.jar');
});

test('a method that the game itself misses is not blamed on the mod that called the game', () => {
  const mods = [{ path: 'mods/lamps.jar', facts: { mods: [{ id: 'lamps' }] } }];
  const [game, mod] = ['\n\tat net.minecraft.World.tick(World.java)', '\n\tat org.lamps.Lamp.draw(Lamp.java)'];
  expect(modThatThrew(`java.lang.NoSuchMethodError: a${game}${mod}`, mods)).toBeUndefined();
  expect(modThatThrew(`java.lang.NoSuchMethodError: a${mod}${game}`, mods)).toBe(mods[0]);
  expect(modThatThrew(`java.lang.NullPointerException${game}${mod}`, mods)).toBe(mods[0]);
});

test('a cure is offered only where it would change something', () => {
  const folder = writeFiles(tempFolder(), { 'config/a.toml': '', 'options.txt': '' });
  const cure = (text, changes = {}) =>
    curesFor(diagnose(text, '1'), { folder, memoryMb: 4096, maxMemoryMb: 16384, hasOwnJava: false, ...changes })[0];
  expect(cure('java.lang.OutOfMemoryError')).toEqual({ kind: 'memory', memoryMb: 6144 });
  expect(cure('java.lang.OutOfMemoryError', { maxMemoryMb: 5000 })).toBeUndefined();
  expect(cure('Could not reserve enough space')).toEqual({ kind: 'memory', memoryMb: 3072 });
  expect(cure('NoSuchFieldException: ucp')).toBeUndefined();
  expect(cure('NoSuchFieldException: ucp', { hasOwnJava: true })).toEqual({ kind: 'defaultJava' });
  expect(cure('Failed loading config file a.toml of type')).toEqual({ kind: 'resetConfig', file: 'config/a.toml' });
  expect(cure('Failed loading config file ../options.txt of type')).toBeUndefined();
  writeFiles(folder, { 'config/x-server.toml': 'a = 1', 'saves/w/serverconfig/x-server.toml': '\0\0\0' });
  expect(cure('Failed loading config file x-server.toml of type').file).toBe('saves/w/serverconfig/x-server.toml');
  expect(cure('Incompatible mods found!')).toBeUndefined();
  writeFiles(folder, { 'mods/own.jar': '' });
  expect(cure('Incompatible mods found!')).toEqual({ kind: 'setAsideMods' });
});

test('a Java or a computer with another processor is named before anything starts', () => {
  const java = path.join(
    writeFiles(tempFolder(), { java: Buffer.from(`\x7fELF${'\0'.repeat(14)}\xb7\0`, 'latin1') }),
    'java',
  );
  if (process.arch === 'x64') expect(() => ownJava(java, { libraries: [] }, 8)).toThrow('javaWrongProcessor');
  const badType = Object.assign(new Error(), { errno: -86 });
  expect(['arm64', 'x64'].map((arch) => spawnFailure(badType, java, arch).failure.code)).toEqual([
    'needsRosetta',
    'javaWrongProcessor',
  ]);
  expect(() => requireSupportedComputer('linux-arm64')).toThrow('unsupportedComputer');
});

test
  .runIf(process.platform === 'linux')
  .each([
    {},
    { LANG: 'C' },
    { LANG: 'C.UTF-8', LC_ALL: 'POSIX' },
    { LANG: 'xx_YY.UTF-8' },
    { LANG: 'C.UTF-8', LC_TIME: 'xx_YY.UTF-8' },
  ])('Java gets a locale that works in place of %j, and no options from outside', async (locale) => {
  const env = await javaEnvironment({ PATH: process.env.PATH, _JAVA_OPTIONS: '-Xmx512M', ...locale });
  expect(env).toEqual({ PATH: process.env.PATH, ...locale, LC_ALL: 'C.UTF-8' });
});

test('a process that only has the game’s old id is not taken for it, and is never signalled', async () => {
  const stranger = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  onTestFinished(() => void stranger.kill());
  const computer = new Computer([]);
  const run = {
    pid: stranger.pid,
    identity: 'another',
    lockFile: 'none',
    accountId: 'a',
    folder: 'none',
    unverified: false,
  };
  writeFiles(computer.dataFolder, { 'running.json': JSON.stringify(run) });
  await computer.start();
  computer.application.runningGame.stop();
  await computer.clock.advance(60_000);
  expect(computer.view.game.state).toBe('idle');
  await vi.waitFor(() => expect(fs.readdirSync(computer.dataFolder)).toEqual([]));
  expect([stranger.exitCode, stranger.signalCode]).toEqual([null, null]);
});
