import { GAME_NAMES, isLeftOut } from '../paths';
import { nameIn, type PackFormat, placed } from './format';

/** The files as they lie in a game's folder: mods/, config/ and so on. */
export const plainFolder: PackFormat = async (tree) => {
  // The operator's whole folder, with its installers and keys, is not meant.
  const isSomethingElse = tree.names.length > 0 && !nameIn(tree, GAME_NAMES);
  if (isSomethingElse || nameIn(tree, /^community\.json$/i)) return undefined;
  return {
    files: await placed(
      tree,
      tree.names.filter((name) => !isLeftOut(name)).map((name) => ({ name, path: name })),
    ),
  };
};
