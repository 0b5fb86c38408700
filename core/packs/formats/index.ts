import { foreign } from './foreign';
import type { PackFormat } from './format';
import { mrpack } from './mrpack';
import { packwiz } from './packwiz';
import { plainFolder } from './plain-folder';
import { published } from './published';

/** The first that knows the files reads them. */
export const FORMATS: PackFormat[] = [published, mrpack, packwiz, foreign, plainFolder];
