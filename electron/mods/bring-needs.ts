// An optional mod that is on brings the optional mods that it needs.
import type { Downloader } from '../../core/download/downloader';
import type { JarFacts, Mod } from '../../core/mods/facts';
import { readJar } from '../../core/mods/read-jar';
import { choicesFor, isChosen, type ModChoices } from '../../core/packs/options';
import type { FoundPack, Pack, PackFile } from '../../core/packs/pack';
import { isLoadedMod } from '../../core/packs/paths';
import type { PackRecord } from '../../core/packs/record';
import { Staging } from '../../core/packs/staging';
import { InstalledMods } from './installed-mods';

const BUILT_IN = /^(minecraft|java|fabricloader|quilt_loader|forge|neoforge)$/;

const ownModsOf = (facts?: JarFacts): Mod[] => facts?.mods.filter(({ isNested }) => !isNested) ?? [];
const offersOf = (facts?: JarFacts): string[] =>
  ownModsOf(facts).flatMap((mod) => [mod, ...mod.provides].map(({ id }) => id));
const needsOf = (facts?: JarFacts): string[] =>
  ownModsOf(facts)
    .flatMap(({ relations }) => relations)
    .flatMap(({ kind, side, anyOf: [first] }) =>
      kind === 'needs' && side !== 'server' && first && !BUILT_IN.test(first.id) ? first.id : [],
    );

/** The choices, by path, that turn a mod off for good: those that need it would bring it back. */
export function withDependents(folder: string, { files }: Pack, file: string): ModChoices {
  const memory = new InstalledMods(folder).memory();
  const optional = files.filter(({ option }) => option);
  const off = new Set(optional.filter(({ path }) => path === file));
  for (const { hash, about } of off) {
    const ids = [about?.id, ...offersOf(memory.get(hash))];
    for (const other of optional) if (needsOf(memory.get(other.hash)).some((id) => ids.includes(id))) off.add(other);
  }
  return Object.fromEntries([...off].map(({ path }) => [path, false]));
}

export interface Choosing {
  folder: string;
  record: PackRecord | undefined;
  found: FoundPack;
  origin: string | undefined;
  choices: ModChoices;
  downloader: Downloader;
}

/** A mod that is off is fetched only if one that is on needs something, and the pack does not say which mod it is. */
export async function withNeeds({ folder, record, found, origin, choices, downloader }: Choosing): Promise<ModChoices> {
  const optional = found.pack.files.filter((file) => file.option && isLoadedMod(file.path));
  const on = optional.filter((file) => isChosen(file, choices));
  const installed = new Map(on.length > 0 ? record?.claims.map(({ hash, path }) => [hash, path]) : []);
  if (
    optional.every((file) => installed.has(file.hash) === on.includes(file)) &&
    record?.found.signature === found.signature
  )
    return choices;

  const [mods, staging] = [new InstalledMods(folder), new Staging(folder, downloader)];
  const factsOf = async (file: PackFile): Promise<JarFacts | undefined> => {
    const present = installed.get(file.hash);
    if (present) return mods.factsOf(present, file.hash);
    return mods
      .memory()
      .obtain(file.hash, () => staging.fill([file], origin, []).then(() => readJar(staging.fileOf(file))));
  };
  // The host of a mod that nobody has asked for may fail without harm.
  const idsOf = async (file: PackFile): Promise<string[]> =>
    file.about ? [file.about.id] : offersOf(await factsOf(file).catch(() => undefined));

  const brought: ModChoices = {};
  for (const file of on.length < optional.length ? on : []) {
    const needs = needsOf(await factsOf(file));
    for (const other of needs.length > 0 ? optional : [])
      if (!on.includes(other) && (await idsOf(other)).some((id) => needs.includes(id)))
        brought[other.path] = on.push(other) > 0;
  }
  if (on.length > 0) await mods.memory().save();
  return Object.keys(brought).length > 0 ? choicesFor(found.pack, choices, brought) : choices;
}
