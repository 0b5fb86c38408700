// Makes a feed that the launchers out there will take, and says where they would not.
import type { KeyObject } from 'node:crypto';
import * as v from 'valibot';
import { Community } from '../../core/community/schema';
import {
  type Build,
  type Envelope,
  type Feed,
  MAX_FEED_BYTES,
  MAX_VOUCHERS,
  type Signed,
  type Voucher,
} from '../../core/feed/feed-format';
import { openFeed, readVoucher, signWith, type Trust } from '../../core/feed/signatures';
import { groupBy } from '../../core/packs/difference';
import { type Finding, refusal } from '../findings';
import type { Earlier } from './history';

const MAX_VOUCHER_LENGTH = 1000;
const MAX_BUILDS = 40;

/** The earlier vouchers that still lead to one of the keys, after this key's own. The order stays, so a host's junk never crowds out ours. */
function vouchersFor(now: Voucher, earlier: Signed[], privateKey: KeyObject): Signed[] {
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

/** Version 1.1 noted none, but a key that has vouched or was vouched for, and is not listed, was dropped. */
function droppedIn({ feed, vouchers }: Earlier): string[] {
  const once = feed.droppedKeys ?? vouchers.flatMap((signed) => [signed.key, ...(readVoucher(signed)?.keys ?? [])]);
  return once.filter((key) => !feed.keys.includes(key));
}

/** The latest build with each set of keys is the hardest to satisfy. */
export const latestBuilds = (builds: Build[]): Build[] =>
  [
    ...new Map(
      builds.toSorted((a, b) => a.builtAt - b.builtAt).map((build) => [build.keys.toSorted().join(), build]),
    ).values(),
  ].slice(-MAX_BUILDS);

function isTaken(text: string, trust: Trust): boolean {
  try {
    return Boolean(openFeed(text, trust));
  } catch {
    return false;
  }
}

export function signFeed(
  content: Omit<Feed, 'serial'>,
  privateKey: KeyObject,
  known: { feeds: Earlier[]; builds: Build[]; allow?: string[] },
): { feed: Feed; text: string; findings: Finding[] } {
  const { id, keys } = content;
  const feeds = known.feeds.toSorted((a, b) => Number(b.isTrusted) - Number(a.isTrusted));
  const builds = latestBuilds([
    ...known.builds,
    ...feeds.flatMap(({ feed, isTrusted }) => (isTrusted && feed.builds) || []),
  ]);
  // The time, so that an empty folder needs no history; but above whatever a launcher may hold.
  const held = [...feeds.map(({ feed }) => feed.serial), ...builds.map(({ builtAt }) => builtAt)];
  const serial = Math.min(Math.max(Date.now(), ...held.map((one) => one + 1)), Number.MAX_SAFE_INTEGER);
  const vouchers = vouchersFor(
    { id, serial, keys },
    feeds.flatMap((one) => one.vouchers),
    privateKey,
  );
  const [latest] = known.feeds;
  const dropped = latest ? droppedIn(latest) : [];
  const droppedKeys = [...new Set([...dropped, ...(latest?.feed.keys ?? [])])].filter((key) => !keys.includes(key));
  const sign = (feed: Feed): string =>
    JSON.stringify({ ...signWith(privateKey, 'feed', feed), vouchers } satisfies Envelope);

  const trial = sign({ ...content, serial });
  const stranded = builds.filter((build) => !isTaken(trial, { id, keys: build.keys, serial: build.builtAt }));
  const feed = { ...content, serial, droppedKeys, builds: builds.filter((build) => !stranded.includes(build)) };
  const text = sign(feed);
  const unreadable = v.safeParse(Community, JSON.parse(JSON.stringify(content.community))).issues?.[0];
  const findings = [
    unreadable && refusal(`Launchers would refuse "${v.getDotPath(unreadable)}" as it is published. Shorten it.`),
    Buffer.byteLength(text) > MAX_FEED_BYTES && refusal('The feed would be larger than 1 MiB. Shorten the news.'),
    ...keys
      .filter((key) => dropped.includes(key))
      .map((key) =>
        refusal(
          `The key ${key} was dropped before, perhaps because it was stolen. This community.json is probably an old copy: take the keys from the newest.`,
          'dropped-key',
        ),
      ),
    feeds.some((one) => !isTaken(text, one.feed)) &&
      refusal(
        'Launchers that hold the last feed would refuse this one, because they do not trust the key that signs it. Sign once with a key that both the old and the new "keys" list; after that the new key works too.',
        'refused-feed',
      ),
    stranded.length > 0 &&
      refusal(
        'Installers that were built before would refuse this feed, because none of their keys vouches for the one that signs it. Sign once with a key that they list, with both keys in "keys".',
        'old-installers',
      ),
  ];
  return { feed, text, findings: findings.filter((finding) => typeof finding === 'object') };
}
