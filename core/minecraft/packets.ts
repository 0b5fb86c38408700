// The game's wire format, as far as the status ping and the login handshake need it.
import { createCipheriv } from 'node:crypto';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { inflateSync } from 'node:zlib';
import type { GameAddress } from '../../shared/address';
import { DEFAULT_PORT, resolveSrv } from './srv';

/** Modded servers list their mods in the status, and send their registries while logging in. */
const MAX_PACKET_BYTES = 2 * 1024 * 1024;

export function varInt(value: number): Buffer {
  const bytes: number[] = [];
  let rest = value >>> 0;
  for (; rest > 0x7f; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80);
  return Buffer.from([...bytes, rest]);
}

export function withLength(...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([varInt(body.length), body]);
}

/** Reads fields in order. Throws a RangeError where the bytes end too soon. */
export class Fields {
  private offset = 0;

  constructor(private readonly bytes: Buffer) {}

  get rest(): Buffer {
    return this.bytes.subarray(this.offset);
  }

  varInt(): number {
    let value = 0;
    for (let index = 0; index < 5; index++) {
      const byte = this.bytes.readUInt8(this.offset++);
      value += (byte & 0x7f) * 128 ** index;
      if (byte < 0x80) return value;
    }
    throw new RangeError('Not a number');
  }

  /** Bytes or text that follow their own length. */
  sized(): Buffer {
    const length = this.varInt();
    if (length > this.rest.length) throw new RangeError('Cut short');
    return this.bytes.subarray(this.offset, (this.offset += length));
  }
}

/** AES in CFB8 mode, built on single blocks because Electron's BoringSSL lacks it. */
function cfb8(key: Buffer, direction: 'encrypt' | 'decrypt'): (bytes: Buffer) => Buffer {
  const aes = createCipheriv('aes-128-ecb', key, null).setAutoPadding(false);
  const register = Buffer.from(key);
  return (bytes) =>
    Buffer.from(
      bytes.map((byte) => {
        const result = byte ^ aes.update(register).readUInt8(0);
        register.copyWithin(0, 1)[15] = direction === 'encrypt' ? result : byte;
        return result;
      }),
    );
}

/** A connection to a game server, after the handshake that opens it. */
export class PacketStream {
  isCompressed = false;
  private pending: Buffer = Buffer.alloc(0);
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private encrypt = (bytes: Buffer): Buffer => bytes;
  private decrypt = (bytes: Buffer): Buffer => bytes;

  private constructor(private readonly socket: Socket) {
    this.chunks = socket[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  static async open(
    address: GameAddress,
    protocol: number,
    purpose: 'status' | 'login',
    signal: AbortSignal,
  ): Promise<PacketStream> {
    const { host, port = DEFAULT_PORT } = await resolveSrv(address);
    const socket = connect({ host, port, signal, noDelay: true }).on('error', () => {});
    await once(socket, 'connect');
    const stream = new PacketStream(socket);
    const next = varInt(purpose === 'status' ? 1 : 2);
    // As the game does. A proxy chooses the server behind it by this name.
    const name = purpose === 'login' ? host : address.host;
    stream.send(0, varInt(protocol), withLength(name), Buffer.from([port >> 8, port]), next);
    return stream;
  }

  send(id: number, ...fields: Buffer[]): void {
    // A length of zero marks a packet that is too small to compress, as all of ours are.
    this.socket.write(this.encrypt(withLength(this.isCompressed ? varInt(0) : '', varInt(id), ...fields)));
  }

  /** Nothing once the server has hung up. */
  async next(): Promise<{ id: number; fields: Fields } | undefined> {
    for (;;) {
      const frame = this.takeFrame();
      if (frame) {
        const isDeflated = this.isCompressed && frame.varInt() > 0;
        const fields = isDeflated ? new Fields(inflateSync(frame.rest, { maxOutputLength: MAX_PACKET_BYTES })) : frame;
        return { id: fields.varInt(), fields };
      }
      const { value } = await this.chunks.next();
      if (!value) return undefined;
      this.pending = Buffer.concat([this.pending, this.decrypt(value)]);
    }
  }

  startEncryption(secret: Buffer): void {
    this.encrypt = cfb8(secret, 'encrypt');
    this.decrypt = cfb8(secret, 'decrypt');
  }

  /** Hangs up. What the server has already sent can still be read. */
  leave(): void {
    this.socket.end();
  }

  close(): void {
    this.socket.destroy();
  }

  private takeFrame(): Fields | undefined {
    if (this.pending.length < 5 && this.pending.every((byte) => byte >= 0x80)) return undefined;
    const head = new Fields(this.pending);
    const length = head.varInt();
    if (length > MAX_PACKET_BYTES) throw new RangeError('Too large');
    if (head.rest.length < length) return undefined;
    this.pending = head.rest.subarray(length);
    return new Fields(head.rest.subarray(0, length));
  }
}
