// What a path in a pack may be, and what kind of file it names.
import { Failed } from '../../shared/failure';

export const STORE_FOLDER = '.ashgate';

const MAX_PATH_LENGTH = 500;
const MAX_NAME_BYTES = 255;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
/** Windows drops a dot or a space from the end of a name, which also covers `..`. */
const UNSPELLABLE = /[\p{Cc}\p{Cs}<>:"|?*]|[. ]$/u;
/** The game looks for these in lower case. */
export const GAME_NAMES =
  /^(mods|config|defaultconfigs|kubejs|resourcepacks|shaderpacks|saves|options\.txt|servers\.dat)(?=\/|$)/i;
/** The launcher's own, and what a copied game folder holds of its owner. */
const NOT_FOR_PACKS =
  /^(\.ashgate|backups-by-launcher|games|versions|libraries|runtime|authlib-injector|incoming|last-used|verified\.txt(\.part)?|assets\/(objects|indexes|log_configs)|logs|crash-reports|launcher_\w+\.(json|bin)|usercache\.json|hs_err_pid\d+\.log)(\/|$)|^assets$/i;

/** Two paths that Windows or macOS take for one have the same fold. */
export const foldPath = (file: string): string => file.normalize('NFC').toLowerCase();

export const isMod = (file: string): boolean => /^mods\/.*\.(jar|zip|litemod)$/i.test(file);
/** Other folders under mods/ hold the mods' own data. */
export const isLoadedMod = (file: string): boolean => /^mods\/([\d.]+\/)?[^/]+\.jar$/i.test(file);
export const isLeftOut = (file: string): boolean => NOT_FOR_PACKS.test(file);
export const isPlayersOwn = (file: string): boolean => /^(options\.txt$|servers\.dat$|saves\/)/.test(file);

/** The tidy spelling of a path that is safe on every system. Any other refuses the pack. */
export function safePath(given: string): string {
  const names = given.split(/[\\/]/).filter((name) => name !== '' && name !== '.');
  const isUnsafe =
    /^[\\/]/.test(given) ||
    // A short name such as ASHGAT~1 is another way to spell one of the launcher's folders.
    /^$|^[^.]{1,6}~\d+(\.|$)/.test(names[0] ?? '') ||
    names.some((name) => DEVICE.test(name) || UNSPELLABLE.test(name));
  if (isUnsafe) throw new Failed('packUnsafePath', { subject: given.slice(0, 200) });
  if (given.length > MAX_PATH_LENGTH || names.some((name) => Buffer.byteLength(name) > MAX_NAME_BYTES))
    throw new Failed('packPathTooLong', { subject: given.slice(0, 200) });
  return names.join('/');
}
