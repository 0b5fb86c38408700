import path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { Failed, failureOf } from '../../../shared/failure';
import { lenient } from '../../parse/json';
import { MURMUR2_LENGTH } from '../../disk/murmur2';
import { LITTER } from '../entries';
import { Hash, type PackFile, requireWithinLimits } from '../pack';
import { safePath } from '../paths';
import type { Named } from '../tree';
import type { Side } from '../../mods/facts';
import { cursePage, downloadUrls, Label, nameIn, type PackFormat, parseIndex, placed, releaseIn, Word } from './format';

const Flag = v.optional(v.boolean(), false);
const Hashed = { hash: v.optional(v.union([v.string(), v.number()])), 'hash-format': v.optional(Word) };

const PackToml = v.object({
  name: Label,
  version: Label,
  'pack-format': v.optional(v.pipe(Word, v.startsWith('packwiz:1.'))),
  index: v.object({ file: v.optional(v.string(), 'index.toml'), ...Hashed }),
  versions: v.optional(v.record(v.string(), v.string()), {}),
});

const Index = v.object({
  'hash-format': v.optional(Word),
  files: v.optional(
    v.array(v.object({ file: v.string(), alias: v.optional(v.string()), metafile: Flag, preserve: Flag, ...Hashed })),
    [],
  ),
});

const Metafile = v.object({
  name: Label,
  filename: v.string(),
  side: v.optional(v.pipe(Word, v.picklist(['', 'client', 'server', 'both']))),
  download: v.object({ url: v.optional(v.string(), ''), ...Hashed }),
  option: v.optional(v.object({ optional: Flag, default: Flag, description: Label })),
  update: lenient(
    v.object({
      modrinth: lenient(v.object({ 'mod-id': Label })),
      curseforge: lenient(v.object({ 'project-id': Label })),
    }),
  ),
});

/** Old line endings, and pasted spaces around a key. */
const withPlainSpacing = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replace(/^[^"'\n]*/gm, (start) => start.replace(/[\u00a0\u3000]/g, ' '));

const read = <Schema extends v.GenericSchema>(name: string, schema: Schema, text = ''): v.InferOutput<Schema> =>
  parseIndex(name, schema, () => parseToml(withPlainSpacing(text)));

function hashIn(
  subject: string,
  given: { hash?: string | number; 'hash-format'?: string },
  defaultFormat?: string,
): string | undefined {
  const { hash, 'hash-format': format = defaultFormat } = given;
  if (!hash) return undefined;
  const hex = format === 'murmur2' ? Number(hash).toString(16).padStart(MURMUR2_LENGTH, '0') : hash;
  return parseIndex(subject, v.object({ hash: Hash }), () => ({ hash: hex })).hash;
}

/** Nothing for a mod of the other side. With no `urls` where only CurseForge knows the address. */
export function describedFile(
  entry: Named & Pick<PackFile, 'path' | 'preserve'> & { alias?: string },
  text: string | undefined,
  wanted: Side,
): PackFile[] {
  const { name, filename, side, download, option, update } = read(entry.name, Metafile, text);
  if (side && side !== 'both' && side !== wanted) return [];
  const hash = hashIn(entry.name, download);
  if (!hash) throw new Failed('packUnhashed', { subject: entry.name });
  const ids = {
    modrinth: update?.modrinth?.['mod-id'],
    curseforge: update?.curseforge?.['project-id'],
    packwiz: entry.path,
    title: name,
  };
  const keys = Object.entries(ids).flatMap(([kind, id]) => (id ? `${kind}:${id}` : []));
  return [
    {
      path: entry.alias ? entry.path : `${path.posix.dirname(entry.path)}/${safePath(filename)}`,
      hash,
      urls: downloadUrls([download.url]),
      preserve: entry.preserve,
      notes: { isSideStated: Boolean(side), page: ids.curseforge && cursePage(ids.curseforge) },
      option: option?.optional
        ? { keys, name: name || filename, description: option.description, isDefault: option.default }
        : undefined,
    },
  ];
}

export const packwiz: PackFormat = async (tree, { side }) => {
  const name = nameIn(tree, tree.index ? /^[^/]+\.toml$/i : /^pack\.toml$/i);
  if (!name) return undefined;
  const pack = read(name, PackToml, ...(await tree.texts([{ name }])));
  const indexName = safePath(pack.index.file);
  const indexTexts = await tree.texts([{ name: indexName, hash: hashIn(name, pack.index) }]).catch((error: unknown) => {
    const failure = failureOf(error);
    throw failure.code === 'packFileMissing' ? Failed.from({ ...failure, advice: 'packwizRefresh' }) : error;
  });
  const index = read(indexName, Index, ...indexTexts);
  requireWithinLimits(
    tree.title,
    index.files.map(() => ({})),
  );

  const entries = index.files
    .filter(({ file }) => !LITTER.test(file))
    .map((entry) => ({
      name: path.posix.join(path.posix.dirname(indexName), safePath(entry.file)),
      path: safePath(entry.alias || entry.file),
      hash: hashIn(entry.file, entry, index['hash-format']),
      preserve: entry.preserve || undefined,
      alias: entry.alias,
      isMetafile: entry.metafile,
    }));
  const metafiles = entries.filter(({ isMetafile }) => isMetafile);
  const texts = await tree.texts(metafiles);
  const described = metafiles.flatMap((entry, at) => describedFile(entry, texts[at], side));
  const plain = entries.filter(({ isMetafile }) => !isMetafile).map(({ alias, isMetafile, ...file }) => file);
  return {
    name: pack.name,
    edition: pack.version,
    ...releaseIn(name, pack.versions),
    files: [...described, ...(await placed(tree, plain))],
  };
};
