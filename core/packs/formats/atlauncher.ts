import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { Hash, type PackFile } from '../pack';
import {
  cursePage,
  downloadUrls,
  gameFolderFiles,
  Label,
  nameIn,
  type PackFormat,
  readJsonIndex,
  releaseIn,
  withListed,
} from './format';

const Mod = v.object({
  file: v.string(),
  type: lenient(v.string()),
  disabled: lenient(v.boolean()),
  curseForgeProject: lenient(v.object({ id: lenient(v.number()), allowModDistribution: lenient(v.boolean()) })),
  curseForgeFile: lenient(v.object({ hashes: v.array(v.object({ value: lenient(Hash) })) })),
  modrinthVersion: lenient(
    v.object({
      files: v.array(v.object({ filename: lenient(v.string()), url: v.string(), hashes: v.object({ sha1: Hash }) })),
    }),
  ),
});

const Instance = v.object({
  id: v.string(),
  launcher: v.object({
    name: Label,
    version: Label,
    loaderVersion: v.nullish(v.object({ type: v.string(), version: v.string() })),
    mods: v.optional(v.array(Mod), []),
  }),
});

function listedFile({
  file,
  type = 'mods',
  curseForgeProject: project,
  ...mod
}: v.InferOutput<typeof Mod>): PackFile[] {
  if (type !== 'mods') return [];
  const { files = [] } = mod.modrinthVersion ?? {};
  const download = files.find(({ filename }) => filename === file) ?? (files.length === 1 ? files[0] : undefined);
  const hash =
    download?.hashes.sha1 ?? mod.curseForgeFile?.hashes.find(({ value }) => value?.length === 40)?.value ?? '';
  const notes = {
    page: project?.id ? cursePage(project.id) : undefined,
    forbidsCopies: project?.allowModDistribution === false,
  };
  return [{ path: `mods/${file}`, hash, urls: downloadUrls(download ? [download.url] : []), notes }];
}

export const atlauncher: PackFormat = async (tree, reading) => {
  const name = nameIn(tree, /^instance\.json$/i);
  const [text = ''] = name ? await tree.texts([{ name }]) : [];
  if (!name || !text.includes('"launcher"')) return undefined;
  const { id, launcher } = await readJsonIndex(tree, name, Instance);
  const { loaderVersion: loader, mods } = launcher;
  const off = new Set(mods.filter(({ disabled }) => disabled).map(({ file }) => `mods/${file}`));
  for (const path of off) reading.selection.leftOut.set(path, 'disabled');
  const present = await gameFolderFiles(tree, reading, { isPlayed: true, isWanted: (path) => !off.has(path) });
  return {
    name: launcher.name,
    edition: launcher.version,
    ...releaseIn(name, { minecraft: id, ...(loader && { [loader.type]: loader.version }) }),
    files: withListed(present, mods.filter(({ disabled }) => !disabled).flatMap(listedFile)),
  };
};
