// From jars to what the loader would say of them. Only what it would certainly refuse is called certain.
import type { ModFinding } from '../../shared/view';
import { fabricAdmits } from './fabric-range';
import type { JarFacts, Mod, Relation, Target } from './facts';
import { compareMaven, mavenAdmits } from './maven-range';
import { builtInsOf, formatsOf, javaOf, type Platform } from './platform';

export interface Jar {
  path: string;
  /** Absent where the file could not be had. */
  facts?: JarFacts;
}

type Loaded = Mod & { path: string };
interface Offer {
  version: string;
  /** Absent for what the loader provides. */
  mod?: Loaded;
}

const LOADER_IDS = /^(fabricloader|quilt_loader|forge|neoforge)$/;
/** These run another loader's mods, under ids of their own choosing. */
const BRIDGES = /^(connector|connectormod|kilt)$/;
/** Fabric does not open hidden files, folders, or a name that ends in capitals. */
const OPENED_BY_FABRIC = /^mods\/[^./][^/]*\.jar$/;

function admits({ format }: Mod, { ranges }: Target, version: string): boolean | undefined {
  if (version.includes('${')) return undefined;
  const verdicts = ranges.map((range) => (format.endsWith('forge') ? mavenAdmits : fabricAdmits)(range, version));
  return verdicts.includes(true) || (verdicts.includes(undefined) || ranges.length === 0 ? undefined : false);
}

/** The mods of a jar that this loader reads. A jar may describe itself to several. */
export function modsFor({ mods }: JarFacts, platform: Platform): Mod[] {
  const formats = formatsOf(platform);
  const isBest = (mod: Mod): boolean =>
    mod.format === formats[0] || !mods.some(({ id, format }) => id === mod.id && format === formats[0]);
  return mods.filter((mod) => formats.includes(mod.format) && isBest(mod));
}

class Resolver {
  readonly mods: Loaded[];
  private readonly offers = new Map<string, Offer[]>();
  private readonly isForge: boolean;
  readonly isBridged: boolean;

  constructor(
    private readonly jars: Jar[],
    private readonly platform: Platform,
  ) {
    this.isForge = platform.loader.id.endsWith('forge');
    this.mods = jars.flatMap(({ path, facts }) =>
      facts ? modsFor(facts, platform).map((mod) => ({ ...mod, path })) : [],
    );
    this.isBridged = jars.some(
      ({ path, facts }) => /\/connector-/i.test(path) || facts?.mods.some(({ id }) => BRIDGES.test(id)),
    );
    const offer = (id: string, one: Offer): unknown => this.offers.set(id, [...(this.offers.get(id) ?? []), one]);
    for (const [id, versions] of Object.entries(builtInsOf(platform)))
      for (const version of versions) offer(id, { version });
    for (const mod of this.mods) for (const { id, version } of [mod, ...mod.provides]) offer(id, { version, mod });
  }

  loadsHere = ({ side }: Pick<Mod, 'side'>): boolean => (side ?? this.platform.side) === this.platform.side;

  copiesOf({ id }: Mod): Loaded[] {
    return (this.offers.get(id) ?? []).flatMap(({ mod }) =>
      mod?.id === id && !mod.isNested && this.loadsHere(mod) ? mod : [],
    );
  }

  /** The mods of other jars that answer to its id: further copies, nested ones, and those that provide it. */
  standInsFor(own: Loaded): Loaded[] {
    return (this.offers.get(own.id) ?? []).flatMap(({ mod }) =>
      mod && mod.path !== own.path && this.loadsHere(mod) ? mod : [],
    );
  }

