import fs from 'node:fs';
import path from 'node:path';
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
export function findJava(typed: string): string {
  const given = typed.trim().replace(/^"(.*)"$/, '$1');
  const found = path.isAbsolute(given) && WITHIN_A_FOLDER.map((rest) => path.join(given, rest)).find(isProgram);
  if (!found) throw new Failed('badJava', { subject: given });
  return found;
}

/** Reads the `release` file of the installation. Where there is none, the game itself will say. */
export function requireJavaVersion(java: string, needed: number): void {
  const release = path.resolve(fs.realpathSync(java), '../../release');
  const found = fs.existsSync(release) && /^JAVA_VERSION="(?:1\.)?(\d+)/m.exec(fs.readFileSync(release, 'utf8'))?.[1];
  if (found && Number(found) < needed) throw new Failed('javaTooOld', { subject: String(needed) });
}
