// What the Mods dialog lists.
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { readEntry, withArchive } from '../../core/disk/archive';
import { readJar } from '../../core/mods/read-jar';
import { hasChanges } from '../../core/packs/changes';
import { eachOwnFile, FolderEntry } from '../../core/packs/entries';
import { isChosen, type ModChoices } from '../../core/packs/options';
import { type Pack, type PackFile, titleOf } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import { readRecord, type Release } from '../../core/packs/record';
import { pngSize } from '../../shared/png';
import type { ModFinding, ModList, ModView } from '../../shared/view';
import { withOnceRequired } from './carry-choices';
import { type InstalledMod, InstalledMods, mainModOf } from './installed-mods';
import { ownFiles, whenOn } from './own-mods';

const MAX_ICON = { bytes: 1024 * 1024, pixels: 2048 };
const KINDS = ['mod', 'resourcePack', 'shader'] as const;

const nameOf = (file: string): string => path.posix.basename(whenOn(file)).replace(/\.(jar|zip|litemod)$/i, '');
const { compare } = new Intl.Collator('en', { sensitivity: 'base', numeric: true });

export interface Shown {
  folder: string;
  pack: Pack;
  origin?: string;
  choices: ModChoices;
  release?: Release;
}

/** Before the first Play, those that lie in the pack itself can be read there. */
async function readUninstalled(
  { memory }: InstalledMods,
  files: PackFile[],
  origin: string | undefined,
): Promise<void> {
  const unknown = files.filter((file) => file.entry && !file.about && isMod(file.path) && !memory().get(file.hash));
  await eachOwnFile(origin, unknown, async ({ hash }, entry) => {
    memory().set(hash, await readJar(entry instanceof FolderEntry ? entry.file : await buffer(entry.open())));
  }).catch(() => {});
  await memory().save();
}

/** The player's own mods, against the pack as it will be at the next Play. */
async function ownFindings(
  mods: InstalledMods,
  next: InstalledMod[],
  release: Release | undefined,
): Promise<Map<string, ModFinding | undefined>> {
  const own = next.filter(({ owner }) => owner === 'own');
  if (!release?.loader)
    return new Map(
      own.map(({ path: file }) => [
        file,
        { kind: 'otherLoader', isCertain: false, path: file, id: file, name: nameOf(file) },
      ]),
    );
  const areAllKnown = next.every(({ facts }) => facts);
  const faults = own.length > 0 ? await mods.faultsOf(next, release) : [];
  return new Map(
    faults
      .filter(({ finding }) => areAllKnown || finding?.kind !== 'missing')
      .reverse()
      .map(({ file, finding }) => [file, finding]),
  );
}

export async function listMods({ folder, pack, origin, release, ...given }: Shown): Promise<ModList> {
  const [mods, record] = [new InstalledMods(folder), readRecord(folder)];
  const choices = withOnceRequired(given.choices, record);
  const installed = await mods.all();
  const files = pack.files.filter((file) => file.option ?? isMod(file.path));
  await readUninstalled(mods, files, origin);

  const ofPack = files.map((file): ModView & Pick<InstalledMod, 'facts'> => {
    const facts = mods.memory().get(file.hash);
    const { name, version, description } = mainModOf(facts) ?? file.about ?? {};
    return {
      id: file.path,
      kind: 'mod',
      owner: file.option ? 'optional' : 'community',
      name: name ?? file.option?.name ?? nameOf(file.path),
      version,
      description: file.option?.description ?? description,
      hasIcon: Boolean(mainModOf(facts)?.icon) && installed.some((mod) => mod.path === file.path),
      isOn: isChosen(file, choices),
      facts,
    };
  });
  const next = [
    ...ofPack.filter(({ isOn }) => isOn).map(({ id, owner, facts }) => ({ path: id, owner, facts })),
    ...installed.filter(({ owner }) => owner === 'own'),
  ];
  const findings = await ownFindings(mods, next, release);
  const own: ModView[] = [];
  for (const kind of KINDS)
    for (const id of ownFiles(folder, kind).filter(
      (file) => !installed.some((mod) => mod.path === file && mod.owner !== 'own'),
    )) {
      const {
        name = nameOf(id),
        version,
        description,
        icon,
      } = (kind === 'mod' && mainModOf(await mods.factsOf(id))) || {};
      own.push({
        id,
        kind,
        owner: 'own',
        name,
        version,
        description,
        hasIcon: kind === 'resourcePack' || Boolean(icon),
        isOn: whenOn(id) === id,
        finding: findings.get(id),
      });
    }
  return {
    title: titleOf(pack),
    mods: [...own, ...ofPack.map(({ facts, ...mod }) => mod)]
      .map((mod) => (mod.version?.includes('${') ? { ...mod, version: undefined } : mod))
      .sort((a, b) => compare(a.name, b.name)),
    lastChanges: record?.changes && hasChanges(record.changes) ? record.changes : undefined,
  };
}

/** As a data address. Only a PNG of a modest size is handed to the page. */
export async function iconOf(file: string): Promise<string | undefined> {
  const name = mainModOf(await readJar(file))?.icon?.replace(/^\//, '') ?? 'pack.png';
  const png = await withArchive(file, async (entries) => {
    const entry = entries.find((one) => one.name === name && one.size <= MAX_ICON.bytes);
    return entry && readEntry(entry);
  });
  const size = png && pngSize(png);
  return size && Math.max(size.width, size.height) <= MAX_ICON.pixels
    ? `data:image/png;base64,${png.toString('base64')}`
    : undefined;
}