  /** Why this mod cannot load. `asking` is the chain of nested mods that led here. */
  faultsOf(mod: Loaded, asking: Loaded[] = []): ModFinding[] {
    return mod.relations.filter(this.loadsHere).flatMap((relation) => {
      if (relation.kind === 'breaks') return this.clashes(mod, relation);
      const all = relation.anyOf.flatMap((target) =>
        (this.offers.get(target.id) ?? []).map((offer) => ({ ...offer, target })),
      );
      // A mod of the other side is not loaded, and nobody is held to it.
      if (all.some((offer) => offer.mod && !this.loadsHere(offer.mod))) return [];
      const fitting = all.filter(({ target, version }) => admits(mod, target, version) !== false);
      if (fitting.length === 0)
        return all.length === 0 && relation.kind === 'fits' ? [] : this.unmet(mod, relation, all[0]);
      if (this.isForge || relation.kind === 'fits' || asking.length > 8) return [];
      // Fabric loads a nested mod only if it can, so its faults count once somebody needs it.
      const chain = [...asking, mod];
      const faults = fitting.map(({ mod: other }) =>
        other?.isNested && !chain.includes(other) ? this.nestedFaults(other, chain) : [],
      );
      return faults.some(({ length }) => length === 0) ? [] : (faults[0] ?? []);
    });
  }

  private readonly known = new Map<Loaded, ModFinding[]>();

  private nestedFaults(mod: Loaded, chain: Loaded[]): ModFinding[] {
    const faults = this.known.get(mod) ?? this.faultsOf(mod, chain);
    this.known.set(mod, faults);
    return faults;
  }

  private unmet(mod: Loaded, { anyOf: [target], isDoubtful }: Relation, present?: Offer): ModFinding[] {
    if (!target) return [];
    const { id, ranges } = target;
    const kind =
      id === 'java'
        ? 'java'
        : id === 'minecraft'
          ? 'otherGame'
          : present
            ? 'wrongVersion'
            : LOADER_IDS.test(id)
              ? 'otherLoader'
              : 'missing';
    const isCertain = present ? true : !isDoubtful && !this.mayBeHidden(id);
    const needs = ranges.filter((range) => range && range !== '*').join(' | ');
    const other = {
      other: present?.mod?.name ?? id,
      otherId: id,
      otherPath: present?.mod?.path,
      found: present?.version,
    };
    return [{ ...findingOn(mod, kind, isCertain), ...other, needs }];
  }

  private clashes(mod: Loaded, { anyOf: [target] }: Relation): ModFinding[] {
    const offers = (this.offers.get(target?.id ?? '') ?? []).filter(
      (offer) => offer.mod !== mod && this.loadsHere(offer.mod ?? {}),
    );
    const unavoidable = offers.find((offer) => this.isForge || !offer.mod?.isNested);
    if (!target || !unavoidable || !offers.every(({ version }) => admits(mod, target, version))) return [];
    const other = { other: unavoidable.mod?.name ?? target.id, otherId: target.id, otherPath: unavoidable.mod?.path };
    return [{ ...findingOn(mod, 'breaks', true), ...other, found: unavoidable.version }];
  }

  private mayBeHidden(id: string): boolean {
    const squeezed = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');
    const mentions = (names: string[]): boolean => names.some((name) => squeezed(name).includes(squeezed(id)));
    return (
      this.isBridged ||
      this.jars.some(({ path, facts }) => {
        if (!facts) return true;
        const isUnexplained = facts.isZip && facts.mods.length === 0;
        return facts.isOpaque
          ? isUnexplained || mentions([path, ...facts.innerJars])
          : this.isForge && isUnexplained && mentions([path]);
      })
    );
  }
}

const findingOn = (
  { path, id, name }: Pick<Loaded, 'path' | 'id' | 'name'>,
  kind: ModFinding['kind'],
  isCertain: boolean,
): ModFinding => ({
  kind,
  isCertain,
  path,
  id,
  name: name || id,
});

