// The mods that lie in a game's folder, with what each says of itself.
import fs from 'node:fs';
import path from 'node:path';
import { lazy } from '../../core/async/lazy';
import { readIfPresent, statIfPresent } from '../../core/disk/disk';
import { checkMods, type Jar, OVERRIDE_FILES, overridesIn } from '../../core/mods/check-mods';
import type { JarFacts, Mod } from '../../core/mods/facts';
import { jarMemoryIn } from '../../core/mods/jar-memory';
import { readJar } from '../../core/mods/read-jar';
import { isLoadedMod, isMod, STORE_FOLDER } from '../../core/packs/paths';
import { readRecord, type Release } from '../../core/packs/record';
import type { Culprit, ModFinding, Owner } from '../../shared/view';
import { ownMods } from './own-mods';

export type InstalledMod = Jar & { owner: Owner };

export const mainModOf = (facts: JarFacts | undefined): Mod | undefined =>
  facts?.mods.find(({ isNested }) => !isNested);

export const culpritOf = ({ path: file, owner, facts }: InstalledMod, finding?: ModFinding): Culprit => ({
  file,
  owner,
  finding,
  name: mainModOf(facts)?.name ?? mainModOf(facts)?.id ?? path.posix.basename(file),
});

export class InstalledMods {
  readonly memory = lazy(() => jarMemoryIn(path.join(this.folder, STORE_FOLDER)));

  constructor(readonly folder: string) {}

  stampOf(file: string): string {
    const stats = statIfPresent(path.join(this.folder, file));
    return `${file} ${stats?.size} ${stats?.mtimeMs}`;
  }

  /** A pack's jar is remembered by its hash, and the player's own by its size and time. */
  factsOf(file: string, key = this.stampOf(file)): Promise<JarFacts | undefined> {
    return this.memory()
      .obtain(key, () => readJar(path.join(this.folder, file)))
      .catch(() => undefined);
  }

  /** Those that are on. */
  async all(): Promise<InstalledMod[]> {
    const record = readRecord(this.folder);
    const optional = new Set(record?.found.pack.files.filter(({ option }) => option).map((file) => file.path));
    const mods: InstalledMod[] = [];
    for (const { path: file, hash } of record?.claims.filter((claim) => isMod(claim.path)) ?? [])
      mods.push({
        path: file,
        owner: optional.has(file) ? 'optional' : 'community',
        facts: await this.factsOf(file, hash),
      });
    // Forge 1.12 unpacks the libraries that its mods carry into mods/.
    const carried = new Set(mods.flatMap(({ facts }) => facts?.innerJars ?? []));
    for (const file of ownMods(this.folder))
      mods.push({
        path: file,
        owner: carried.has(path.posix.basename(file)) ? 'community' : 'own',
        facts: await this.factsOf(file),
      });
    await this.memory().save();
    return mods;
  }

  /** What speaks against them, each under the mod that is easiest to do without. */
  async faultsOf(mods: InstalledMod[], { version: game, loader, java }: Release): Promise<Culprit[]> {
    if (!loader) return [];
    const config = path.join(this.folder, 'config');
    const names = (statIfPresent(config)?.isDirectory() ? fs.readdirSync(config) : []).map((name) => `config/${name}`);
    let overrides = '';
    for (const name of names.filter((one) => OVERRIDE_FILES.test(one)))
      overrides += overridesIn(name, await readIfPresent(path.join(this.folder, name)));
    return checkMods(
      mods.filter((mod) => isLoadedMod(mod.path)),
      { game, loader, java, side: 'client' },
      overrides,
    ).flatMap((finding) => {
      const [own, other] = [finding.path, finding.otherPath].map((file) => mods.find((mod) => mod.path === file));
      const isOthers =
        other &&
        own?.owner !== 'own' &&
        (other.owner === 'own' || (other.owner === 'optional' && own?.owner === 'community'));
      return own ? culpritOf(isOthers ? other : own, finding) : [];
    });
  }
}
