import { createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import { parseJson } from '../parse/json';
import { Envelope, Feed, type Signed, Voucher } from './feed-format';

/** Signed along with the text, so that one kind of statement never passes for another. */
type Purpose = 'feed' | 'voucher';

const PREFIX = 'ed25519:';

const bytesOf = (purpose: Purpose, text: string): Buffer => Buffer.from(`ashgate ${purpose} 1\n${text}`);

export function publicKeyOf(privateKey: KeyObject): string {
  return (
    PREFIX + Buffer.from(createPublicKey(privateKey).export({ format: 'jwk' }).x ?? '', 'base64url').toString('base64')
  );
}

export function signWith(privateKey: KeyObject, purpose: Purpose, content: object): Signed {
  const text = JSON.stringify(content);
  return {
    key: publicKeyOf(privateKey),
    signature: sign(null, bytesOf(purpose, text), privateKey).toString('base64'),
    text,
  };
}

function isGenuine({ key, signature, text }: Signed, purpose: Purpose): boolean {
  try {
    const x = Buffer.from(key.slice(PREFIX.length), 'base64').toString('base64url');
    return verify(
      null,
      bytesOf(purpose, text),
      createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'Ed25519', x } }),
      Buffer.from(signature, 'base64'),
    );
  } catch {
    return false;
  }
}

export const readVoucher = (signed: Signed): Voucher | undefined =>
  isGenuine(signed, 'voucher') ? parseJson(Voucher, signed.text) : undefined;

/** What a reader goes by: the community, its keys, and the serial at which those were the keys. */
export type Trust = Voucher;

/** A voucher from before the reader's serial could bring back a key that has been dropped since. */
export function trustedKeys({ id, keys, serial }: Trust, vouchers: Signed[]): Set<string> {
  const trusted = new Set(keys);
  for (const key of trusted) {
    for (const voucher of vouchers.filter((signed) => signed.key === key).map(readVoucher))
      if (voucher?.id === id && voucher.serial > serial) for (const vouched of voucher.keys) trusted.add(vouched);
  }
  return trusted;
}

/** Says why, in words for the log and the operator. */
export class FeedRefused extends Error {}

/** Nothing of a feed is read before its signature is known to be good. */
export function openFeed(text: string, trust: Trust): Feed {
  const envelope = parseJson(Envelope, text);
  if (!envelope) throw new FeedRefused('it is cut off, or not a feed');
  if (!trustedKeys(trust, envelope.vouchers).has(envelope.key))
    throw new FeedRefused('its signature is by a key that is not trusted');
  if (!isGenuine(envelope, 'feed')) throw new FeedRefused('its signature does not match its content');
  const feed = parseJson(Feed, envelope.text);
  if (!feed) throw new FeedRefused('its content cannot be read');
  if (feed.id !== trust.id) throw new FeedRefused(`it is for another community, "${feed.id}"`);
  if (feed.serial < trust.serial)
    throw new FeedRefused(`it is older than what is already known (serial ${feed.serial}, below ${trust.serial})`);
  return feed;
}
