// The shapes of Mojang's and the loaders' metadata, as far as the install reads them.
import * as v from 'valibot';
import { lenient, NonEmpty } from '../parse/json';

export const Sha1 = v.pipe(v.string(), v.trim(), v.toLowerCase(), v.regex(/^[\da-f]{40}$/));

export const Download = v.object({ url: v.string(), sha1: Sha1, size: lenient(v.number()) });
export type Download = v.InferOutput<typeof Download>;

export const VersionManifest = v.object({
  latest: v.object({ release: NonEmpty }),
  versions: v.array(
    v.object({
      id: v.string(),
      type: lenient(v.string()),
      url: v.string(),
      sha1: lenient(Sha1),
      releaseTime: lenient(v.string()),
    }),
  ),
});
export type VersionManifest = v.InferOutput<typeof VersionManifest>;

const Library = v.looseObject({
  name: v.pipe(v.string(), v.regex(/^[^:]+:[^:]+:[^:]/)),
  sha1: lenient(Sha1),
  size: lenient(v.number()),
  downloads: v.optional(v.looseObject({ artifact: v.optional(v.looseObject({ url: v.optional(v.string()) })) })),
});
export type Library = v.InferOutput<typeof Library>;

/** Loose, because @xmcl/core reads the rest. */
export const VersionFile = v.looseObject({
  id: NonEmpty,
  inheritsFrom: v.optional(NonEmpty),
  libraries: v.optional(v.array(Library), []),
  downloads: v.optional(v.object({ client: v.optional(Download), client_mappings: lenient(Download) })),
  assetIndex: v.optional(Download),
  logging: v.optional(
    v.object({
      client: v.optional(v.object({ argument: v.string(), file: v.object({ id: NonEmpty, ...Download.entries }) })),
    }),
  ),
  javaVersion: v.optional(v.object({ component: NonEmpty, majorVersion: lenient(v.number()) })),
});
export type VersionFile = v.InferOutput<typeof VersionFile>;

export const AssetIndex = v.object({ objects: v.record(v.string(), v.object({ hash: Sha1, size: v.number() })) });

export const JavaIndex = v.record(v.string(), v.record(v.string(), v.array(v.object({ manifest: Download }))));
export type JavaIndex = v.InferOutput<typeof JavaIndex>;

export const JavaManifest = v.object({
  files: v.record(
    v.string(),
    v.variant('type', [
      v.object({
        type: v.literal('file'),
        executable: v.optional(v.boolean()),
        downloads: v.object({ raw: Download }),
      }),
      v.object({ type: v.literal('link'), target: NonEmpty }),
      v.object({ type: v.literal('directory') }),
    ]),
  ),
});
export type JavaManifest = v.InferOutput<typeof JavaManifest>;
