// The game's server list ping. Written here because the libraries for it have no size limit or connect time-out.
import { connect, type Socket } from 'node:net';
import * as v from 'valibot';
import type { GameAddress } from '../../../shared/address';
import type { GameServerStatus } from '../../../shared/view';
import { lenient, parseJson } from '../../support/parse';
import { parseMotd } from './motd';
import { DEFAULT_PORT, resolveSrv } from './srv';

const TIMEOUT_MS = 5000;
const MAX_REPLY_BYTES = 256 * 1024;
/** By convention, a client that does not know the server's version sends -1. */
const ANY_PROTOCOL = -1;

const Status = v.object({
  players: lenient(v.object({ online: v.number(), max: v.number() })),
  description: v.optional(v.unknown()),
});

function varInt(value: number): Buffer {
  const bytes: number[] = [];
  let rest = value >>> 0;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  return Buffer.from([...bytes, rest]);
}

/** The value and the offset after it, or nothing while it is incomplete. */
function readVarInt(bytes: Buffer, offset: number): [number, number] | undefined {
  let value = 0;
  for (const [index, byte] of bytes.subarray(offset, offset + 5).entries()) {
    value += (byte & 0x7f) * 128 ** index;
    if (byte < 0x80) return [value, offset + index + 1];
  }
  return undefined;
}

function withLength(...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  return Buffer.concat([varInt(body.length), body]);
}

function statusRequest(host: string, port: number): Buffer {
  const handshake = withLength(
    varInt(0),
    varInt(ANY_PROTOCOL),
    withLength(Buffer.from(host)),
    Buffer.from([port >> 8, port]),
    varInt(1),
  );
  return Buffer.concat([handshake, withLength(varInt(0))]);
}

async function readStatusText(socket: Socket, onFirstByte: () => void): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    if (bytes.length === 0) onFirstByte();
    bytes = Buffer.concat([bytes, chunk as Buffer]);
    const [length, start] = readVarInt(bytes, 0) ?? [];
    if (Math.max(length ?? 0, bytes.length) > MAX_REPLY_BYTES) break;
    if (length === undefined || start === undefined || bytes.length < start + length) continue;
    // After the packet's id, which is one byte, come the text's length and the text.
    return bytes.toString('utf8', readVarInt(bytes, start + 1)?.[1], start + length);
  }
  return '';
}

export async function pingServer(address: GameAddress, timeoutMs = TIMEOUT_MS): Promise<GameServerStatus> {
  const { host, port = DEFAULT_PORT } = await resolveSrv(address);
  const socket = connect({ host, port, signal: AbortSignal.timeout(timeoutMs) });
  let sentAt = 0;
  let latencyMs = 0;
  socket.once('connect', () => {
    sentAt = performance.now();
    socket.write(statusRequest(address.host, port));
  });
  const text = await readStatusText(socket, () => (latencyMs = Math.ceil(performance.now() - sentAt))).catch(() => '');
  const status = parseJson(Status, text);
  return status
    ? { online: true, players: status.players, latencyMs, message: parseMotd(status.description) }
    : { online: false };
}
