// Optional mods, and how a player's choice is recognised after an update.
import path from 'node:path';
import type { Pack, PackFile } from './pack';
import { foldPath, isMod } from './paths';

/** By key. */
export type ModChoices = Record<string, boolean>;

const NOT_A_NAME = /^((v|r|mc|build|alpha|beta|pre|rc)?\d+[a-z]?|x|fabric|quilt|forge|neoforge|mc)$/;

/** A file's name without its versions and its loader: both `Sodium-0.5.jar` and `sodium-fabric-0.6+mc1.21.jar` give `sodium`. */
export function stemOf(file: string): string {
  const name = foldPath(path.posix.basename(file)).replace(/(\.(jar|zip|litemod|disabled))+$/, '');
  const words = name.replace(/(v|mc)?\d+(\.\d+)+/g, ' 0 ').match(/[\p{L}\p{N}]+/gu) ?? [];
  const from = words.slice(
    Math.max(
      words.findIndex((word) => !NOT_A_NAME.test(word)),
      0,
    ),
  );
  const end = from.findIndex((word) => NOT_A_NAME.test(word));
  return from.slice(0, end > 0 ? end : undefined).join('');
}

/** What any file can be known by, in every format. */
export function commonKeysOf({ path: file, hash, urls = [] }: PackFile): string[] {
  const project = /\/data\/(\w+)\/versions\//.exec(urls.join(' '))?.[1];
  return [
    ...(project ? [`modrinth:${project}`] : []),
    `name:${file.split('/', 1).join()}/${stemOf(file)}`,
    `hash:${hash.slice(0, 16)}`,
    `path:${file}`,
  ];
}

/** Adds the common keys to each option, and drops any that two of the pack's options share. */
export function withOptionKeys<File extends PackFile>(files: File[]): File[] {
  const keysOf = (file: PackFile): string[] =>
    file.option ? [...new Set([...file.option.keys, ...commonKeysOf(file)])] : [];
  const uses = new Map<string, number>();
  for (const key of files.flatMap(keysOf)) uses.set(key, (uses.get(key) ?? 0) + 1);
  return files.map((file) =>
    file.option
      ? { ...file, option: { ...file.option, keys: keysOf(file).filter((key) => uses.get(key) === 1) } }
      : file,
  );
}

export const choiceFor = ({ option }: PackFile, choices: ModChoices): boolean | undefined =>
  option?.keys.map((key) => choices[key]).find((choice) => choice !== undefined);

export const isChosen = (file: PackFile, choices: ModChoices): boolean =>
  !file.option || (choiceFor(file, choices) ?? file.option.isDefault);

/** The choices under the keys that the mods have now, so that they outlast the next rename too. `changes` is by path. */
export function choicesFor({ files }: Pack, choices: ModChoices, changes: ModChoices = {}): ModChoices {
  if (Object.keys({ ...choices, ...changes }).length === 0) return {};
  // An old "off" must not return when a mod that has been required meanwhile becomes optional again.
  const required = new Set(files.filter((file) => !file.option && isMod(file.path)).flatMap(commonKeysOf));
  const lasting = Object.entries(choices).filter(([key]) => !/^(hash|path):/.test(key) && !required.has(key));
  const current = files.flatMap((file) => {
    const choice = changes[file.path] ?? choiceFor(file, choices);
    return choice === undefined ? [] : (file.option?.keys.map((key) => [key, choice] as const) ?? []);
  });
  return Object.fromEntries([...lasting, ...current]);
}

/** Whether the operator means this file by `name`: one of its mod ids, its path, or its name with or without versions. */
export function isNamed(file: PackFile, name: string, ids: string[] = []): boolean {
  const known = [...ids, file.path, path.posix.basename(file.path), ...(ids.length === 0 ? [stemOf(file.path)] : [])];
  return isMod(file.path) && known.some((one) => foldPath(one) === foldPath(name));
}
