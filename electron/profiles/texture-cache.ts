import fs from 'node:fs/promises';
import path from 'node:path';
import { Failed } from '../../shared/failure';
import { MAX_TEXTURE_BYTES, textureFault } from '../../shared/png';
import type { TextureKind } from '../../shared/view';
import type { Http } from '../../core/net/http';
import { outageFailure } from '../../core/net/network-failure';
import { shortHash } from '../../core/parse/short-hash';

/** Beside those that saved accounts wear. */
export const MAX_SPARE_TEXTURES = 32;

/** Skins and capes on disk, named by their content, so that they show offline. */
export class TextureCache {
  /** Pictures that the disk would not take. */
  private readonly unsaved = new Map<string, Buffer>();

  constructor(
    private readonly http: Http,
    private readonly folder: string,
    private readonly idsInUse: () => (string | undefined)[] = () => [],
  ) {}

  /** The id of the picture at `url`. Throws unless a texture is there. */
  async fetch(kind: TextureKind, url: string): Promise<string> {
    const reply = await this.http.send({ url, maxBytes: MAX_TEXTURE_BYTES, allowDowngrade: true });
    if (!reply.ok || textureFault(kind, reply.bytes)) throw Failed.from(outageFailure(reply));
    return this.store(reply.bytes);
  }

  async store(png: Buffer): Promise<string> {
    const id = shortHash(png);
    if ((await this.read(id))?.equals(png)) return id;
    try {
      await fs.mkdir(this.folder, { recursive: true });
      await fs.writeFile(this.fileOf(id), png);
      await this.prune(id).catch(() => {});
    } catch {
      this.unsaved.set(id, png);
    }
    return id;
  }

  async dataUrl(id: string): Promise<string | undefined> {
    const bytes = await this.read(id);
    return bytes && `data:image/png;base64,${bytes.toString('base64')}`;
  }

  private async prune(newest: string): Promise<void> {
    const kept = new Set([newest, ...this.idsInUse()].map((id) => `${id}.png`));
    const files = (await fs.readdir(this.folder))
      .filter((name) => !kept.has(name))
      .map((name) => path.join(this.folder, name));
    if (files.length <= MAX_SPARE_TEXTURES) return;
    const dated = await Promise.all(files.map(async (file) => ({ file, time: (await fs.stat(file)).mtimeMs })));
    for (const { file } of dated.sort((a, b) => b.time - a.time).slice(MAX_SPARE_TEXTURES)) await fs.rm(file);
  }

  /** Not hashed again: that would load node:crypto during the first screen. `fetch` replaces a damaged file. */
  private async read(id: string): Promise<Buffer | undefined> {
    return this.unsaved.get(id) ?? fs.readFile(this.fileOf(id)).catch(() => undefined);
  }

  private fileOf(id: string): string {
    return path.join(this.folder, `${id}.png`);
  }
}
