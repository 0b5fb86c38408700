import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { lenient } from '../../parse/json';
import { Hash } from '../pack';
import { gameFolderFiles, Label, nameIn, type PackFormat, readJsonIndex, releaseIn, withListed, Word } from './format';

const PackMeta = v.object({
  name: Label,
  version: Label,
  addons: v.array(v.object({ id: Word, version: v.string() })),
  files: v.optional(v.array(v.object({ type: lenient(Word), path: lenient(v.string()), hash: lenient(Hash) })), []),
});

/** What HMCL and PCL export. The manifest.json beside it lists nothing, so this is read instead. */
export const mcbbs: PackFormat = async (tree, reading) => {
  const name =
    nameIn(tree, /^(mcbbs\.packmeta|manifest\.json)$/i) && tree.names.find((other) => /^mcbbs\.packmeta$/i.test(other));
  if (!name) return undefined;
  const { addons, files, ...meta } = await readJsonIndex(tree, name, PackMeta);
  const versions = Object.fromEntries(addons.map(({ id, version }) => [id === 'game' ? 'minecraft' : id, version]));
  const present = await gameFolderFiles(tree, reading, { prefix: 'overrides/' });
  const numbered = files.filter(({ type }) => type === 'curse').length;
  const atHand = numbered > 0 ? ((await reading.jarsAtHand?.()) ?? []) : [];
  if (atHand.length !== numbered)
    throw new Failed('packCurseForge', { subject: tree.title, detail: `${atHand.length} / ${numbered}` });
  const listed = files.flatMap(({ path, hash = '' }) =>
    path && /^mods\/.*\.jar$/.test(path) ? { path, hash, urls: [] } : [],
  );
  return {
    name: meta.name,
    edition: meta.version,
    ...releaseIn(name, versions),
    files: withListed([...atHand, ...present], listed),
  };
};
