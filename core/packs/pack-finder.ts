import fs from 'node:fs';
import path from 'node:path';
import { Failed, type FailureCode, failureOf } from '../../shared/failure';
import { hashInName, isAddress } from '../community/locations';
import { statIfPresent } from '../disk/disk';
import { hashOf } from '../disk/wanted-file';
import type { Downloader } from '../download/downloader';
import { type AddressTools, PackAddress } from './address';
import { entriesOfFolder, withEntries } from './entries';
import type { FoundPack, Pack } from './pack';
import { withFacts, withOptional } from './named-mods';
import { STORE_FOLDER } from './paths';
import type { GameKeys } from '../community/schema';
import type { Reading } from './formats/format';
import { Selection } from './selection';
import { readPack, type ReadPack } from './read-pack';
import { localTree, type Tree, type TreeOptions } from './tree';
import { explainPackDownload, keepOnly, webTree } from './web-tree';

/** The player is most likely offline, so the pack that is installed stands without a word. */
const OUTAGES: FailureCode[] = ['unreachable', 'hostNotFound', 'proxy', 'proxyLogin'];
const INDEXES = 'indexes';

function startsAsZip(file: string): boolean {
  const start = Buffer.alloc(2);
  const descriptor = fs.openSync(file, 'r');
  fs.readSync(descriptor, start);
  fs.closeSync(descriptor);
  return String(start) === 'PK';
}

/** Reads the pack at a path or an address. What it downloads is kept in `folder`. */
export class PackFinder {
  /** The host was too slow to wait for. */
  wasLate = false;
  format: ReadPack['format'] | undefined;

  constructor(
    private readonly folder: string,
    private readonly tools: AddressTools,
    private readonly reading: Partial<Reading> & Pick<TreeOptions, 'hashOfEntry'> & Pick<GameKeys, 'optional'> = {},
  ) {}

  static inGameFolder(folder: string, tools: AddressTools, game: GameKeys): PackFinder {
    return new PackFinder(path.join(folder, STORE_FOLDER, 'downloads'), tools, {
      selection: new Selection(game),
      optional: game.optional,
    });
  }

  static originIn(gameFolder: string, { origin }: FoundPack): string | undefined {
    return origin && path.resolve(gameFolder, STORE_FOLDER, 'downloads', origin);
  }

  with(downloader: Downloader): PackFinder {
    return new PackFinder(this.folder, { ...this.tools, downloader });
  }

  /** A pack among `known` that has not changed is not read again. The first of them is the one to fall back on. */
  async find(location: string, given: (FoundPack | undefined)[] = []): Promise<FoundPack> {
    const known = given.filter((found) => found !== undefined);
    if (!isAddress(location)) return this.atPath(location, known);
    let found: FoundPack | undefined;
    try {
      return (found = await this.atAddress(location, known));
    } finally {
      if (!found || !known.includes(found)) await this.keepOnlyFor([...known, found]).catch(() => {});
    }
  }

  /** For the next Play. */
  async fetchAhead(address: string): Promise<void> {
    await new PackAddress(address, this.folder, this.tools).fetch();
  }

  originOf({ origin }: FoundPack): string | undefined {
    return origin && path.resolve(this.folder, origin);
  }

  /** Drops the downloads of all other versions but the newest. */
  async keepOnlyFor(packs: (FoundPack | undefined)[]): Promise<void> {
    const names = [...packs.map((found) => found?.origin), ...(await PackAddress.namesIn(this.folder)), INDEXES];
    await keepOnly(this.folder, new Set(names), this.tools.downloader.verified);
  }

  private async read(tree: Tree, origin?: string): Promise<Pack> {
    const { format, ...pack } = await readPack(tree, this.reading);
    this.format = format;
    // A published pack has its optional mods marked. This is for the operator's preview.
    const { optional } = this.reading;
    return optional
      ? {
          ...pack,
          files: withOptional(await withFacts(pack.files, origin), optional).map(({ facts, ...file }) => file),
        }
      : pack;
  }

  private readLocal(origin: string, title: string, index?: string): Promise<Pack> {
    return withEntries(origin, (entries) =>
      this.read(localTree(title, entries, this.tools.downloader.signal, { ...this.reading, index }), origin),
    ).catch((error: unknown) => {
      const failure = failureOf(error);
      // A downloaded zip lies under its hash, which would tell nobody anything.
      throw failure.subject === path.basename(origin) ? Failed.from({ ...failure, subject: title }) : error;
    });
  }

  private async atPath(location: string, known: FoundPack[]): Promise<FoundPack> {
    const stats = statIfPresent(location);
    if (!stats) throw new Failed('packMissing', { subject: location });
    const name = path.basename(location);
    const isIndex = stats.isFile() && /\.(toml|json|cfg|packmeta)$/i.test(name);
    // The version and the loader of Prism's game folder are noted beside it.
    const isInInstance = /^\.?minecraft$/.test(name) && fs.existsSync(path.join(location, '../mmc-pack.json'));
    const origin = isIndex || isInInstance ? path.dirname(location) : location;
    const stamps = (): string =>
      isIndex || stats.isDirectory()
        ? entriesOfFolder(origin)
            .map((entry) => entry.name + entry.stamp)
            .join('\n')
        : `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
    const signature =
      hashInName(name) ??
      hashOf(location + (this.reading.selection?.patterns ?? '') + (this.reading.optional?.join() ?? '') + stamps());
    const index = isIndex ? name : undefined;
    const pack =
      known.find((found) => found.signature === signature)?.pack ?? (await this.readLocal(origin, name, index));
    return { pack, signature, origin };
  }

  private async atAddress(address: string, known: FoundPack[]): Promise<FoundPack> {
    const source = new PackAddress(address, this.folder, this.tools);
    const fixed = hashInName(source.subject);
    const ofThisAddress = known.filter(({ signature }) => signature.startsWith(`${address} `));
    const [fallback] = ofThisAddress;
    if (fixed && fallback) return fallback;

    const hash = fixed ?? (fallback ? await this.checked(source) : await source.fetch())?.hash;
    const signature = `${address} ${hash}`;
    const unchanged = hash ? ofThisAddress.find((found) => found.signature === signature) : fallback;
    if (unchanged) return unchanged;

    const { downloader } = this.tools;
    const file = source.fileOf({ hash: hash ?? '' });
    if (fixed)
      await downloader
        .ensure([{ file, hash, urls: [address], name: source.subject }], { quietly: true })
        .catch(explainPackDownload);
    if (startsAsZip(file)) return { pack: await this.readLocal(file, source.subject), signature, origin: hash };
    if (/\.(mrpack|zip)$/i.test(source.subject)) throw new Failed('badArchive', { subject: source.subject });
    const name = /\.(toml|json)$/i.test(source.subject) ? source.subject : 'pack.toml';
    const tree = webTree(address, { name, file }, path.join(this.folder, INDEXES), downloader);
    const pack = await this.read(tree);
    await tree.forgetUnused();
    return { pack, signature, origin: hash };
  }

  private checked(source: PackAddress): Promise<{ hash: string } | undefined> {
    return source.check().catch((error: unknown) => {
      const { code } = failureOf(error);
      this.wasLate = code === 'timeout';
      if (this.wasLate) return source.kept();
      if (OUTAGES.includes(code)) return undefined;
      throw error;
    });
  }
}
