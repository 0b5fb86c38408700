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
