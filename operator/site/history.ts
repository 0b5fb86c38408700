// What was published before, as the place of upload, the web host and this computer have it.
import path from 'node:path';
import type * as v from 'valibot';
import { hashInName } from '../../core/community/locations';
import { hashOf, SHA256 } from '../../core/disk/wanted-file';
import {
  Envelope,
  Feed,
  FEED_FILE,
  FILES_FOLDER,
  fileUrl,
  MAX_FEED_BYTES,
  type Signed,
  storedName,
} from '../../core/feed/feed-format';
import { openFeed, trustedKeys } from '../../core/feed/signatures';
import type { Reply } from '../../core/net/http';
import { Published } from '../../core/packs/formats/published';
import { parseJson } from '../../core/parse/json';
import type { Desk } from '../desk';
import { http } from '../http';
import type { Remote } from './upload/remote';

/** A serial further ahead than this is a thief's, which only a new installer undoes. */
const FURTHEST_MS = 20 * 365 * 24 * 60 * 60 * 1000;

export interface Earlier {
  feed: Feed;
  /** The signed text. */
  text: string;
  vouchers: Signed[];
  /** Signed by a key that the file lists, or written on this computer. Whoever holds the host could have written any other. */
  isTrusted: boolean;
}

export const askHost = (url: string): Promise<Reply> =>
  http.send({
    url: `${url}/${FEED_FILE}`,
    headers: { 'cache-control': 'no-cache' },
    maxBytes: MAX_FEED_BYTES,
    allowDowngrade: true,
    timeoutMs: 5000,
  });

export const manifestsOf = ({ files }: Pick<Feed, 'files'>): string[] => Object.keys(files).filter(hashInName);

export class History {
  private readonly fetched = new Map<string, Promise<Buffer | undefined>>();

  private constructor(
    private readonly remote: Remote | undefined,
    /** Every feed that some launchers may hold, newest first. */
    readonly feeds: Earlier[],
    /** As the place of upload has it. */
    readonly uploaded: string | undefined,
    /** Neither place would say whether anything was published. */
    readonly isUnknown: boolean,
  ) {}

  static async read(
    { id, keys, url }: { id: string; keys: string[]; url: string },
    remote?: Remote,
    desk?: Desk,
  ): Promise<History> {
    const [uploaded, served] = await Promise.all([
      remote?.read(FEED_FILE).then((bytes) => bytes?.toString()),
      askHost(url).catch(() => undefined),
    ]);
    const own = desk?.notes.feed;
    const feeds = [...new Set([uploaded, served?.text, own])].flatMap((text = ''): Earlier[] => {
      const envelope = parseJson(Envelope, text);
      try {
        if (!envelope) return [];
        const feed = openFeed(text, { id, keys: [envelope.key], serial: 0 });
        const isTrusted = keys.includes(envelope.key) || text === own;
        const isRelated =
          feed.keys.some((key) => keys.includes(key)) ||
          trustedKeys({ id, keys, serial: 0 }, envelope.vouchers).has(envelope.key);
        const counts = isTrusted || (isRelated && feed.serial < Date.now() + FURTHEST_MS);
        return counts ? [{ feed, text: envelope.text, vouchers: envelope.vouchers, isTrusted }] : [];
      } catch {
        return [];
      }
    });
    return new History(
      remote,
      feeds.sort((a, b) => b.feed.serial - a.feed.serial),
      uploaded,
      feeds.length === 0 && served?.status !== 404,
    );
  }

  /** The newest that can be built upon. */
  get base(): Earlier | undefined {
    return this.feeds.find(({ isTrusted }) => isTrusted);
  }

  /** A small stored file, held to its name. */
  file(name: string): Promise<Buffer | undefined> {
    const fetch = async (): Promise<Buffer | undefined> => {
      const isRight = (bytes: Buffer | undefined): bytes is Buffer =>
        bytes !== undefined && hashOf(bytes, SHA256) === path.parse(name).name;
      const there = await this.remote?.read(`${FILES_FOLDER}/${name}`);
      if (isRight(there)) return there;
      for (const url of new Set(this.feeds.map(({ feed }) => feed.url))) {
        const reply = await http
          .send({ url: fileUrl(url, name), maxBytes: 2 ** 26, allowDowngrade: true })
          .catch(() => undefined);
        if (isRight(reply?.bytes)) return reply.bytes;
      }
      return undefined;
    };
    if (!this.fetched.has(name)) this.fetched.set(name, fetch());
    return this.fetched.get(name) ?? fetch();
  }

  private async document<Schema extends v.GenericSchema>(
    schema: Schema,
    name: string,
  ): Promise<v.InferOutput<Schema> | undefined> {
    return parseJson(schema, String((await this.file(name)) ?? ''));
  }

  private readonly manifests = new Map<string, Promise<Published | undefined>>();

  manifest(name: string): Promise<Published | undefined> {
    if (!this.manifests.has(name)) this.manifests.set(name, this.document(Published, name));
    return this.manifests.get(name) ?? Promise.resolve(undefined);
  }

  storedFeed(name: string): Promise<Feed | undefined> {
    return this.document(Feed, name);
  }

  /** The stored files that a release needs. */
  async filesOf(feed: Feed): Promise<string[]> {
    const manifests = await Promise.all(manifestsOf(feed).map((name) => this.manifest(name)));
    return [
      ...Object.keys(feed.files),
      ...feed.installers.map(storedName),
      ...(feed.exports ?? []).map(({ name }) => name),
      ...manifests.flatMap((manifest) => manifest?.files.flatMap(({ urls, hash }) => (urls ? [] : hash)) ?? []),
    ];
  }

  /** So that a release's own new files can be read like the earlier ones. */
  learn(name: string, bytes: Buffer): void {
    this.fetched.set(name, Promise.resolve(bytes));
  }
}
