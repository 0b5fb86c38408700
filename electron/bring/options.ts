// Keys, mouse, sound and accessibility, from another game's options.txt. Graphics are left: they depend on the pack.
import fs from 'node:fs';
import path from 'node:path';
import { writeWhole } from '../../core/disk/disk';
import { backupName, setAside } from '../../core/packs/backup';
import { STORE_FOLDER } from '../../core/packs/paths';
import { compareVersions } from '../../shared/versions';

const PERSONAL =
  /^(key_|soundCategory_)|^(mouse(Wheel)?Sensitivity|invert[XY]Mouse|rawMouseInput|discrete_mouse_scroll|toggle(Crouch|Sprint|Attack|Use)|autoJump|mainHand|bobView|showSubtitles|directionalAudio|narrator(Hotkey)?|highContrastBlockOutline|(fov|screen|darkness)EffectScale|damageTiltStrength|glint(Speed|Strength)|hideLightningFlashes|textBackgroundOpacity|backgroundForChatOnly|chat(Opacity|Scale|LineSpacing|Delay)|notificationDisplayTime|panoramaScrollSpeed|darkMojangStudiosBackground|onboardAccessibility)$/;
/** The number of 1.13, since which keys have names. A game takes a file without one for older, and fails on them. */
const NAMED_KEYS = '1519';

/** Mods that supply default options do so only while there is no options.txt. */
export const DEFAULT_OPTIONS = [
  'config/yosbr/options.txt',
  'config/defaultoptions/options.txt',
  'configureddefaults/options.txt',
  'config/modpack_defaults/options.txt',
];

const entriesOf = (text: string): [string, string][] =>
  [...text.replace(/^\xef\xbb\xbf/, '').matchAll(/^([^:\r\n]+):(.*)/gm)].map(([, key = '', value = '']) => [
    key,
    value,
  ]);
const textOf = (entries: Iterable<[string, string]>): Buffer =>
  Buffer.from([...entries].map(([key, value]) => `${key}:${value}\n`).join(''), 'latin1');
const read = (file: string | undefined): [string, string][] =>
  file && fs.statSync(file, { throwIfNoEntry: false })?.isFile() ? entriesOf(fs.readFileSync(file, 'latin1')) : [];
const waitingIn = (folder: string): string => path.join(folder, STORE_FOLDER, 'brought-options.txt');

export const personalOptionsIn = (source: string): [string, string][] =>
  read(path.join(source, 'options.txt')).filter(([key]) => PERSONAL.test(key));

/** They wait for the next Play, when the game's version is known and the pack's defaults are there. */
export const bringOptions = (source: string, folder: string): Promise<void> =>
  writeWhole(waitingIn(folder), textOf(personalOptionsIn(source)));

export async function mergeBroughtOptions(folder: string, version: string, now: number): Promise<void> {
  if (!fs.existsSync(waitingIn(folder))) return;
  const [own = '', ...defaults] = ['options.txt', ...DEFAULT_OPTIONS].map((name) => path.join(folder, name));
  const options = new Map(read([own, ...defaults].find((file) => fs.existsSync(file))));
  const hasNames = compareVersions(version, '1.13') >= 0;
  for (const [key, value] of read(waitingIn(folder)))
    if (!key.startsWith('key_') || /^-?\d/.test(value) !== hasNames) options.set(key, value);
  if (hasNames && !options.has('version')) options.set('version', NAMED_KEYS);
  if (fs.existsSync(own)) await setAside(folder, 'options.txt', backupName(now));
  await writeWhole(own, textOf(options));
  fs.rmSync(waitingIn(folder));
}
