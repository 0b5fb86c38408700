import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { Hash, type PackFile } from '../pack';
import {
  curseLoader,
  cursePage,
  gameFolderFiles,
  Label,
  nameIn,
  type PackFormat,
  readJsonIndex,
  releaseIn,
  withListed,
} from './format';

const Addon = v.object({
  addonID: lenient(v.number()),
  fileNameOnDisk: lenient(v.string()),
  categoryClassID: lenient(v.number()),
  isEnabled: lenient(v.boolean()),
  allowModDistribution: lenient(v.boolean()),
  installedFile: v.object({
    fileName: v.string(),
    fileNameOnDisk: lenient(v.string()),
    fileLength: lenient(v.number()),
    packageFingerprint: lenient(v.number()),
    hashes: lenient(v.array(v.object({ value: lenient(Hash) }))),
  }),
});

const Profile = v.object({
  name: Label,
  gameVersion: v.string(),
  baseModLoader: v.nullish(v.object({ name: v.string() })),
  installedAddons: v.nullish(v.array(Addon), []),
});

const FOLDERS: Record<number, string | undefined> = { 6: 'mods', 12: 'resourcepacks', 6552: 'shaderpacks' };

/** Its download addresses are never used: they are for holders of an API key. */
function listedFile({
  addonID,
  categoryClassID,
  installedFile: file,
  ...addon
}: v.InferOutput<typeof Addon>): PackFile[] {
  const name = addon.fileNameOnDisk || file.fileNameOnDisk || file.fileName;
  const folder = FOLDERS[categoryClassID ?? (name.endsWith('.jar') ? 6 : 0)];
  if (!folder || addon.isEnabled === false || name.endsWith('.disabled')) return [];
  const [strongest] = (file.hashes ?? []).flatMap(({ value }) => value ?? []).sort((a, b) => b.length - a.length);
  const hash = strongest ?? file.packageFingerprint?.toString(16).padStart(8, '0') ?? '';
  const notes = { page: cursePage(addonID), forbidsCopies: addon.allowModDistribution === false };
  return [{ path: `${folder}/${name}`, hash, size: file.fileLength, urls: [], notes }];
}

export const curseforgeProfile: PackFormat = async (tree, reading) => {
  const name = nameIn(tree, /^minecraftinstance\.json$/i);
  if (!name) return undefined;
  const { gameVersion, baseModLoader, installedAddons, ...profile } = await readJsonIndex(tree, name, Profile);
  const names = new Set(tree.names);
  const listed = installedAddons.flatMap(listedFile).filter(({ path }) => !names.has(`${path}.disabled`));
  return {
    name: profile.name,
    ...releaseIn(name, { minecraft: gameVersion, ...curseLoader(baseModLoader?.name, gameVersion) }),
    files: withListed(await gameFolderFiles(tree, reading, { isPlayed: true }), listed),
  };
};
