import fs from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { Failed, failureOf } from '../../shared/failure';
import { parseJson } from '../parse/json';
import { readIfPresent, writeWhole } from '../disk/disk';
import type { Downloader } from '../download/downloader';
import { hashOfFile, type WantedFile } from '../disk/wanted-file';
import { AGENT_INDEX } from './sources';

const UPDATE_INTERVAL_MS = 24 * 60 * 60 * 1000;
const UPDATE_WAIT_MS = 2000;

const Build = v.object({
  build_number: v.pipe(v.number(), v.safeInteger()),
  download_url: v.string(),
  checksums: v.object({ sha256: v.pipe(v.string(), v.toLowerCase(), v.regex(/^[\da-f]{64}$/)) }),
});
type Build = v.InferOutput<typeof Build>;

/** Relative, because `-javaagent` cannot take a path with `=` or, on some JVMs, 测试. */
const jarOf = (build: Build): string => `authlib-injector/authlib-injector-${build.build_number}.jar`;

/** Makes sure of an intact authlib-injector and returns its path. The last good copy stays until a newer one is good. */
export async function ensureAgent(folder: string, downloader: Downloader, now: number): Promise<string> {
  const record = path.join(folder, 'authlib-injector', 'current.json');
  const fileOf = (build: Build): WantedFile => ({
    // A mirror's index names the mirror's own copy, which may be missing.
    urls: [build.download_url, build.download_url.replace(/^.*?(?=\/artifact\/\d+\/)/, new URL(AGENT_INDEX).origin)],
    file: path.join(folder, jarOf(build)),
    hash: build.checksums.sha256,
  });
  const isIntact = (entry: WantedFile): Promise<boolean> =>
    hashOfFile(entry.file, entry.hash).then(
      (hash) => hash === entry.hash,
      () => false,
    );

  const known = parseJson(Build, await readIfPresent(record));
  const good = known && (await isIntact(fileOf(known))) ? known : undefined;
  if (good && now - (await fs.stat(record)).mtimeMs < UPDATE_INTERVAL_MS) return jarOf(good);

  let chosen: Build;
  try {
    const asked = downloader
      .document(AGENT_INDEX, (text) => parseJson(Build, text))
      .catch((error: unknown) => {
        if (!known) throw error;
        return known;
      });
    const latest = await (good ? Promise.race([asked, sleep(UPDATE_WAIT_MS, good)]) : asked);
    chosen = good && good.build_number >= latest.build_number ? good : latest;
    if (chosen !== good) await fs.rm(fileOf(chosen).file, { force: true });
    await downloader.ensure([fileOf(chosen)], { quietly: true });
  } catch (error) {
    if (!(error instanceof Failed) || error.failure.code === 'cancelled') throw error;
    if (!good) throw new Failed('noAgent', { host: failureOf(error).host });
    chosen = good;
  }
  await writeWhole(record, JSON.stringify(chosen));
  if (known && known.build_number !== chosen.build_number)
    await fs.rm(fileOf(known).file, { force: true }).catch(() => {});
  return jarOf(chosen);
}
