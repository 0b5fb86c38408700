// What a Forge or NeoForge installer says about itself, in either of its two shapes.
import path from 'node:path';
import * as v from 'valibot';
import { Failed } from '../../../../shared/failure';
import { lenient, parseJson } from '../../../../core/parse/json';
import { readEntry, withArchive } from '../../../../core/disk/archive';
import { Sha1, VersionFile } from '../../../../core/minecraft/manifests';

const Artifact = v.object({
  path: v.optional(v.string()),
  url: v.optional(v.string(), ''),
  sha1: lenient(Sha1),
  size: lenient(v.number()),
});

export const InstallerLibrary = v.object({
  name: v.string(),
  downloads: v.optional(v.object({ artifact: v.optional(Artifact) })),
  /** These two are the old shape's. */
  url: v.optional(v.string()),
  checksums: lenient(v.array(Sha1)),
});
export type InstallerLibrary = v.InferOutput<typeof InstallerLibrary>;

const Processor = v.object({
  sides: v.optional(v.array(v.string()), ['client']),
  jar: v.string(),
  classpath: v.optional(v.array(v.string()), []),
  args: v.optional(v.array(v.string()), []),
  outputs: v.optional(v.record(v.string(), v.string()), {}),
});
export type Processor = v.InferOutput<typeof Processor>;

const NewShape = v.object({
  minecraft: v.string(),
  json: v.optional(v.string(), '/version.json'),
  libraries: v.optional(v.array(InstallerLibrary), []),
  processors: v.optional(v.array(Processor), []),
  data: v.optional(v.record(v.string(), v.object({ client: v.optional(v.string(), '') })), {}),
});

const OldShape = v.object({
  install: v.object({ minecraft: v.string(), path: v.string(), filePath: v.string() }),
  versionInfo: VersionFile,
});

/** Kept beside the version, so that a later Play opens no installer. */
export const InstallProfile = v.object({
  installer: v.object({ url: v.string(), hash: v.optional(Sha1) }),
  minecraft: v.string(),
  version: VersionFile,
  libraries: v.array(InstallerLibrary),
  processors: v.array(Processor),
  data: v.record(v.string(), v.object({ client: v.string() })),
  /** Libraries that lie in the installer: from each one's path to its entry. */
  embedded: v.record(v.string(), v.string()),
});
export type InstallProfile = v.InferOutput<typeof InstallProfile>;

/** The path under `libraries/` of `group:name:version[:classifier][@extension]`. */
export function mavenPath(coordinate: string): string {
  const [name = '', extension = 'jar'] = coordinate.split('@');
  const [group = '', artifact, version, classifier] = name.split(':');
  return `${group.replaceAll('.', '/')}/${artifact}/${version}/${artifact}-${version}${classifier ? `-${classifier}` : ''}.${extension}`;
}

export function readInstallProfile(jar: string, installer: InstallProfile['installer']): Promise<InstallProfile> {
  return withArchive(jar, async (entries) => {
    const read = async <Schema extends v.GenericSchema>(
      name: string,
      schema: Schema,
    ): Promise<v.InferOutput<Schema>> => {
      const entry = entries.find((candidate) => candidate.name === name.replace(/^\//, ''));
      const document = entry && parseJson(schema, String(await readEntry(entry)));
      if (!document) throw new Failed('badInstaller', { subject: path.posix.basename(installer.url), detail: name });
      return document;
    };
    const profile = await read('install_profile.json', v.union([OldShape, NewShape]));
    if ('install' in profile) {
      const { minecraft, path: coordinate, filePath } = profile.install;
      const embedded = { [mavenPath(coordinate)]: filePath };
      return { installer, minecraft, version: profile.versionInfo, libraries: [], processors: [], data: {}, embedded };
    }
    const { json, processors, ...rest } = profile;
    const inMaven = entries.filter(({ name }) => name.startsWith('maven/'));
    return {
      ...rest,
      installer,
      version: await read(json, VersionFile),
      processors: processors.filter(({ sides }) => sides.includes('client')),
      embedded: Object.fromEntries(inMaven.map(({ name }) => [name.slice('maven/'.length), name])),
    };
  });
}
