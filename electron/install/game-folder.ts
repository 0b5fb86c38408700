import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { Failed } from '../../shared/failure';
import type { FolderQuestion } from '../../shared/view';
import { parseJson } from '../../core/parse/json';
import type { Count } from '../../core/download/progress-meter';

const Place = v.object({ folder: v.string(), movingTo: v.optional(v.string()), movedFrom: v.optional(v.string()) });
type Place = v.InferOutput<typeof Place>;

const isEmpty = (folder: string): boolean => !fs.existsSync(folder) || fs.readdirSync(folder).length === 0;

/** By what Ashgate writes at its top. */
const isGameFolder = (folder: string): boolean =>
  ['verified.txt', 'last-used'].some((name) => fs.existsSync(path.join(folder, name))) ||
  (fs.existsSync(path.join(folder, '.ashgate')) && path.basename(path.dirname(folder)) !== 'games');

/** Where the game lives. Its record is a file of its own, because a move must not go on when that cannot be written. */
export class GameFolder {
  private place: Place;
  /** Its half-made copy must not be taken for one that an earlier run left. */
  private isMoving = false;
  private readonly record: string;
  private readonly usual: string;

  /** `name` is what the folder is called when it stands among the player's other folders. */
  constructor(
    dataFolder: string,
    private readonly name: string,
  ) {
    this.record = path.join(dataFolder, 'game-folder.json');
    this.usual = path.join(dataFolder, 'game');
    const text = fs.existsSync(this.record) ? fs.readFileSync(this.record, 'utf8') : '';
    this.place = parseJson(Place, text) ?? { folder: this.usual };
  }

  /** A move's destination counts from the moment that it exists. */
  get path(): string {
    const { folder, movingTo } = this.place;
    return movingTo && fs.existsSync(movingTo) ? movingTo : folder;
  }

  get isUsual(): boolean {
    return this.path === this.usual;
  }

  /** The folder, ready for use. One on a disk that is unplugged is not replaced by an empty one. */
  async open(): Promise<string> {
    if (this.isMoving) return this.path;
    await this.settle();
    if (this.path !== this.usual && !fs.existsSync(this.path))
      throw new Failed('gameFolderMissing', { subject: this.path });
    fs.mkdirSync(this.path, { recursive: true });
    return this.path;
  }

  /** The player may choose a game folder itself, under any name, or the folder that holds it or is to. */
  private routeTo(chosen: string): { from: string; to: string } {
    const real = fs.realpathSync(chosen);
    return {
      from: fs.existsSync(this.path) ? fs.realpathSync(this.path) : this.path,
      to: path.basename(real) === this.name || isGameFolder(real) ? real : path.join(real, this.name),
    };
  }

  /** What to ask before `moveInto`, where that would leave the player's worlds behind. */
  questionAbout(chosen: string): FolderQuestion | undefined {
    const { from, to } = this.routeTo(chosen);
    if (from === to) return undefined;
    if (isGameFolder(to)) return isEmpty(from) ? undefined : { kind: 'takeUp', from, to };
    return !this.isUsual && !fs.existsSync(from) && isEmpty(to) ? { kind: 'startEmpty', from, to } : undefined;
  }

  async moveInto(chosen: string, signal: AbortSignal, onProgress?: (count: Count) => void): Promise<void> {
    await this.settle();
    const { from, to } = this.routeTo(chosen);
    if (to === from) return;
    if (to.startsWith(from + path.sep)) throw new Failed('moveIntoItself');
    if (isEmpty(from) || isGameFolder(to)) {
      fs.mkdirSync(to, { recursive: true });
      return this.save({ folder: to });
    }
    if (!isEmpty(to)) throw new Failed('folderTaken', { subject: to });
    if (fs.existsSync(to)) fs.rmdirSync(to);

    this.isMoving = true;
    try {
      await this.save({ folder: from, movingTo: to });
      await (await import('./move-folder')).moveFolder(from, to, signal, onProgress);
    } finally {
      await this.settle().finally(() => (this.isMoving = false));
    }
  }

  private async settle(): Promise<void> {
    const { folder, movingTo, movedFrom } = this.place;
    if (!movingTo && !movedFrom) return;
    // The new place is noted before the old one is touched.
    if (this.path === movingTo) await this.save({ folder: movingTo, movedFrom: folder });
    if (this.place.movedFrom && !fs.existsSync(this.path)) return;
    await (await import('./move-folder')).finishMove(movedFrom ?? folder, movingTo ?? folder);
    await this.save({ folder: this.path });
  }

  private async save(place: Place): Promise<void> {
    await (await import('../../core/disk/disk')).writeWhole(this.record, JSON.stringify(place), { flush: true });
    this.place = place;
  }
}
