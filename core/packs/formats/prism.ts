import * as v from 'valibot';
import { lenient } from '../../parse/json';
import { gameFolderFiles, nameIn, type PackFormat, readJsonIndex, releaseIn, withListed } from './format';
import { describedFile } from './packwiz';

const Components = v.object({
  components: v.array(
    v.object({
      uid: v.string(),
      version: lenient(v.string()),
      cachedVersion: lenient(v.string()),
      disabled: lenient(v.boolean()),
    }),
  ),
});

const KEYS: Record<string, string | undefined> = {
  'net.minecraft': 'minecraft',
  'net.fabricmc.fabric-loader': 'fabric',
  'org.quiltmc.quilt-loader': 'quilt',
  'net.minecraftforge': 'forge',
  'net.neoforged': 'neoforge',
  'com.mumfrey.liteloader': 'liteloader',
};

/** An instance of Prism Launcher or MultiMC, or its export. */
export const prism: PackFormat = async (tree, reading) => {
  const name =
    nameIn(tree, /^(mmc-pack\.json|instance\.cfg)$/i) && tree.names.find((other) => /^mmc-pack\.json$/i.test(other));
  if (!name) return undefined;
  const { components } = await readJsonIndex(tree, name, Components);
  const versions = components.flatMap(({ uid, disabled, cachedVersion, version = cachedVersion }) =>
    Object.hasOwn(KEYS, uid) && version && !disabled ? [[KEYS[uid] ?? '', version] as const] : [],
  );
  const names = new Set(tree.names);
  const textOf = async (file: string): Promise<string> =>
    names.has(file) ? (await tree.texts([{ name: file }])).join() : '';
  const prefix = tree.names.some((other) => other.startsWith('minecraft/')) ? 'minecraft/' : '.minecraft/';
  const ignored = (await textOf('.packignore'))
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/\/$/, ''))
    .filter(Boolean);
  const isWanted = (path: string): boolean =>
    reading.selection.isIncluded(path) ||
    !ignored.some((line) => `${prefix}${path}/`.startsWith(`${line}/`)) ||
    Boolean(void reading.selection.leftOut.set(path, 'excluded'));
  const present = await gameFolderFiles(tree, reading, { prefix, isPlayed: true, isWanted });

  // Prism leaves the record of a mod that was deleted by hand, so records count only where no jar was kept at all.
  const hasJars = tree.names.some((other) => other.startsWith(`${prefix}mods/`) && /\.jar(\.disabled)?$/.test(other));
  const records = hasJars
    ? []
    : tree.names.filter((other) => other.startsWith(`${prefix}mods/.index/`) && other.endsWith('.toml'));
  const texts = await tree.texts(records.map((record) => ({ name: record })));
  const listed = records.flatMap((record, at) =>
    describedFile({ name: record, path: 'mods/record' }, texts[at], reading.side),
  );
  return {
    name: /^name\s*=\s*"?(.*?)"?\s*$/m.exec(await textOf('instance.cfg'))?.[1]?.slice(0, 300),
    ...releaseIn(name, Object.fromEntries(versions)),
    files: withListed(present, listed),
  };
};
