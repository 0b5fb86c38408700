import { parse as parseToml } from 'smol-toml';
import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { Line, type ModFormat, type Relation, Side } from '../facts';

const Word = v.pipe(v.string(), v.toLowerCase());
const Dependency = v.object({
  modId: v.string(),
  versionRange: v.optional(v.string(), ''),
  mandatory: lenient(v.boolean()),
  type: lenient(Word),
  side: lenient(v.pipe(Word, Side)),
});

const ModsToml = v.object({
  logoFile: Line,
  clientSideOnly: lenient(v.boolean()),
  mods: v.array(
    v.object({
      modId: v.string(),
      version: Line,
      displayName: Line,
      description: Line,
      logoFile: Line,
      provides: v.fallback(v.array(v.string()), []),
    }),
  ),
  dependencies: v.fallback(v.record(v.string(), v.fallback(v.array(Dependency), [])), {}),
  features: v.fallback(v.record(v.string(), v.object({ javaVersion: lenient(v.string()) })), {}),
});

const KINDS: Record<string, Relation['kind'] | undefined> = {
  required: 'needs',
  optional: 'fits',
  incompatible: 'breaks',
};

/** Forge goes by `mandatory` and NeoForge by `type`, so that there `mandatory = false` alone means required. */
export const modsToml =
  (format: 'forge' | 'neoforge'): ModFormat =>
  (text, manifest) => {
    const file = v.parse(ModsToml, parseToml(text));
    const jarVersion = /^Implementation-Version: *(\S+)/im.exec(manifest)?.[1] ?? '0.0NONE';
    const relationOf = ({
      modId,
      versionRange,
      mandatory,
      type,
      side,
    }: v.InferOutput<typeof Dependency>): Relation[] => {
      const byMandatory = mandatory === false ? 'optional' : 'required';
      const kind = KINDS[format === 'forge' && mandatory !== undefined ? byMandatory : (type ?? 'required')];
      const isDoubtful = (format === 'neoforge' && !type && mandatory === false) || undefined;
      return kind ? [{ kind, side, isDoubtful, anyOf: [{ id: modId, ranges: [versionRange] }] }] : [];
    };
    return {
      mods: file.mods.map(({ modId: id, version: stated = '1', displayName, description, logoFile, provides }) => {
        const version = stated.replace('${file.jarVersion}', () => jarVersion);
        const java = file.features[id]?.javaVersion;
        const own = Object.hasOwn(file.dependencies, id) ? (file.dependencies[id] ?? []) : [];
        return {
          format,
          id,
          version,
          description,
          name: displayName,
          icon: logoFile ?? file.logoFile,
          side: file.clientSideOnly ? 'client' : undefined,
          provides: provides.map((alias) => ({ id: alias, version })),
          relations: [...own, ...(java ? [{ modId: 'java', versionRange: java, type: 'required' }] : [])].flatMap(
            relationOf,
          ),
        };
      }),
    };
  };

const JarJar = v.object({ jars: v.array(v.object({ path: v.string() })) });

export const jarJar: ModFormat = (text) => ({
  mods: [],
  jars: v.parse(JarJar, JSON.parse(text)).jars.map(({ path }) => path),
});
