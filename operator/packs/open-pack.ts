import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemClock } from '../../core/async/clock';
import { explainDiskError } from '../../core/disk/disk';
import { Downloader } from '../../core/download/downloader';
import { VerifiedFiles } from '../../core/disk/verified-files';
import type { Pack } from '../../core/packs/pack';
import { PackFinder } from '../../core/packs/pack-finder';
import { Http } from '../../core/net/http';
import { nodeTransport } from '../../core/net/transport';

export const http = new Http(nodeTransport, systemClock);

export interface OpenPack {
  pack: Pack;
  /** The folder or zip with the pack's own files. */
  origin: string | undefined;
  /** Files that belong to the launcher or to the pack's maker, and are not installed. */
  leftOut: string[];
}

/** Reads a pack exactly as the app does. */
export async function withPack<T>(location: string, use: (open: OpenPack) => Promise<T>): Promise<T> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-pack-'));
  try {
    const tools = {
      http,
      clock: systemClock,
      verified: await VerifiedFiles.open(folder),
      signal: new AbortController().signal,
    };
    const finder = new PackFinder(folder, { ...tools, downloader: new Downloader(tools) });
    const found = await finder.find(location);
    return await use({ pack: found.pack, origin: finder.originOf(found), leftOut: finder.leftOut });
  } catch (error) {
    throw explainDiskError(error);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
