// The game's server list ping. Written here because the libraries for it have no size limit or connect time-out.
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import type { GameAddress } from '../../shared/address';
import type { GameServerStatus } from '../../shared/view';
import { withTimeLimit } from '../async/waiting';
import { lenient, parseJson } from '../parse/json';
import { parseMotd } from './motd';
import { PacketStream } from './packets';

const TIMEOUT_MS = 5000;
const PONG_WAIT_MS = 500;
/** By convention, a client that does not know the server's version sends -1. */
const ANY_PROTOCOL = -1;

const Status = v.object({
  version: lenient(v.object({ protocol: v.pipe(v.number(), v.integer()), name: lenient(v.string()) })),
  players: lenient(v.object({ online: v.number(), max: v.number() })),
  description: v.optional(v.unknown()),
  // How Forge, old Forge and NeoForge announce themselves.
  forgeData: v.optional(v.unknown()),
  modinfo: v.optional(v.unknown()),
  isModded: v.optional(v.unknown()),
});
export type Status = v.InferOutput<typeof Status> & { latencyMs: number };

async function askStatus(address: GameAddress, signal: AbortSignal): Promise<Status | undefined> {
  const stream = await PacketStream.open(address, ANY_PROTOCOL, 'status', signal);
  try {
    const sentAt = performance.now();
    stream.send(0);
    const status = parseJson(Status, (await stream.next())?.fields.sized().toString() ?? '');
    const latencyMs = Math.ceil(performance.now() - sentAt);
    // BungeeCord counts a connection against its limit for each address until it has had this closing ping.
    stream.send(1, Buffer.alloc(8));
    await Promise.race([stream.next().catch(() => {}), sleep(PONG_WAIT_MS)]);
    return status && { ...status, latencyMs };
  } finally {
    stream.close();
  }
}

/** Nothing when the server is out of reach, or is no game server. */
export function readStatus(address: GameAddress, timeoutMs = TIMEOUT_MS): Promise<Status | undefined> {
  return withTimeLimit(timeoutMs, (signal) => askStatus(address, signal)).catch(() => undefined);
}

export async function pingServer(address: GameAddress, timeoutMs?: number): Promise<GameServerStatus> {
  const status = await readStatus(address, timeoutMs);
  return status
    ? { online: true, players: status.players, latencyMs: status.latencyMs, message: parseMotd(status.description) }
    : { online: false };
}
