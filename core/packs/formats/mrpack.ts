import path from 'node:path';
import * as v from 'valibot';
import { Failed } from '../../../shared/failure';
import { lenient } from '../../parse/json';
import { Hash, type PackFile, requireWithinLimits } from '../pack';
import { safePath } from '../paths';
import { downloadUrls, Label, nameIn, type PackFormat, placed, readJsonIndex, releaseIn, Word } from './format';

const Need = v.pipe(Word, v.picklist(['required', 'optional', 'unsupported', 'unknown']));

const Index = v.object({
  formatVersion: v.picklist([1, '1']),
  game: v.pipe(Word, v.value('minecraft')),
  name: Label,
  versionId: Label,
  dependencies: v.optional(v.record(v.string(), v.string()), {}),
  files: v.optional(
    v.array(
      v.object({
        path: v.string(),
        hashes: v.optional(v.object({ sha512: lenient(Hash), sha256: lenient(Hash), sha1: lenient(Hash) }), {}),
        env: v.nullish(v.object({ client: v.optional(Need), server: lenient(Need) })),
        downloads: v.optional(v.array(v.string()), []),
        fileSize: lenient(v.pipe(v.number(), v.minValue(1))),
      }),
    ),
    [],
  ),
});

function listedFile({
  path: file,
  hashes,
  env,
  downloads,
  fileSize,
}: v.InferOutput<typeof Index>['files'][number]): PackFile {
  const hash = hashes.sha512 ?? hashes.sha256 ?? hashes.sha1;
  const urls = downloadUrls(downloads);
  const place = safePath(file);
  if (!hash || hash.length < 40) throw new Failed('packUnhashed', { subject: file });
  const notes = { isSideStated: Boolean(env?.server && env.server !== 'unknown') };
  const option = { keys: [], name: path.posix.basename(place), isDefault: false };
  return { path: place, hash, urls, size: fileSize, option: env?.client === 'optional' ? option : undefined, notes };
}

/** Modrinth's format, zipped or not. */
export const mrpack: PackFormat = async (tree, { side, selection }) => {
  const name = nameIn(tree, /^modrinth\.index\.json$/i);
  if (!name) return undefined;
  const rival = nameIn(tree, /^pack\.toml$/i);
  if (rival) throw new Failed('packTwoIndexes', { subject: `${rival}, ${name}` });
  const index = await readJsonIndex(tree, name, Index);
  const listed = index.files.filter(({ env }) => env?.[side] !== 'unsupported').map(listedFile);
  const overrides = new Map(
    // The later one wins.
    [/^overrides\//i, new RegExp(`^${side}-overrides/`, 'i')].flatMap((folder) =>
      tree.names.filter((entry) => folder.test(entry)).map((entry) => [entry.replace(folder, ''), entry]),
    ),
  );
  requireWithinLimits(tree.title, [...listed, ...Array.from(overrides, () => ({}))]);
  return {
    name: index.name,
    edition: index.versionId,
    ...releaseIn(name, index.dependencies),
    files: [
      ...listed.filter((file) => !overrides.has(file.path)),
      ...(await placed(
        tree,
        [...overrides]
          .filter(([place]) => selection.keeps(place))
          .map(([place, entry]) => ({ path: place, name: entry, notes: { isSideStated: !/^overrides/i.test(entry) } })),
      )),
    ],
  };
};
