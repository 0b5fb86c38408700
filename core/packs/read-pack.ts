import { isInsecure, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { breathe, mapInSlices } from '../async/breathe';
import { MURMUR2_LENGTH } from '../disk/murmur2';
import { FORMATS } from './formats';
import { withOptionKeys } from './options';
import { type Pack, type PackFile, requireWithinLimits } from './pack';
import type { PackFormat, Reading } from './formats/format';
import { Selection } from './selection';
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
  if (urls?.length === 0 && file.urls?.length) throw new Failed('packUnhashed', { subject: place });
  return { ...file, path: place, urls, preserve: file.preserve || isPlayersOwn(place) || undefined };
}

/** Anyone can make another file with the same Murmur2. */
export const isForgeable = ({ hash }: PackFile): boolean => hash.length === MURMUR2_LENGTH;

export interface ReadPack extends Pack {
  format: keyof typeof FORMATS;
}

/** A file that is listed without an address comes with an empty `urls`. */
export async function readPack(tree: Tree, given: Partial<Reading> = {}): Promise<ReadPack> {
  const reading: Reading = { side: 'client', selection: new Selection(), ...given };
  for (const [format, read] of Object.entries(FORMATS) as [ReadPack['format'], PackFormat][]) {
    const pack = await read(tree, reading);
    if (!pack) continue;
    requireWithinLimits(tree.title, pack.files);
    // What is published has been through the operator's own selection.
    const isKept = ({ path }: PackFile): boolean =>
      format === 'published' ? !isLeftOut(path) : reading.selection.keeps(path);
    const files = (await mapInSlices(pack.files, checked)).filter(isKept);
    await breathe();
    return { ...pack, format, files: withOptionKeys(withoutClashes(files)) };
  }
  throw new Failed('notAPack', { subject: tree.title });
}
