import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { statIfPresent } from '../../core/disk/disk';
import { hashOfFile, SHA256 } from '../../core/disk/wanted-file';
import { readJsonFile } from '../../core/disk/json-file';
import { Build, type Installer, storedName } from '../../core/feed/feed-format';
import { compareVersions } from '../../shared/versions';
import { factsOf } from '../../core/feed/installer-names';
import { type Finding, warning } from '../findings';
import type { StoredFiles } from './content';
import { warn } from '../report';

const BuildRecord = v.object({ electron: v.string(), build: v.optional(Build) });
type BuildRecord = v.InferOutput<typeof BuildRecord>;

/**
 * A rebuild on a newer Electron keeps its name, so this is how it is known to be an update. One record beside each
 * installer, so that folders from several computers can be merged.
 */
export function noteBuilds(folder: string, names: string[], electron: string, build?: Build): void {
  for (const name of names) fs.writeFileSync(path.join(folder, `${name}.json`), JSON.stringify({ electron, build }));
}

/** Ashgate 1.1 kept a folder's records in one file. */
export const recordOf = (installer: string): BuildRecord | undefined =>
  readJsonFile(BuildRecord, `${installer}.json`) ??
  readJsonFile(v.record(v.string(), BuildRecord), path.join(installer, '../builds.json'))?.[path.basename(installer)];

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
export async function withInstallers(
  files: string[],
  earlier: Installer[],
  id: string,
  stored: StoredFiles,
): Promise<{ installers: Installer[]; builds: Build[]; findings: Finding[] }> {
  const byTarget = new Map(earlier.map((installer) => [factsOf(installer.name, id)?.target, installer]));
  const [builds, findings]: [Build[], Finding[]] = [[], []];
  for (const file of files) {
    const name = path.basename(file);
    const { electron, build } = recordOf(file) ?? {};
    const installer = { name, hash: await hashOfFile(file, SHA256), size: fs.statSync(file).size, electron, build };
    stored.sources.set(storedName(installer), {
      size: installer.size,
      file: { path: name, hash: installer.hash, entry: path.resolve(file) },
    });
    const facts = factsOf(name, id);
    const before = factsOf(byTarget.get(facts?.target)?.name ?? '', id);
    if (facts?.isTestBuild) findings.push(warning(`${name} is a test build, which only other test builds install.`));
    if (facts && before && compareVersions(facts.version, before.version) < 0)
      findings.push(
        warning(`${name} replaces version ${before.version}. No launcher installs a lower version than its own.`),
      );
    if (build) builds.push(build);
    byTarget.set(facts?.target, installer);
  }
  return { installers: [...byTarget.values()], builds, findings };
}

export const isInstaller = (name: string): boolean => /\.(deb|zip|AppImage|exe|dmg)$/.test(name);
