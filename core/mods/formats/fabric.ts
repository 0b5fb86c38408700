import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { Line, type ModFormat, parseModJson, type Relation, Side } from '../facts';

const Ranges = v.optional(v.record(v.string(), v.union([v.string(), v.array(v.string())])), {});

/** One picture, or several by their size. */
export const Icon = lenient(
  v.union([
    v.string(),
    v.pipe(
      v.record(v.string(), v.string()),
      v.transform((sizes) => Object.values(sizes)[0]),
    ),
  ]),
);

const FabricMod = v.object({
  schemaVersion: lenient(v.number()),
  id: v.string(),
  version: v.string(),
  name: Line,
  description: Line,
  icon: Icon,
  environment: lenient(v.pipe(v.string(), v.toLowerCase(), Side)),
  provides: v.optional(v.array(v.string()), []),
  jars: v.optional(v.array(v.object({ file: v.string() })), []),
  depends: Ranges,
  breaks: Ranges,
});

export const relationsOf = (kind: Relation['kind'], ranges: Record<string, string | string[]>): Relation[] =>
  Object.entries(ranges).map(([id, range]) => ({ kind, anyOf: [{ id, ranges: [range].flat() }] }));

export const fabric: ModFormat = (text) => {
  const { schemaVersion, environment, provides, jars, depends, breaks, ...mod } = v.parse(
    FabricMod,
    parseModJson(text),
  );
  return {
    jars: jars.map(({ file }) => file),
    mods: [
      {
        ...mod,
        format: 'fabric',
        side: environment,
        provides: provides.map((id) => ({ id, version: mod.version })),
        // The first schema, which a file without a number has, does not know these keys.
        relations: schemaVersion ? [...relationsOf('needs', depends), ...relationsOf('breaks', breaks)] : [],
      },
    ],
  };
};
