import fs from 'node:fs';
import path from 'node:path';
import { LANGUAGES } from '../../../shared/languages';
import { readIfPresent, writeWhole } from '../../../core/disk/disk';
import { STORE_FOLDER } from '../../../core/packs/paths';
import { DEFAULT_OPTIONS } from '../../bring/options';

/** The game gets the launcher's language, unless the pack or the player has set another than the launcher had last time. */
export async function presetLanguage(gameFolder: string, version: string, language: string): Promise<void> {
  const [file, note] = [path.join(gameFolder, 'options.txt'), path.join(gameFolder, STORE_FOLDER, 'language.txt')];
  const code = LANGUAGES.find(({ tag }) => tag === language)?.game ?? 'en_US';
  const [last, options] = [await readIfPresent(note), fs.existsSync(file) ? fs.readFileSync(file, 'latin1') : ''];
  const set = /^lang:(\S*)/m.exec(options)?.[1];
  // The codes have been in lower case since 1.11.
  const line = `lang:${/^1\.(\d|10)(\.|$)/.test(version) ? code : code.toLowerCase()}`;
  const write = (text: string): Promise<void> => writeWhole(file, Buffer.from(text, 'latin1'));
  if (set === undefined) {
    const awaitsDefaults = !options && DEFAULT_OPTIONS.some((name) => fs.existsSync(path.join(gameFolder, name)));
    if (language !== 'en' && !awaitsDefaults) await write(`${options.replace(/[^\n]$/, '$&\n')}${line}\n`);
  } else if (last !== code && set.toLowerCase() === last.toLowerCase())
    await write(options.replace(/^lang:\S*/m, line));
  if (last !== code) await writeWhole(note, code);
}
