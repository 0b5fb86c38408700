import { isInsecure, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { MURMUR2_LENGTH } from '../disk/murmur2';
import { FORMATS } from './formats';
import { withOptionKeys } from './options';
import { type Pack, type PackFile, requireWithinLimits } from './pack';
import { foldPath, GAME_NAMES, isLeftOut, isPlayersOwn, safePath } from './paths';
import type { Tree } from './tree';

/** One file per place, on every file system. A file that is listed twice alike counts once. */
function withoutClashes(files: PackFile[]): PackFile[] {
  const byPlace = new Map<string, PackFile>();
  const clash = (file: PackFile, other: PackFile): Failed =>
    new Failed('packClash', { subject: file.path, detail: other.path });
  for (const file of files) {
    const other = byPlace.get(foldPath(file.path));
    if (other && (other.path !== file.path || other.hash !== file.hash)) throw clash(file, other);
    byPlace.set(foldPath(file.path), file);
  }
  for (const [place, file] of byPlace) {
    for (const { index } of place.matchAll(/\//g)) {
      const other = byPlace.get(place.slice(0, index));
      if (other) throw clash(file, other);
    }
  }
  return [...byPlace.values()];
}

function checked(file: PackFile): PackFile {
  const place = safePath(file.path).replace(GAME_NAMES, (name) => name.toLowerCase());
  const urls = file.urls?.filter((url) => parseWebUrl(url) && !(isForgeable(file) && isInsecure(url)));
  if (urls?.length === 0) throw new Failed('packUnhashed', { subject: place });
  return { ...file, path: place, urls, preserve: file.preserve || isPlayersOwn(place) || undefined };
}

/** Anyone can make another file with the same Murmur2. */
export const isForgeable = ({ hash }: PackFile): boolean => hash.length === MURMUR2_LENGTH;

export async function readPack(tree: Tree, onLeftOut?: (file: string) => void): Promise<Pack> {
  for (const format of FORMATS) {
    const pack = await format(tree);
    if (!pack) continue;
    requireWithinLimits(tree.title, pack.files);
    const files = pack.files.map(checked).filter((file) => !isLeftOut(file.path) || void onLeftOut?.(file.path));
    return { ...pack, files: withOptionKeys(withoutClashes(files)) };
  }
  throw new Failed('notAPack', { subject: tree.title });
}
