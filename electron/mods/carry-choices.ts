// A mod that is on stays on, whatever the pack calls it next.
import { inside } from '../../core/disk/disk';
import { idsOf } from '../../core/mods/jar-memory';
import { readJar } from '../../core/mods/read-jar';
import { choiceFor, choicesFor, commonKeysOf, type ModChoices } from '../../core/packs/options';
import type { PackFile } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import type { PackRecord } from '../../core/packs/record';
import { Staging } from '../../core/packs/staging';
import type { Choosing } from './bring-needs';

/** A required mod that has become optional counts as chosen, until the player says otherwise. */
export function withOnceRequired(choices: ModChoices, record: PackRecord | undefined): ModChoices {
  const required = record?.found.pack.files.filter((file) => !file.option && isMod(file.path)) ?? [];
  return { ...Object.fromEntries(required.flatMap(commonKeysOf).map((key) => [key, true])), ...choices };
}

/** Where a mod that was on has gone and an optional one is new, only the ids inside tell whether they are the same. */
export async function carryChoicesOver({
  folder,
  record,
  found,
  origin,
  downloader,
  ...given
}: Choosing): Promise<ModChoices> {
  const { files } = found.pack;
  if (!record || record.found.signature === found.signature || !files.some(({ option }) => option))
    return given.choices;
  const choices = withOnceRequired(given.choices, record);
  const keysIn = (some: PackFile[]): Set<string> =>
    new Set(some.filter(({ path }) => isMod(path)).flatMap(commonKeysOf));
  const strangersTo = (keys: Set<string>) => (file: PackFile) =>
    isMod(file.path) && !commonKeysOf(file).some((key) => keys.has(key));
  const gone = record.claims.filter(strangersTo(keysIn(files)));
  const undecided = files
    .filter((file) => file.option && !file.option.isDefault && choiceFor(file, choices) === undefined)
    .filter(strangersTo(keysIn(record.found.pack.files)));

  const changes: ModChoices = {};
  const idsIn = (jar: string): Promise<string[]> => readJar(jar).then(idsOf, () => []);
  const lostIds = new Set<string>();
  for (const { path } of undecided.length > 0 ? gone : [])
    for (const id of await idsIn(inside(folder, path))) lostIds.add(id);
  const staging = new Staging(folder, downloader);
  if (lostIds.size > 0) await staging.fill(undecided, origin, []);
  for (const file of lostIds.size > 0 ? undecided : [])
    if ((await idsIn(staging.fileOf(file))).some((id) => lostIds.has(id))) changes[file.path] = true;
  const carried = files.filter((file) => file.option && choiceFor(file, choices) !== undefined);
  for (const file of carried) changes[file.path] ??= choiceFor(file, choices) ?? false;
  return choicesFor(found.pack, given.choices, changes);
}
