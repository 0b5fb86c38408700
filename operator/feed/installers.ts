import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { statIfPresent } from '../../core/disk/disk';
import { chunksOf } from '../../core/disk/wanted-file';
import { readJsonFile } from '../../core/disk/json-file';
import type { Installer } from '../../core/feed/feed-format';
import { compareVersions } from '../../shared/versions';
import { factsOf } from '../../core/feed/installer-names';
import type { FileStore } from '../file-store';
import { warn } from '../report';

const Build = v.object({ electron: v.string() });

/**
 * A rebuild on a newer Electron keeps its name, so this is how it is known to be an update. One record beside each
 * installer, so that folders from several computers can be merged.
 */
export function noteBuilds(folder: string, names: string[], electron: string): void {
  for (const name of names) fs.writeFileSync(path.join(folder, `${name}.json`), JSON.stringify({ electron }));
}

/** Ashgate 1.1 kept a folder's records in one file. */
const buildOf = (installer: string): v.InferOutput<typeof Build> | undefined =>
  readJsonFile(Build, `${installer}.json`) ??
  readJsonFile(v.record(v.string(), Build), path.join(installer, '../builds.json'))?.[path.basename(installer)];

/** The newest of the community's installers for each system. */
export function installersAmong(folder: string, id: string): string[] {
  if (!statIfPresent(folder)?.isDirectory())
    throw new Error(`There is no folder ${folder}. Give the one that "ashgate dist" wrote.`);
  const found = fs
    .readdirSync(folder)
    .filter(isInstaller)
    .flatMap((name) => {
      const facts = factsOf(name, id);
      if (!facts) warn(`${name} is not named as one of this community's installers, and is left out.`);
      return facts ? { name, ...facts } : [];
    });
  if (found.length === 0)
    throw new Error(`${folder} holds no installer of "${id}". Build them with "ashgate dist", and keep their names.`);
  const ranked = found.sort(
    (a, b) => Number(b.isTestBuild) - Number(a.isTestBuild) || compareVersions(a.version, b.version),
  );
  return [...new Map(ranked.map(({ target, name }) => [target, path.join(folder, name)])).values()];
}

/** Those for other systems stay, since each system's installers may be built and published apart. */
export async function storeInstallers(
  files: string[],
  earlier: Installer[],
  id: string,
  store: FileStore,
): Promise<Installer[]> {
  const byTarget = new Map(earlier.map((installer) => [factsOf(installer.name, id)?.target, installer]));
  for (const file of files) {
    const name = path.basename(file);
    const stored = await store.add(chunksOf(file), path.extname(name));
    const facts = factsOf(name, id);
    const before = factsOf(byTarget.get(facts?.target)?.name ?? '', id);
    if (facts?.isTestBuild) warn(`${name} is a test build, which only other test builds install.`);
    if (facts && before && compareVersions(facts.version, before.version) < 0)
      warn(`${name} replaces version ${before.version}. No launcher installs a lower version than its own.`);
    byTarget.set(facts?.target, { name, ...stored, ...buildOf(file) });
  }
  return [...byTarget.values()];
}

export const isInstaller = (name: string): boolean => /\.(deb|zip|AppImage|exe|dmg)$/.test(name);
