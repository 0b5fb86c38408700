import { stringify as toToml } from 'smol-toml';
import { zipOf } from './zip';

export const fabricJar = (id, more = {}, files = {}) =>
  zipOf({ 'fabric.mod.json': { schemaVersion: 1, id, version: '1.0.0', ...more }, ...files });

/** `dependencies` is a list of `[modId, versionRange, more]`. */
export const forgeJar = (modId, dependencies = [], { file = 'mods.toml', version = '1.0', files = {} } = {}) =>
  zipOf({
    [`META-INF/${file}`]: toToml({
      modLoader: 'javafml',
      mods: [{ modId, version }],
      dependencies: {
        [modId]: dependencies.map(([id, versionRange, more = { mandatory: true }]) => ({
          modId: id,
          versionRange,
          ...more,
        })),
      },
    }),
    ...files,
  });
