// The form in which installers and feeds carry a pack: the model as JSON, and the pack's own files beside it, each
// named by its SHA-256. Released versions must keep reading it, so only add optional fields.
import * as v from 'valibot';
import { mapInSlices } from '../../async/breathe';
import { hashInName } from '../../community/locations';
import { Hash, Pack, PackFile } from '../pack';
import { type PackFormat, parseIndex, placed } from './format';

const File = v.object({ ...v.omit(PackFile, ['entry']).entries, hash: Hash });
export const Published = v.object({ ...Pack.entries, format: v.literal(1), files: v.array(File) });
const Outline = v.object({ ...Published.entries, files: v.array(v.unknown()) });
export type Published = v.InferOutput<typeof Published>;

export const published: PackFormat = async (tree) => {
  const name = tree.index ?? '';
  const hash = hashInName(name);
  if (!hash) return undefined;
  const [text = ''] = await tree.texts([{ name, hash }]);
  const { format, files: listed, ...pack } = parseIndex(name, Outline, () => JSON.parse(text));
  const files = await mapInSlices(listed, (file) => parseIndex(name, File, () => file));
  const own = files.filter(({ urls }) => !urls).map((file) => ({ name: file.hash, ...file }));
  return { ...pack, files: [...files.filter(({ urls }) => urls), ...(await placed(tree, own))] };
};
