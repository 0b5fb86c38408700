// The mods that community.json names by id.
import { buffer } from 'node:stream/consumers';
import type { JarFacts } from '../mods/facts';
import { idsOf } from '../mods/jar-memory';
import { readJar } from '../mods/read-jar';
import { eachOwnFile } from './entries';
import { isNamed, withOptionKeys } from './options';
import type { PackFile } from './pack';
import { isMod } from './paths';

type KnownFile = PackFile & { facts?: JarFacts };

export const isAmong = (file: KnownFile, names: string[] = []): boolean =>
  names.some((name) => isNamed(file, name, file.facts && idsOf(file.facts)));

/** For the jars that lie in the pack itself. */
export async function withFacts(files: PackFile[], origin: string | undefined): Promise<KnownFile[]> {
  const facts = new Map<PackFile, JarFacts>();
  const jars = files.filter((file) => file.entry && isMod(file.path));
  await eachOwnFile(
    origin,
    jars,
    async (file, entry) => void facts.set(file, await readJar(await buffer(entry.open()))),
  );
  return files.map((file) => ({ ...file, facts: facts.get(file) }));
}

export function withOptional<File extends KnownFile>(files: File[], names: string[] | undefined): File[] {
  return withOptionKeys(
    files.map((file) => {
      if (file.option || !isAmong(file, names)) return file;
      const mod = file.facts?.mods.find(({ isNested }) => !isNested);
      const name = mod?.name ?? file.path.replace(/^.*\//, '');
      return {
        ...file,
        option: { keys: mod ? [`mod:${mod.id}`] : [], name, description: mod?.description, isDefault: false },
      };
    }),
  );
}
