import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { outageFailure } from '../../core/net/network-failure';
import { parseJson } from '../../core/parse/json';
import { isInsecure, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { http } from '../http';
import type { Memory } from './memory';

const BATCH = 200;
const MAX_WAITS = 3;
const ALGORITHMS = { sha1: 40, sha512: 128 };

const Versions = v.record(
  v.string(),
  v.object({
    files: v.array(
      v.object({ url: v.string(), size: v.fallback(v.number(), 0), hashes: v.record(v.string(), v.string()) }),
    ),
  }),
);

function apiRoot(): string {
  const root = process.env.MODRINTH_API_URL?.trim().replace(/\/+$/, '') || 'https://api.modrinth.com/v2';
  if (!parseWebUrl(root) || isInsecure(root)) throw new Error('MODRINTH_API_URL must be an https:// address.');
  return root;
}

async function ask(hashes: string[], algorithm: string): Promise<v.InferOutput<typeof Versions>> {
  for (let waits = 0; ; waits++) {
    const reply = await http.send({
      url: `${apiRoot()}/version_files`,
      method: 'POST',
      json: { hashes, algorithm },
      maxBytes: 2 ** 25,
      timeoutMs: 30_000,
    });
    const versions = reply.ok ? parseJson(Versions, reply.text) : undefined;
    if (versions) return versions;
    if (reply.status !== 429 || waits === MAX_WAITS) throw Failed.from(outageFailure(reply));
    const seconds = Math.min(Number(reply.headers['x-ratelimit-reset']) || (reply.retryAfterMs ?? 5000) / 1000, 60);
    console.log(`Modrinth asks for a pause of ${seconds} s…`);
    await sleep(seconds * 1000);
  }
}

/** Notes in `memory` where Modrinth has the files with these hashes. What it knows already is not asked again. */
export async function lookUpOnModrinth(hashes: string[], { addresses }: Memory): Promise<void> {
  for (const [algorithm, length] of Object.entries(ALGORITHMS)) {
    const unknown = [...new Set(hashes)].filter((hash) => hash.length === length && !addresses.get(hash));
    for (let at = 0; at < unknown.length; at += BATCH) {
      const batch = unknown.slice(at, at + BATCH);
      const versions = await ask(batch, algorithm);
      for (const hash of batch) {
        // A version can hold several files.
        const file = versions[hash]?.files.find((one) => one.hashes[algorithm] === hash);
        if (file && parseWebUrl(file.url)) addresses.set(hash, { url: file.url, size: file.size });
      }
    }
  }
}
