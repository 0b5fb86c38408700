import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { readJsonFile } from '../disk/json-file';

const BUILD_FILE = 'build.json';

/** When the installer was built whose community lies in this folder. */
export const builtAtIn = (folder: string): number | undefined =>
  readJsonFile(v.object({ builtAt: v.number() }), path.join(folder, BUILD_FILE))?.builtAt;

export const stampBuild = (folder: string, builtAt: number): void =>
  fs.writeFileSync(path.join(folder, BUILD_FILE), JSON.stringify({ builtAt }));
