// Reads what a jar says of itself. Nothing in it is ever run.
import path from 'node:path';
import { failureOf } from '../../shared/failure';
import { type ArchiveEntry, MAX_TEXT_BYTES, readEntry, withArchive } from '../disk/archive';
import type { Described, JarFacts, ModFormat } from './facts';
import { fabric } from './formats/fabric';
import { jarJar, modsToml } from './formats/forge';
import { legacy } from './formats/legacy';
import { quilt } from './formats/quilt';

const FORMATS: Record<string, ModFormat> = {
  'quilt.mod.json': quilt,
  'fabric.mod.json': fabric,
  'META-INF/neoforge.mods.toml': modsToml('neoforge'),
  'META-INF/mods.toml': modsToml('forge'),
  'META-INF/jarjar/metadata.json': jarJar,
  'mcmod.info': legacy,
};

export const MAX_DEPTH = 4;
const MAX_NESTED_JARS = 1000;
const MAX_NESTED_BYTES = 512 * 1024 * 1024;
const MAX_METADATA_BYTES = 1024 * 1024;
/** Such a jar finds further mods for the loader, in ways of its own. */
const EXTENDS_LOADER = /^META-INF\/services\/.*(Locator|ITransformationService|IModFileReader)$/;

interface Budget {
  jars: number;
  bytes: number;
}

async function textOf(entry: ArchiveEntry | undefined): Promise<string> {
  return entry && entry.size <= MAX_METADATA_BYTES ? String(await readEntry(entry)).replace(/^\ufeff/, '') : '';
}

async function javaOf(entries: ArchiveEntry[]): Promise<number | undefined> {
  const first = entries.find(
    ({ name, size }) => /^(?!META-INF).*\/[^-]*\.class$/.test(name) && size < MAX_METADATA_BYTES,
  );
  const bytes = first && (await readEntry(first));
  return bytes && bytes.length > 8 && bytes.readUInt32BE(0) === 0xcafebabe ? bytes.readUInt16BE(6) - 44 : undefined;
}

async function describe(entries: ArchiveEntry[], depth: number, budget: Budget): Promise<JarFacts> {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const manifest = (await textOf(byName.get('META-INF/MANIFEST.MF'))).replace(/\r?\n /g, '');
  let isOpaque = entries.some(({ name }) => EXTENDS_LOADER.test(name));
  const described: Described[] = [];
  for (const [name, format] of Object.entries(FORMATS).filter(([file]) => byName.has(file))) {
    const text = await textOf(byName.get(name));
    try {
      described.push(format(text, manifest));
    } catch {
      isOpaque = true;
    }
  }

  const mods = described.flatMap((one) => one.mods);
  for (const name of new Set(described.flatMap(({ jars = [] }) => jars))) {
    const entry = byName.get(name.replace(/^\//, ''));
    if (!entry) continue;
    const fits =
      depth < MAX_DEPTH && entry.size <= MAX_TEXT_BYTES && budget.jars-- > 0 && (budget.bytes -= entry.size) > 0;
    const inner = fits ? await readJar(await readEntry(entry), depth + 1, budget) : undefined;
    isOpaque ||= !inner?.isZip || inner.isOpaque;
    mods.push(...(inner?.mods ?? []).map((mod) => ({ ...mod, isNested: true })));
  }
  const innerJars = entries.flatMap(({ name }) => (name.endsWith('.jar') ? path.posix.basename(name) : []));
  return { isZip: true, mods, innerJars, isOpaque, java: depth === 0 ? await javaOf(entries) : undefined };
}

export async function readJar(
  jar: string | Buffer,
  depth = 0,
  budget: Budget = { jars: MAX_NESTED_JARS, bytes: MAX_NESTED_BYTES },
): Promise<JarFacts> {
  const unread = { mods: [], innerJars: [], isOpaque: true };
  return withArchive(jar, (entries) =>
    describe(entries, depth, budget).catch(() => ({ ...unread, isZip: true })),
  ).catch((error: unknown) => {
    const { code } = failureOf(error);
    if (code !== 'badArchive' && code !== 'archiveTooLarge') throw error;
    return { ...unread, isZip: code !== 'badArchive' };
  });
}
