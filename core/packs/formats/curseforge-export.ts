import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { lenient } from '../../parse/json';
import { safePath } from '../paths';
import {
  curseLoader,
  gameFolderFiles,
  Label,
  nameIn,
  type PackFormat,
  placed,
  readJsonIndex,
  releaseIn,
} from './format';

const Manifest = v.object({
  name: Label,
  version: Label,
  overrides: v.optional(v.pipe(v.string(), v.trim()), 'overrides'),
  minecraft: v.object({
    version: v.string(),
    modLoaders: v.optional(v.array(v.object({ id: v.string(), primary: lenient(v.boolean()) })), []),
  }),
  files: v.optional(v.array(v.object({ required: lenient(v.boolean()) })), []),
});

const DOWNLOAD = /^(mods\/)?[^/]+\.jar$|^(resourcepacks|shaderpacks)\/[^/]+\.zip$/i;

/** It names its mods by numbers that only CurseForge can look up. So the jars at hand are taken, if there are enough. */
export const curseforgeExport: PackFormat = async (tree, reading) => {
  const name = nameIn(tree, /^manifest\.json$/i);
  const [text = ''] = name ? await tree.texts([{ name }]) : [];
  if (!name || !/minecraftModpack|"projectID"|"modLoaders"/.test(text)) return undefined;
  const { minecraft, files, overrides, ...manifest } = await readJsonIndex(tree, name, Manifest);
  const prefix = `${safePath(overrides)}/`;
  const isUnpacked =
    !tree.names.some((other) => other.startsWith(prefix)) &&
    tree.names.some((other) => /^(mods|config)\//i.test(other));
  const own = isUnpacked
    ? await gameFolderFiles(tree, reading, {
        isWanted: (path) => !DOWNLOAD.test(path) && !/^(manifest\.json|modlist\.html)$/i.test(path),
      })
    : await gameFolderFiles(tree, reading, { prefix });

  const beside = tree.names.filter((other) => DOWNLOAD.test(other));
  const atHand =
    beside.length > 0 || files.length === 0
      ? await placed(
          tree,
          beside.map((jar) => ({ name: jar, path: jar.includes('/') ? jar : `mods/${jar}` })),
        )
      : ((await reading.jarsAtHand?.()) ?? []);
  const found = atHand.length || own.filter(({ path }) => DOWNLOAD.test(path)).length;
  // A folder of downloads may hold anything, so it must hold no more than the manifest lists.
  const isTooMany = beside.length === 0 && atHand.length > files.length;
  if (isTooMany || found < files.filter(({ required = true }) => required).length)
    throw new Failed('packCurseForge', { subject: tree.title, detail: `${found} / ${files.length}` });

  const loader = minecraft.modLoaders.find(({ primary }) => primary) ?? minecraft.modLoaders[0];
  return {
    name: manifest.name,
    edition: manifest.version,
    ...releaseIn(name, { minecraft: minecraft.version, ...curseLoader(loader?.id, minecraft.version) }),
    files: [...atHand.filter(({ path }) => !own.some((file) => file.path === path)), ...own],
  };
};
