import fs from 'node:fs';
import path from 'node:path';
import { LaunchPrecheck, MinecraftFolder } from '@xmcl/core';
import * as v from 'valibot';
import { parseJson } from '../../support/parse';
import { readIfPresent } from './game-folder';
import type { Installed } from './install';

const UnpackRecord = v.object({ entries: v.array(v.object({ file: v.string() })) });

/** Unpacks the native libraries of versions before 1.19; later ones load theirs from the jars. */
export async function unpackNatives(folder: string, { version, ...options }: Installed): Promise<void> {
  const { nativeRoot } = options;
  // @xmcl/core trusts its own record, which also lists files that were cut short or that a virus scanner has taken.
  const record = path.join(nativeRoot, '.json');
  const listed = parseJson(UnpackRecord, await readIfPresent(record))?.entries ?? [];
  if (listed.some(({ file }) => !fs.existsSync(path.join(nativeRoot, file)))) fs.rmSync(record);

  const natives = { ...version, libraries: version.libraries.filter(({ isNative }) => isNative) };
  try {
    // It unpacks by base name only, so an archive cannot write outside `nativeRoot`.
    await LaunchPrecheck.checkNatives(MinecraftFolder.from(folder), natives, { ...options, gamePath: folder, version });
  } catch (error) {
    fs.rmSync(record, { force: true });
    throw error;
  }
}
