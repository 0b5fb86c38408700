import type { KeyObject } from 'node:crypto';
import path from 'node:path';
import type { Community } from '../../core/community/schema';
import { readIfPresent } from '../../core/disk/disk';
import { groupBy } from '../../core/packs/difference';
import type { Reply } from '../../core/net/http';
import { parseJson } from '../../core/parse/json';
import {
  Envelope,
  type Feed,
  FEED_FILE,
  MAX_FEED_BYTES,
  MAX_VOUCHERS,
  type Signed,
  type Voucher,
} from '../../core/feed/feed-format';
import { openFeed, readVoucher, signWith } from '../../core/feed/signatures';
import { http } from '../packs/open-pack';

const MAX_VOUCHER_LENGTH = 1000;

export interface Earlier {
  feed: Feed;
  vouchers: Signed[];
  /** Signed by a key that the file lists. Whoever holds the host could have written any other. */
  isTrusted: boolean;
}

function read(text: string, { id, updates }: Community): Earlier | undefined {
  const envelope = parseJson(Envelope, text);
  try {
    const feed = envelope && openFeed(text, { id, keys: [envelope.key], serial: 0 });
    return feed && { feed, vouchers: envelope.vouchers, isTrusted: Boolean(updates?.keys.includes(envelope.key)) };
  } catch {
    return undefined;
  }
}

export const askHost = (url: string): Promise<Reply> =>
  http.send({
    url: `${url}/${FEED_FILE}`,
    headers: { 'cache-control': 'no-cache' },
    maxBytes: MAX_FEED_BYTES,
    allowDowngrade: true,
    timeoutMs: 5000,
  });

/** What was published before, as the folder and the host have it. That lets any computer carry on. */
export async function earlierFeeds(
  community: Community,
  url: string,
  out: string,
): Promise<{ inFolder?: Earlier; onHost?: Earlier; isHostEmpty: boolean }> {
  const served = await askHost(url).catch(() => undefined);
  return {
    inFolder: read(await readIfPresent(path.join(out, FEED_FILE)), community),
    onHost: read(served?.text ?? '', community),
    isHostEmpty: served?.status === 404,
  };
}

/** The earlier vouchers that still lead to one of the keys, after this key's own. The order stays, so a host's junk never crowds out the folder's. */
export function vouchersFor(now: Voucher, earlier: Signed[], privateKey: KeyObject): Signed[] {
  const own = signWith(privateKey, 'voucher', now);
  const genuine = earlier.flatMap((signed) => {
    const voucher = signed.text.length < MAX_VOUCHER_LENGTH ? readVoucher(signed) : undefined;
    return voucher?.id === now.id && signed.key !== own.key ? { signed, ...voucher } : [];
  });
  // Only each key's last word counts.
  const others = [...groupBy(genuine, ({ signed }) => signed.key).values()].flatMap((said) =>
    said.sort((a, b) => b.serial - a.serial).slice(0, 1),
  );
  const leading = new Set(now.keys);
  for (const key of leading) for (const { signed, keys } of others) if (keys.includes(key)) leading.add(signed.key);
  const useful = others.filter(({ keys }) => keys.some((key) => leading.has(key)));
  return [own, ...useful.map(({ signed }) => signed)].slice(0, MAX_VOUCHERS);
}
