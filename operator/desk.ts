// What the command remembers beside community.json, for when a host cannot tell: after a move, or a theft.
import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { locateCommunityFile } from '../core/community/read';
import { readJsonFile } from '../core/disk/json-file';
import { Build } from '../core/feed/feed-format';

const Notes = v.object({ feed: v.optional(v.string()), builds: v.optional(v.array(Build), []) });
type Notes = v.InferOutput<typeof Notes>;

export class Desk {
  /** The one that holds community.json. */
  readonly folder: string;

  constructor(
    communityFile: string,
    private readonly id: string,
  ) {
    this.folder = path.dirname(locateCommunityFile(path.resolve(communityFile)));
  }

  get defaultKey(): string {
    return path.join(this.folder, 'keys', 'publish.key');
  }

  fileOf(name: string): string {
    return path.join(this.folder, '.ashgate', name);
  }

  get notes(): Notes {
    return readJsonFile(Notes, this.fileOf(`${this.id}.json`)) ?? { builds: [] };
  }

  /** A folder that cannot be written to costs only this memory. */
  note(changes: Partial<Notes>): void {
    try {
      fs.mkdirSync(this.fileOf(''), { recursive: true });
      fs.writeFileSync(this.fileOf(`${this.id}.json`), JSON.stringify({ ...this.notes, ...changes }));
    } catch {
      return;
    }
  }
}
