// A local copy of the part of a game server that a pack concerns. The players' updater runs on it, and what that did is sent.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { filesIn } from '../../core/disk/copy-tree';
import { KeptMap } from '../../core/disk/kept-map';
import { inside } from '../../core/disk/disk';
import { groupBy } from '../../core/packs/difference';
import { FolderEntry } from '../../core/packs/entries';
import { inLanes, type Remote } from '../site/upload/remote';

/** A smaller file is fetched each time: servers tell edits apart only to the second. */
const REMEMBERED_BYTES = 256 * 1024;

export class Mirror {
  readonly folder: string;
  /** By path: the stamps there and here when the two were last the same. */
  private readonly stamps: KeptMap<string>;

  constructor(
    private readonly remote: Remote,
    home: string,
  ) {
    this.folder = path.join(home, 'server');
    this.stamps = new KeptMap(path.join(home, 'stamps.json'), v.string(), 100_000);
    fs.mkdirSync(this.folder, { recursive: true });
  }

  at(name: string): string {
    return inside(this.folder, name);
  }

  /** Each file here with a stamp that changes when it does. */
  async contents(): Promise<Map<string, string>> {
    const names = (await filesIn(this.folder)).map(({ name }) => name.replaceAll(path.sep, '/'));
    return new Map(
      names.map((name) => [name, `${fs.statSync(this.at(name)).ino} ${new FolderEntry(name, this.at(name)).stamp}`]),
    );
  }

  /** Afterwards this holds those of `names` that the server has, and nothing else. */
  async pull(names: string[]): Promise<void> {
    const { remote, stamps } = this;
    const there = new Map<string, { size: number; stamp: string }>();
    await inLanes(
      remote.lanes,
      [...groupBy([...new Set(names)], (name) => path.posix.dirname(name))],
      async ([folder, inIt]) => {
        const listing = await remote.list(folder);
        for (const name of inIt) {
          const file = listing.get(path.posix.basename(name));
          if (file?.isFolder)
            throw new Error(`The server has a folder where the pack has the file ${name}. Move it away first.`);
          if (file) there.set(name, file);
        }
      },
    );
    const here = await this.contents();
    const isCurrent = (name: string): boolean =>
      (there.get(name)?.size ?? 0) > REMEMBERED_BYTES &&
      stamps.get(name) === `${there.get(name)?.stamp} ${here.get(name)}`;
    for (const name of here.keys()) if (!isCurrent(name)) fs.rmSync(this.at(name));
    await inLanes(
      remote.lanes,
      [...there.keys()].filter((name) => !isCurrent(name)),
      async (name) => {
        const bytes = await remote.read(name);
        fs.mkdirSync(path.dirname(this.at(name)), { recursive: true });
        if (bytes) fs.writeFileSync(this.at(name), bytes);
      },
    );
    for (const [name, stamp] of await this.contents())
      if ((there.get(name)?.size ?? 0) > REMEMBERED_BYTES) stamps.set(name, `${there.get(name)?.stamp} ${stamp}`);
    await stamps.save();
  }
}
