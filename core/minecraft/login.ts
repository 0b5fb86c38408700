// The game's login handshake, from 1.8 on, up to the point where the server lets the player in or does not.
import { constants, createHash, publicEncrypt, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import type { GameAddress } from '../../shared/address';
import { parseJson } from '../parse/json';
import { type Fields, PacketStream, varInt, withLength } from './packets';

const PROTOCOL = { signedChat: 759, optionalUuid: 760, noChatKey: 761, uuid: 764 };
const FROM_SERVER = { disconnect: 0, encryption: 1, success: 2, compression: 3, pluginRequest: 4, cookieRequest: 5 };
const TO_SERVER = { start: 0, encryption: 1, pluginResponse: 2, cookieResponse: 4 };
const [NO, YES] = [Buffer.of(0), Buffer.of(1)];
const LAST_WORD_MS = 500;
const LAST_WORD_PACKETS = 3;

export interface LoginAttempt {
  address: GameAddress;
  protocol: number;
  player: { name: string; uuid: string };
  /** Tells the sign-in server. The game server itself never sees the token. */
  join(serverId: string): Promise<void>;
  signal: AbortSignal;
}

export interface LoginOutcome {
  end: 'admitted' | 'refused' | 'dropped';
  /** A text component. */
  reason?: unknown;
  /** False for a server in offline mode, and for one that refused before it asked. */
  askedForProof: boolean;
  /** The server asked something that only a mod could answer. */
  askedForMod: boolean;
}

function startFields({ protocol, player }: LoginAttempt): Buffer[] {
  const [name, uuid] = [withLength(player.name), Buffer.from(player.uuid, 'hex')];
  if (protocol >= PROTOCOL.uuid) return [name, uuid];
  if (protocol >= PROTOCOL.noChatKey) return [name, YES, uuid];
  if (protocol === PROTOCOL.optionalUuid) return [name, NO, YES, uuid];
  return protocol === PROTOCOL.signedChat ? [name, NO] : [name];
}

async function prove(stream: PacketStream, request: Fields, attempt: LoginAttempt): Promise<void> {
  const [serverId, publicKey, challenge] = [request.sized(), request.sized(), request.sized()];
  const secret = randomBytes(16);
  const digest = createHash('sha1').update(serverId).update(secret).update(publicKey).digest('hex');
  // The game reads the digest as a signed number.
  await attempt.join(BigInt.asIntN(160, BigInt(`0x${digest}`)).toString(16));

  const key = { key: publicKey, format: 'der', type: 'spki', padding: constants.RSA_PKCS1_PADDING } as const;
  const seal = (bytes: Buffer): Buffer => withLength(publicEncrypt(key, bytes));
  const hasChallengeFlag = attempt.protocol >= PROTOCOL.signedChat && attempt.protocol < PROTOCOL.noChatKey;
  stream.send(TO_SERVER.encryption, seal(secret), ...(hasChallengeFlag ? [YES] : []), seal(challenge));
  stream.startEncryption(secret);
}

const componentIn = (text: Buffer): unknown => parseJson(v.unknown(), text.toString());

function onlyTextIn(fields: Fields): unknown {
  try {
    const text = fields.sized();
    return fields.rest.length === 0 && /^[{["]/.test(text.toString()) ? componentIn(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Some servers say yes and throw the player out in the same breath: a packet that holds one text and nothing else. */
async function lastWord(stream: PacketStream): Promise<unknown> {
  const read = async (): Promise<unknown> => {
    for (let count = 0; count < LAST_WORD_PACKETS; count++) {
      const packet = await stream.next();
      const reason = packet && onlyTextIn(packet.fields);
      if (!packet || reason) return reason;
    }
    return undefined;
  };
  return Promise.race([read().catch(() => undefined), sleep(LAST_WORD_MS)]);
}

/** Hangs up at the server's yes, and never sends what would take the player into the world. */
export async function tryLogin(attempt: LoginAttempt): Promise<LoginOutcome> {
  const stream = await PacketStream.open(attempt.address, attempt.protocol, 'login', attempt.signal);
  const asked = { askedForProof: false, askedForMod: false };
  try {
    stream.send(TO_SERVER.start, ...startFields(attempt));
    for (let packet = await stream.next(); packet; packet = await stream.next()) {
      const { id, fields } = packet;
      if (id === FROM_SERVER.disconnect) {
        const text = fields.sized();
        return { ...asked, end: 'refused', reason: componentIn(text) ?? text.toString() };
      } else if (id === FROM_SERVER.success) {
        stream.leave();
        const reason = await lastWord(stream);
        return { ...asked, end: reason ? 'refused' : 'admitted', reason };
      } else if (id === FROM_SERVER.encryption && !asked.askedForProof) {
        asked.askedForProof = true;
        await prove(stream, fields, attempt);
      } else if (id === FROM_SERVER.compression) {
        stream.isCompressed = fields.varInt() < 2 ** 31;
      } else if (id === FROM_SERVER.pluginRequest) {
        asked.askedForMod = true;
        stream.send(TO_SERVER.pluginResponse, varInt(fields.varInt()), NO);
      } else if (id === FROM_SERVER.cookieRequest) {
        stream.send(TO_SERVER.cookieResponse, withLength(fields.sized()), NO);
      } else break;
    }
    return { ...asked, end: 'dropped' };
  } finally {
    stream.close();
  }
}
