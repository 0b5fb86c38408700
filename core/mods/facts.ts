// What a jar says of itself, in one shape for every loader.
import * as v from 'valibot';
import { lenient } from '../parse/json';

export const Side = v.picklist(['client', 'server']);
export type Side = v.InferOutput<typeof Side>;

/** Any one of `ranges` will do. They are in the syntax of the mod's own format. */
const Target = v.object({ id: v.string(), ranges: v.array(v.string()) });
export type Target = v.InferOutput<typeof Target>;

const Relation = v.object({
  /** `fits`: the other mod may be absent, but if it is there it must be in range. */
  kind: v.picklist(['needs', 'fits', 'breaks']),
  anyOf: v.array(Target),
  side: v.optional(Side),
  /** NeoForge's versions disagree on whether it is needed. */
  isDoubtful: v.optional(v.boolean()),
});
export type Relation = v.InferOutput<typeof Relation>;

const Mod = v.object({
  /** The file that describes it. `legacy` is mcmod.info. */
  format: v.picklist(['fabric', 'quilt', 'forge', 'neoforge', 'legacy']),
  id: v.string(),
  version: v.string(),
  name: v.optional(v.string()),
  description: v.optional(v.string()),
  /** An entry of the jar. */
  icon: v.optional(v.string()),
  /** Absent where it loads on both. */
  side: v.optional(Side),
  provides: v.array(v.object({ id: v.string(), version: v.string() })),
  relations: v.array(Relation),
  isNested: v.optional(v.boolean()),
});
export type Mod = v.InferOutput<typeof Mod>;

export const JarFacts = v.object({
  isZip: v.boolean(),
  mods: v.array(Mod),
  /** The names of the jars inside it. */
  innerJars: v.array(v.string()),
  /** It may bring mods that are not listed here: something could not be read, or it extends the loader. */
  isOpaque: v.boolean(),
  /** The Java that its first class was compiled for. */
  java: v.optional(v.number()),
});
export type JarFacts = v.InferOutput<typeof JarFacts>;

/** A line of text from a jar, which may be typed as a number. */
export const Line = lenient(
  v.pipe(
    v.union([v.string(), v.number()]),
    v.transform((text) =>
      String(text)
        .replace(/§.|[\s\p{Cc}]+/gu, (found) => (found[0] === '§' ? '' : ' '))
        .trim()
        .slice(0, 300),
    ),
  ),
);

export interface Described {
  mods: Mod[];
  /** The entries that the loader opens as further jars. */
  jars?: string[];
}

/** Reads one format's file. It throws where that is damaged. `manifest` is the jar's own. */
export type ModFormat = (text: string, manifest: string) => Described;

/** Loaders take raw line breaks inside a text, and some take comments. */
export const parseModJson = (text: string): unknown =>
  JSON.parse(
    text.replace(/("(?:[^"\\]|\\[^])*")|\/\/[^\n]*/g, (_, quoted = '') => String(quoted).replace(/\p{Cc}/gu, ' ')),
  );
