import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { gameKeysOf } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import { ARTWORK_KEYS, Community, PATH_KEYS } from '../../core/community/schema';
import { lenient } from '../../core/parse/json';
import { readJsonFile } from '../../core/disk/json-file';
import { FILES_FOLDER, fileUrl, Installer } from '../../core/feed/feed-format';
import type { Trust } from '../../core/feed/signatures';

const CLOCK_SLACK_MS = 10 * 60 * 1000;
const DAY_MS = 24 * 60 * 60 * 1000;

const Kept = v.object({
  serial: v.number(),
  keys: v.array(v.string()),
  /** Where the next feed is, and where this one's files are. */
  url: v.string(),
  servedAt: v.string(),
  etag: v.optional(v.string()),
  modified: v.optional(v.string()),
  installers: v.array(Installer),
  /** With its files by name. It is an earlier feed's where the last was too new to read. */
  community: v.optional(v.unknown()),
  /** The community is as it was signed, with the keys that only a later launcher knows. Version 1.1 dropped those. */
  isVerbatim: v.optional(v.boolean()),
  /** The launcher's version that could not read the last feed. */
  tooNewFor: v.optional(v.string()),
  /** The community that the app itself had when the feed was taken. */
  takenOver: v.string(),
  builtAt: v.optional(v.number()),
});
export type Kept = v.InferOutput<typeof Kept>;

export interface BuiltIn {
  community: Community;
  /** When its installer was built, on the scale of serials. A file beside the program has none. */
  builtAt?: number;
}

/** Without its folder, which may be moved. */
const fingerprintOf = (community: Community): string =>
  JSON.stringify(community, (key, value: unknown) =>
    PATH_KEYS.includes(key) && typeof value === 'string' && !isAddress(value) ? path.basename(value) : value,
  );

/** The last good feed, which is read at start-up. It was verified when it was taken. */
export class KeptFeed {
  /** Absent where the app's own community is the later one. */
  current: Kept | undefined;
  readonly folder: string;
  /** No feed with a lower serial is taken. */
  private readonly floor: number;

  constructor(
    dataFolder: string,
    readonly builtIn: BuiltIn,
  ) {
    this.folder = path.join(dataFolder, 'feed');
    const { community, builtAt } = builtIn;
    const kept = community.updates && readJsonFile(Kept, this.record);
    // A file has no date that survives copying, so it is the later one once it has been edited.
    // An installer from a clock that ran ahead would turn down every feed until then.
    const isFromTheFuture = builtAt !== undefined && builtAt > Date.now() + CLOCK_SLACK_MS;
    this.floor = isFromTheFuture
      ? Date.now() - DAY_MS
      : (builtAt ?? (kept && kept.takenOver !== fingerprintOf(community) ? kept.serial + 1 : 0));
    // A thief's feed can have any serial, and a new installer is the way out of it.
    const isDisowned =
      kept &&
      (builtAt ?? 0) > (kept.builtAt ?? 0) &&
      (kept.serial > Date.now() || kept.keys.some((key) => !community.updates?.keys.includes(key)));
    const isLater = kept && (kept.serial >= this.floor || (builtAt !== undefined && kept.builtAt === builtAt));
    this.current = isLater && !isDisowned ? kept : undefined;
  }

  private get record(): string {
    return path.join(this.folder, 'kept.json');
  }

  get filesFolder(): string {
    return path.join(this.folder, FILES_FOLDER);
  }

  get trust(): Trust {
    const { id, updates } = this.builtIn.community;
    return { id, keys: this.current?.keys ?? updates?.keys ?? [], serial: this.current?.serial ?? this.floor };
  }

  get community(): Community {
    const { current } = this;
    const community = v.parse(lenient(Community), current?.community);
    if (!current || !community) return this.builtIn.community;
    for (const key of ARTWORK_KEYS) {
      const file = community[key] && path.join(this.filesFolder, community[key]);
      community[key] = file && fs.existsSync(file) ? file : undefined;
    }
    for (const [, game] of gameKeysOf(community))
      if (game.pack && !isAddress(game.pack)) game.pack = fileUrl(current.servedAt, game.pack);
    return community;
  }

  async keep(feed: Omit<Kept, 'takenOver' | 'builtAt'>): Promise<void> {
    const kept = { ...feed, takenOver: fingerprintOf(this.builtIn.community), builtAt: this.builtIn.builtAt };
    await (await import('../../core/disk/disk')).writeWhole(this.record, JSON.stringify(kept), { flush: true });
    this.current = kept;
  }
}
