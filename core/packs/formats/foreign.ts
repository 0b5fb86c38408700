import { Failed } from '../../../shared/failure';
import { nameIn, type PackFormat } from './format';

/** Other launchers' exports, which are refused with advice. CurseForge's names its mods only to holders of an API key. */
export const foreign: PackFormat = async (tree) => {
  const name = nameIn(tree, /^manifest\.json$/i);
  const [manifest = ''] = name ? await tree.texts([{ name }]) : [];
  if (/minecraftModpack|"projectID"/.test(manifest)) throw new Failed('packCurseForge', { subject: tree.title });
  if (nameIn(tree, /^(mmc-pack\.json|mcbbs\.packmeta)$/i)) throw new Failed('notAPack', { subject: tree.title });
  return undefined;
};
