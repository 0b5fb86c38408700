import { parse as parseJsonc, type ParseError, printParseErrorCode } from 'jsonc-parser';
import * as v from 'valibot';
import { parseWebUrl } from '../../../shared/address';
import { Failed } from '../../../shared/failure';
import { loadersIn } from '../../../shared/loaders';
import { mapInSlices } from '../../async/breathe';
import { lineAt } from '../../community/syntax';
import { lenient } from '../../parse/json';
import { Loader, type Pack, type PackFile, VersionNumber } from '../pack';
import type { Side } from '../../mods/facts';
import { type Selection, wasPlayedIn, wasServedFrom } from '../selection';
import type { Named, Tree } from '../tree';

export interface Reading {
  side: Side;
  selection: Selection;
  /** The jars in the operator's `jars` folder. */
  jarsAtHand?: () => Promise<PackFile[]>;
}

/** Reads a pack of one format, or gives nothing when the files are not in that format. Paths are checked afterwards. */
export type PackFormat = (tree: Tree, reading: Reading) => Promise<Pack | undefined>;

/** Free text from a pack, which may be typed as a number. */
export const Label = lenient(
  v.pipe(
    v.union([v.string(), v.number()]),
    v.transform((text) =>
      String(text)
        .replace(/\p{Cc}+/gu, ' ')
        .trim()
        .slice(0, 300),
    ),
  ),
);

/** A keyword, in any letter case. */
export const Word = v.pipe(v.string(), v.trim(), v.toLowerCase());

export const nameIn = (tree: Tree, pattern: RegExp): string | undefined =>
  (tree.index ? [tree.index] : tree.names).find((name) => pattern.test(name));

/** A fault names the file, and the line or the key. */
export function parseIndex<Schema extends v.GenericSchema>(
  subject: string,
  schema: Schema,
  parse: () => unknown,
): v.InferOutput<Schema> {
  let document: unknown;
  try {
    document = parse();
  } catch (error) {
    const line = error instanceof Error && 'line' in error ? `Line ${String(error.line)}: ` : '';
    const reason = error instanceof Error ? error.message.split('\n', 1).join().slice(0, 200) : '';
    throw new Failed('packUnreadable', { subject, detail: line + reason });
  }
  const result = v.safeParse(schema, document, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Failed('packUnreadable', {
    subject,
    detail: `${v.getDotPath(issue) ?? ''}: ${issue.message}`.slice(0, 300),
  });
}

/** JSON as an editor leaves it, with comments and trailing commas. */
export function parseLooseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const errors: ParseError[] = [];
    const document: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
    if (!errors[0]) return document;
    throw Object.assign(new Error(printParseErrorCode(errors[0].error), { cause: error }), {
      line: lineAt(text, errors[0].offset),
    });
  }
}

export async function readJsonIndex<Schema extends v.GenericSchema>(
  tree: Tree,
  name: string,
  schema: Schema,
): Promise<v.InferOutput<Schema>> {
  const [text = ''] = await tree.texts([{ name }]);
  return parseIndex(name, schema, () => parseLooseJson(text));
}

/** CurseForge's names for a loader: `forge-47.3.33`, and with the game's version before or after the number. */
export function curseLoader(name: string | undefined, game: string): Record<string, string> {
  const [, id, version] = /^([a-z]+)-(.+)$/i.exec(name?.trim() ?? '') ?? [];
  return id && version ? { [id]: version.replace(`${game}-`, '').replace(`-${game}`, '') } : {};
}

export const cursePage = (project: unknown): string => `https://www.curseforge.com/projects/${Number(project)}`;

/** The game and the loader among a pack's versions, whose keys are spelled in several ways. */
export function releaseIn(subject: string, versions: Record<string, string>): Pick<Pack, 'game' | 'loader'> {
  const keys = Object.fromEntries(
    Object.entries(versions).map(([key, version]) => [key.toLowerCase().replace(/-loader$|[-\s]/g, ''), version]),
  );
  const [loader, second] = loadersIn(keys).sort((a, b) => Number(a.id === 'fabric') - Number(b.id === 'fabric'));
  // Quilt runs Fabric's mods, so packs for it often name both.
  if (keys.liteloader || (second && !(loader?.id === 'quilt' && second.id === 'fabric')))
    throw new Failed('packLoader', { subject, detail: Object.keys(versions).join(', ').slice(0, 200) });
  return parseIndex(subject, v.object({ game: v.optional(VersionNumber), loader: v.optional(Loader) }), () => ({
    game: keys.minecraft,
    loader,
  }));
}

/** Addresses as packs have them, where a `%` or a `#` is as likely to be part of the file's name. */
export function downloadUrls(typed: string[]): string[] {
  const spellings = typed.flatMap((url) => {
    const literal = url.trim().replace(/%(?![\da-f]{2})/gi, '%25');
    return [literal.replaceAll('#', '%23'), literal];
  });
  return [...new Set(spellings.flatMap((url) => parseWebUrl(url)?.href ?? []))];
}

/** Files of the pack's own tree, each with its place in the game's folder. */
export async function placed(
  tree: Tree,
  files: (Named & Pick<PackFile, 'path' | 'preserve' | 'option' | 'size' | 'notes'>)[],
): Promise<PackFile[]> {
  const sources = await tree.sources(files);
  return (
    await mapInSlices([...files.entries()], ([index, { name, ...file }]) =>
      sources[index] ? { ...file, ...sources[index] } : [],
    )
  ).flat();
}

/** The files of the game folder at `prefix`, less what is its owner's. An instance counts as played in. */
export function gameFolderFiles(
  tree: Tree,
  { selection }: Reading,
  {
    prefix = '',
    isPlayed = false,
    isWanted = () => true,
  }: { prefix?: string; isPlayed?: boolean; isWanted?: (path: string) => boolean } = {},
): Promise<PackFile[]> {
  const names = tree.names.filter((name) => name.slice(0, prefix.length).toLowerCase() === prefix.toLowerCase());
  const paths = names.map((name) => name.slice(prefix.length));
  if (wasServedFrom(paths)) throw new Failed('packIsServer', { subject: tree.title });
  const source = isPlayed || wasPlayedIn(paths) ? 'played' : 'folder';
  const files = names.map((name) => ({ name, path: name.slice(prefix.length) }));
  return placed(
    tree,
    files.filter(({ path }) => isWanted(path) && selection.keeps(path, source)),
  );
}

/** An instance lists its mods, and they should lie in it too. One that does not is to be found by its hash. */
export function withListed(present: PackFile[], listed: PackFile[]): PackFile[] {
  const byPath = new Map(present.map((file) => [file.path.toLowerCase(), file]));
  for (const file of listed)
    byPath.set(file.path.toLowerCase(), { ...(byPath.get(file.path.toLowerCase()) ?? file), notes: file.notes });
  return [...byPath.values()];
}
