import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { gameFolderFiles, Label, nameIn, type PackFormat, readJsonIndex, releaseIn } from './format';
import { versionsIn } from './version-file';

const Modpack = v.object({ name: Label, version: Label, gameVersion: lenient(v.string()) });
const VERSION_FILE = 'minecraft/pack.json';

/** HMCL's own export, from before it took up the MCBBS format. */
export const hmcl: PackFormat = async (tree, reading) => {
  const name = nameIn(tree, /^modpack\.json$/i);
  if (!name || !tree.names.includes(VERSION_FILE)) return undefined;
  const { gameVersion, ...modpack } = await readJsonIndex(tree, name, Modpack);
  const [text = ''] = await tree.texts([{ name: VERSION_FILE }]);
  return {
    name: modpack.name,
    edition: modpack.version,
    ...releaseIn(name, versionsIn(text, gameVersion)),
    files: await gameFolderFiles(tree, reading, { prefix: 'minecraft/', isWanted: (path) => path !== 'pack.json' }),
  };
};
