import fs from 'node:fs';
import path from 'node:path';
import { LANGUAGES } from '../../../shared/languages';
import { writeWhole } from '../../../core/disk/disk';

/** Mods that supply default options do so only while there is no options.txt. */
const DEFAULTS = [
  'config/yosbr/options.txt',
  'config/defaultoptions/options.txt',
  'configureddefaults/options.txt',
  'config/modpack_defaults/options.txt',
];

/** The game writes its language at its first start, so a file that has none is new, or the pack's. One that is set stays. */
export async function presetLanguage(gameFolder: string, version: string, language: string): Promise<void> {
  const file = path.join(gameFolder, 'options.txt');
  const code = LANGUAGES.find(({ tag }) => tag === language && tag !== 'en')?.game;
  const options = fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : '';
  if (
    !code ||
    /^lang:/m.test(options) ||
    (!options && DEFAULTS.some((name) => fs.existsSync(path.join(gameFolder, name))))
  )
    return;
  // The codes have been in lower case since 1.11.
  const line = `lang:${/^1\.(\d|10)(\.|$)/.test(version) ? code : code.toLowerCase()}\n`;
  await writeWhole(file, Buffer.from(options.replace(/[^\n]$/, '$&\n') + line, 'latin1'));
}
