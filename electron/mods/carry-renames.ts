// The game remembers resource packs and shaders by file name, so a new version of one would arrive turned off.
import fs from 'node:fs';
import path from 'node:path';
import { writeWhole } from '../../core/disk/disk';
import type { Difference } from '../../core/packs/difference';
import { stemOf } from '../../core/packs/options';

const SETTINGS: Record<string, { files: string[]; line: RegExp; spellings: (name: string) => string[] }> = {
  resourcepacks: {
    files: ['options.txt'],
    line: /^(resourcePacks|incompatibleResourcePacks):.*/gm,
    spellings: (name) => [`file/${name}`, name].map((one) => JSON.stringify(one)),
  },
  shaderpacks: {
    files: ['config/iris.properties', 'config/oculus.properties', 'optionsshaders.txt'],
    line: /^shaderPack=.*/gm,
    spellings: (name) => [`=${name}`],
  },
};

function renamesIn(kind: string, { writes, outdated, kept }: Difference): [string, string][] {
  const namesOf = (files: { path: string }[]): string[] =>
    [
      ...new Set(files.filter((file) => file.path.startsWith(`${kind}/`)).map((file) => file.path.split('/')[1] ?? '')),
    ].filter((name) => !name.endsWith('.txt'));
  const [before, after] = [namesOf([...outdated, ...kept]), namesOf([...writes, ...kept])];
  return before
    .filter((old) => !after.includes(old))
    .flatMap((old): [string, string][] => {
      const [heir, second] = after.filter((name) => !before.includes(name) && stemOf(name) === stemOf(old));
      return heir && !second ? [[old, heir]] : [];
    });
}

export async function carryRenamesOver(folder: string, difference: Difference): Promise<void> {
  for (const [kind, { files, line, spellings }] of difference.outdated.length > 0 ? Object.entries(SETTINGS) : []) {
    const asBytes = (name: string): string[] => spellings(Buffer.from(name).toString('latin1'));
    const pairs = renamesIn(kind, difference).flatMap(([old, heir]) =>
      asBytes(old).map((from, at) => [from, asBytes(heir)[at] ?? from] as const),
    );
    for (const file of files
      .map((name) => path.join(folder, name))
      .filter((one) => pairs.length > 0 && fs.existsSync(one))) {
      const text = fs.readFileSync(file, 'latin1');
      const next = text.replace(line, (found) =>
        pairs.reduce((changed, [from, to]) => changed.replace(from, () => to), found),
      );
      if (next !== text) await writeWhole(file, Buffer.from(next, 'latin1'));
    }
  }
}
