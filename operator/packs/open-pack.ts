import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { systemClock } from '../../electron/async/clock';
import { explainDiskError } from '../../electron/game/files/disk';
import { Downloader } from '../../electron/game/files/downloader';
import { Ledger } from '../../electron/game/files/ledger';
import type { Pack } from '../../electron/game/packs/pack';
import { PackFinder } from '../../electron/game/packs/pack-finder';
import { Http } from '../../electron/net/http';
import { nodeTransport } from '../../electron/net/transport';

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
    const tools = { http, clock: systemClock, ledger: await Ledger.open(folder), signal: new AbortController().signal };
    const finder = new PackFinder(folder, { ...tools, downloader: new Downloader(tools) });
    const found = await finder.find(location);
    return await use({ pack: found.pack, origin: finder.originOf(found), leftOut: finder.leftOut });
  } catch (error) {
    throw explainDiskError(error);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
