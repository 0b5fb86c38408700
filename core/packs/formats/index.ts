import { atlauncher } from './atlauncher';
import { curseforgeExport } from './curseforge-export';
import { curseforgeProfile } from './curseforge-profile';
import type { PackFormat } from './format';
import { hmcl } from './hmcl';
import { mcbbs } from './mcbbs';
import { mrpack } from './mrpack';
import { packwiz } from './packwiz';
import { modsFolder, plainFolder } from './plain-folder';
import { prism } from './prism';
import { published } from './published';

/** The first that knows the files reads them. */
export const FORMATS = {
  published,
  mrpack,
  packwiz,
  mcbbs,
  prism,
  curseforgeProfile,
  atlauncher,
  curseforgeExport,
  hmcl,
  modsFolder,
  plainFolder,
} satisfies Record<string, PackFormat>;
