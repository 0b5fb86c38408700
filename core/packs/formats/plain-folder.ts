import * as v from 'valibot';
import { lenient, parseJson } from '../../parse/json';
import { GAME_NAMES } from '../paths';
import type { Tree } from '../tree';
import { gameFolderFiles, nameIn, type PackFormat, placed, releaseIn } from './format';
import { versionsIn } from './version-file';

const Profiles = v.object({
  profiles: v.record(
    v.string(),
    v.object({ lastUsed: v.fallback(v.string(), ''), lastVersionId: lenient(v.string()) }),
  ),
});

/** The version that the official launcher started last, or the only one here with a loader. */
async function playedVersion(tree: Tree): Promise<Record<string, string>> {
  const names = tree.names.filter(
    (name) => /^versions\/([^/]+)\/\1\.json$/.test(name) || name === `${tree.title}.json`,
  );
  const [listed = ''] = tree.names.includes('launcher_profiles.json')
    ? await tree.texts([{ name: 'launcher_profiles.json' }])
    : [];
  const [last] = Object.values(parseJson(Profiles, listed)?.profiles ?? {}).sort((a, b) =>
    b.lastUsed.localeCompare(a.lastUsed),
  );
  const all = (await tree.texts(names.map((name) => ({ name })))).map((text) => versionsIn(text));
  const modded = all.filter((versions) => Object.keys(versions).length > 1);
  const latest = all[names.findIndex((name) => name.split('/')[1] === last?.lastVersionId)];
  return (latest && modded.includes(latest) ? latest : modded.length === 1 ? modded[0] : undefined) ?? {};
}

/** The files as they lie in a game's folder: mods/, config/ and so on. */
export const plainFolder: PackFormat = async (tree, reading) => {
  // The operator's whole folder, with its installers and keys, is not meant.
  const isSomethingElse = tree.names.length > 0 && !nameIn(tree, GAME_NAMES) && !nameIn(tree, /^server\.properties$/i);
  if (isSomethingElse || nameIn(tree, /^community\.json$/i)) return undefined;
  return { ...releaseIn(tree.title, await playedVersion(tree)), files: await gameFolderFiles(tree, reading) };
};

/** The `mods` folder itself. */
export const modsFolder: PackFormat = async (tree, { selection }) => {
  const loose = tree.names.filter((name) => !name.includes('/'));
  const isJar = (name: string): boolean => /\.jar(\.disabled)?$/i.test(name);
  if (tree.index || !loose.some(isJar) || !(/^mods$/i.test(tree.title) || tree.names.every(isJar))) return undefined;
  const files = tree.names.map((name) => ({ name, path: `mods/${name}` }));
  return {
    files: await placed(
      tree,
      files.filter(({ path }) => selection.keeps(path, 'played')),
    ),
  };
};
