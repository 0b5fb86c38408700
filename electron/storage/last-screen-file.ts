import fsp from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import type { LastScreen } from '../../shared/view';
import { readJsonFile } from '../../core/disk/json-file';

const Text = v.pipe(v.string(), v.maxLength(500_000));
export const Still = v.object({ key: Text, html: Text });

const fileIn = (dataFolder: string): string => path.join(dataFolder, 'last-screen.json');

export const readLastScreen = (dataFolder: string): LastScreen | undefined => readJsonFile(Still, fileIn(dataFolder));

/** Losing it only costs a moment at the next start. */
export const writeLastScreen = (dataFolder: string, still: LastScreen): Promise<void> =>
  fsp.writeFile(fileIn(dataFolder), JSON.stringify(still), { mode: 0o600 }).catch(() => {});
