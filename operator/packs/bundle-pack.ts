import { gameKeysOf } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import type { Community } from '../../core/community/schema';
import { eachOwnFile } from '../../core/packs/entries';
import type { Published } from '../../core/packs/formats/published';
import { type FileStore, HoldsPrivateKey } from '../file-store';
import { warn } from '../report';
import { withPack } from './open-pack';

/** Writes a pack in the published form, and resolves to the name of its manifest. */
export function bundlePack(location: string, store: FileStore): Promise<string> {
  return withPack(location, async ({ pack, origin }) => {
    const files = pack.files.filter(({ urls }) => urls);
    await eachOwnFile(
      origin,
      pack.files.filter(({ urls }) => !urls),
      async (file, bytes) => {
        const { entry, ...rest } = file;
        try {
          files.push({ ...rest, ...(await store.add(bytes)) });
        } catch (error) {
          if (!(error instanceof HoldsPrivateKey)) throw error;
          warn(`${file.path} holds a private key, and is left out of the pack. Move it elsewhere.`);
        }
      },
    );
    const manifest: Published = { format: 1, ...pack, files };
    return store.addDocument(manifest);
  });
}

/** The community with each pack that is given by path replaced by its manifest, under `prefix`. */
export async function withBundledPacks(community: Community, store: FileStore, prefix: string): Promise<Community> {
  const copy = structuredClone(community);
  for (const [, game] of gameKeysOf(copy))
    if (game.pack && !isAddress(game.pack)) game.pack = prefix + (await bundlePack(game.pack, store));
  return copy;
}