function jarFindings({ path, facts }: Jar, platform: Platform, isBridged: boolean): ModFinding[] {
  if (!facts) return [];
  const [own] = facts.mods.filter(({ isNested }) => !isNested);
  const subject = { path, id: own?.id ?? path.replace(/^.*\//, ''), name: own?.name };
  if (!facts.isZip) return [findingOn(subject, 'notAJar', true)];
  // Loaders pass over another's mod, and start without it.
  if (own && !isBridged && !facts.isOpaque && modsFor(facts, platform).length === 0)
    return [findingOn(subject, 'otherLoader', false)];
  const java = javaOf(platform);
  return (facts.java ?? 0) > java
    ? [{ ...findingOn(subject, 'java', false), needs: `>=${facts.java}`, found: String(java) }]
    : [];
}

/** `overrides` is the text of the pack's files that overrule dependencies. A mod that they name is left to the loader. */
export function checkMods(given: Jar[], platform: Platform, overrides = ''): ModFinding[] {
  const { id: loader } = platform.loader;
  const jars = given.filter(({ path }) => loader !== 'fabric' || OPENED_BY_FABRIC.test(path));
  const resolver = new Resolver(jars, platform);
  const findings = resolver.mods.filter(resolver.loadsHere).flatMap((mod): ModFinding[] => {
    if (mod.isNested) {
      const isChosen = loader.endsWith('forge') && resolver.copiesOf(mod).length === 0;
      return isChosen ? resolver.faultsOf(mod).map((fault) => ({ ...fault, isCertain: false })) : [];
    }
    const copies = resolver.copiesOf(mod).sort((a, b) => compareMaven(b.version, a.version));
    const [, second] = copies;
    if (copies[0] !== mod) return [];
    const isTwice = second && second.path !== mod.path && mod.id !== 'examplemod';
    const twice = isTwice ? [{ ...findingOn(mod, 'duplicate', loader === 'quilt'), otherPath: second.path }] : [];
    // Fabric takes whichever copy works, and Forge the newest.
    const faults = [mod, ...(loader === 'fabric' ? resolver.standInsFor(mod) : [])].map((copy) =>
      resolver.faultsOf(copy),
    );
    return [...twice, ...(faults.some(({ length }) => length === 0) ? [] : (faults[0] ?? []))];
  });
  const stated = new Set(findings.map(({ kind, path }) => kind + path));
  const others = jars
    .flatMap((jar) => jarFindings(jar, platform, resolver.isBridged))
    .filter(({ kind, path }) => !stated.has(kind + path));
  const isOverruled = ({ id, path }: ModFinding): boolean =>
    new RegExp(`(?<![\\w-])${id.replace(/\W/g, '.')}(?![\\w-])`).test(overrides) ||
    overrides.includes(path.replace(/^.*\//, ''));
  const all = [...findings.filter((finding) => !overrides || !isOverruled(finding)), ...others];
  return [...new Map(all.map((finding) => [JSON.stringify(finding), finding])).values()];
}

export const OVERRIDE_FILES = /^config\/(fabric_loader_dependencies\.json|quilt-loader-overrides\.json|fml\.toml)$/;

/** Of fml.toml only that part counts, and none of its comments. */
export const overridesIn = (path: string, text: string): string =>
  path.endsWith('.toml') ? text.replace(/^\s*#.*/gm, '').replace(/^[^]*?(dependencyOverrides|$(?![^]))/, '') : text;

/** The optional jars that these jars need, and those that they need in turn. */
export function neededAmong(optional: Jar[], on: Jar[], platform: Platform): Jar[] {
  const brought: Jar[] = [];
  for (;;) {
    const lacking = new Set(
      checkMods([...on, ...brought], platform).flatMap(({ kind, otherId }) => (kind === 'missing' ? otherId : [])),
    );
    const provides = ({ facts }: Jar): boolean =>
      Boolean(facts?.mods.some((mod) => [mod, ...mod.provides].some(({ id }) => lacking.has(id))));
    const next = optional.find((jar) => !brought.includes(jar) && provides(jar));
    if (!next) return brought;
    brought.push(next);
  }
}
