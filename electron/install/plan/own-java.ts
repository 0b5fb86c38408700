import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { Failed } from '../../../shared/failure';

const WITHIN_A_FOLDER = ['', 'bin/javaw.exe', 'bin/java', 'Contents/Home/bin/java', 'javaw.exe', 'java'];

function isProgram(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Takes the program or its installation folder, also in the quotes that Explorer's "Copy as path" adds. */
export function findJava(typed: string, platform = process.platform): string {
  const given = typed.trim().replace(/^"(.*)"$/, '$1');
  const places = [...WITHIN_A_FOLDER.map((rest) => path.join(given, rest)), `${given}.exe`];
  // Windows calls every file executable.
  const found =
    path.isAbsolute(given) && places.find((file) => (platform !== 'win32' || /\.exe$/i.test(file)) && isProgram(file));
  if (!found) throw new Failed('badJava', { subject: given });
  return found;
}

const versionIn = (text: string): number | undefined =>
  Number(/(?:^JAVA_VERSION=|version )"(?:1\.)?(\d+)/m.exec(text)?.[1]) || undefined;

/** From the `release` file of the installation. */
export function statedVersionOf(java: string): number | undefined {
  const release = path.resolve(fs.realpathSync(java), '../../release');
  return fs.existsSync(release) ? versionIn(fs.readFileSync(release, 'utf8')) : undefined;
}

/** Where the version is not known, the game itself will say. */
export function requireJavaVersion(found: number | undefined, needed: number): void {
  if (found && found < needed) throw new Failed('javaTooOld', { subject: String(needed) });
}

/** For the moment that the player chooses one. A program with another name must itself say that it is Java. */
export async function checkedJava(typed: string, needed: number): Promise<string> {
  const java = findJava(typed);
  const isNamedSo = /^javaw?(\.exe)?$/i.test(path.basename(java));
  const ask = (): Promise<string> =>
    promisify(execFile)(java, ['-version'], { timeout: 10_000, windowsHide: true }).then(
      ({ stderr }) => stderr,
      () => '',
    );
  const version = (isNamedSo && statedVersionOf(java)) || versionIn(await ask());
  if (!version && !isNamedSo) throw new Failed('badJava', { subject: java });
  requireJavaVersion(version, needed);
  return java;
}

const ELF_MACHINES: Record<number, string | undefined> = { 0x03: 'ia32', 0x3e: 'x64', 0x28: 'arm', 0xb7: 'arm64' };
const PE_MACHINES: Record<number, string | undefined> = { 0x14c: 'ia32', 0x8664: 'x64', 0xaa64: 'arm64' };

/** The processor that a Linux or Windows program is built for. Nothing for a script, or on macOS. */
export function processorOf(program: string): string | undefined {
  const head = Buffer.alloc(1024);
  const descriptor = fs.openSync(program, 'r');
  fs.readSync(descriptor, head);
  fs.closeSync(descriptor);
  if (head.toString('latin1', 0, 4) === '\x7fELF') return ELF_MACHINES[head.readUInt16LE(18)] ?? 'other';
  const at = head.readUInt32LE(0x3c) + 4;
  return head.toString('latin1', 0, 2) === 'MZ' && at < 1022 ? PE_MACHINES[head.readUInt16LE(at)] : undefined;
}
