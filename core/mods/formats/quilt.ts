import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { Line, type ModFormat, parseModJson, type Relation, type Target } from '../facts';
import { Icon } from './fabric';

/** An id may have a Maven group before it. */
const Id = v.pipe(
  v.string(),
  v.transform((id) => id.replace(/^.*:/, '')),
);
const Texts = v.array(v.string());
/** Into Fabric's syntax, where a bare version would be exact. */
const compatibly = (range: string): string => range.replace(/^(?=\d[^*xX]*$)/, '^');

/** What is nested deeper than this counts as unknown. */
const Versions = v.fallback(
  v.union([
    v.pipe(
      v.string(),
      v.transform((range) => [compatibly(range)]),
    ),
    v.pipe(
      Texts,
      v.transform((ranges) => ranges.map(compatibly)),
    ),
    v.pipe(
      v.object({ any: Texts }),
      v.transform(({ any }) => any.map(compatibly)),
    ),
    v.pipe(
      v.object({ all: Texts }),
      v.transform(({ all }) => [all.map(compatibly).join(' ')]),
    ),
  ]),
  ['?'],
);
const Entry = v.pipe(
  v.union([
    Id,
    v.object({
      id: Id,
      versions: v.optional(Versions, '*'),
      optional: lenient(v.boolean()),
      unless: v.optional(v.unknown()),
    }),
  ]),
  v.transform((entry) => (typeof entry === 'string' ? { id: entry, versions: ['*'] } : entry)),
);
const Entries = v.optional(v.array(v.union([Entry, v.array(Entry)])), []);

const QuiltMod = v.object({
  quilt_loader: v.object({
    id: v.string(),
    version: v.string(),
    provides: v.optional(v.array(v.union([Id, v.object({ id: Id, version: v.optional(v.string()) })])), []),
    jars: v.optional(Texts, []),
    depends: Entries,
    breaks: Entries,
    metadata: lenient(v.object({ name: Line, description: Line, icon: Icon })),
  }),
  minecraft: lenient(v.object({ environment: lenient(v.string()) })),
});

function relationsOf(kind: Relation['kind'], entries: v.InferOutput<typeof Entries>): Relation[] {
  return entries.flatMap((entry) => {
    const all: { id: string; versions: string[]; optional?: boolean; unless?: unknown }[] = [entry].flat();
    // Conditions are left to the loader. A list under `breaks` is one: all of it must be there.
    if (all.some(({ unless }) => unless) || (kind === 'breaks' && all.length > 1)) return [];
    const anyOf = all.map(({ id, versions }): Target => ({ id, ranges: versions }));
    return { kind: kind === 'needs' && all.some(({ optional }) => optional) ? 'fits' : kind, anyOf };
  });
}

export const quilt: ModFormat = (text) => {
  const { quilt_loader: mod, minecraft } = v.parse(QuiltMod, parseModJson(text));
  const { id, version, jars } = mod;
  const side =
    minecraft?.environment === 'dedicated_server'
      ? 'server'
      : minecraft?.environment === 'client'
        ? 'client'
        : undefined;
  const provides = mod.provides.map((alias) =>
    typeof alias === 'string' ? { id: alias, version } : { id: alias.id, version: alias.version ?? version },
  );
  const relations = [...relationsOf('needs', mod.depends), ...relationsOf('breaks', mod.breaks)];
  return { jars, mods: [{ format: 'quilt', id, version, ...mod.metadata, side, provides, relations }] };
};
