// Where a release goes, and with which key.
import type { KeyObject } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { gamesOf } from '../../core/community/games';
import { isAddress } from '../../core/community/locations';
import type { Community } from '../../core/community/schema';
import { statIfPresent } from '../../core/disk/disk';
import { publicKeyOf } from '../../core/feed/signatures';
import type { Consent } from '../ask';
import { Desk } from '../desk';
import { type Home, manualPage } from '../home';
import { History } from './history';
import { holdsPrivateKey, readKey } from './key-file';
import { isFolder, openRemote } from './upload';
import type { Remote } from './upload/remote';

export interface Site {
  id: string;
  url: string;
  keys: string[];
  privateKey: KeyObject;
  /** The place of upload, as messages call it. */
  target: string;
  remote: Remote;
  desk: Desk;
  history: History;
  allow: string[];
}

/** Follows links as far as the path exists. */
function realPath(file: string): string {
  return fs.existsSync(file)
    ? fs.realpathSync(file)
    : path.join(realPath(path.dirname(path.resolve(file))), path.basename(file));
}

export const liesIn = (folder: string, file: string): boolean =>
  (realPath(file) + path.sep).startsWith(path.join(realPath(folder), path.sep));

function requireNothingPrivateIn(folder: string, key: string, community: Community): void {
  const present = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const others = present.filter((name) => !/^files.[\da-f]{64}/.test(name)).map((name) => path.join(folder, name));
  const exposed = liesIn(folder, key)
    ? key
    : others.find((file) => statIfPresent(file)?.isFile() && holdsPrivateKey(file));
  if (exposed)
    throw new Error(`The private key ${exposed} lies in ${folder}, which is meant to be uploaded. Move it elsewhere.`);
  if (gamesOf(community).some(({ pack }) => pack && !isAddress(pack) && liesIn(pack, folder)))
    throw new Error(`${folder} lies in the pack's own folder. Choose another.`);
}

export async function openSite(
  home: Home,
  file: string,
  community: Community,
  options: Consent & { key?: string; out?: string },
): Promise<Site> {
  const { id, updates } = community;
  if (!updates)
    throw new Error(`${file} has no "updates". Add its "url" and "keys"; see ${manualPage(home, 'updates')}`);
  const desk = new Desk(file, id);
  const { key = desk.defaultKey, allow = [] } = options;
  const privateKey = readKey(key);
  const signer = publicKeyOf(privateKey);
  if (!updates.keys.includes(signer))
    throw new Error(
      `${file} does not list this key (${signer}) in "updates.keys", so no launcher would take the feed.`,
    );

  const given = options.out ? path.resolve(options.out) : updates.upload;
  if (!given)
    throw new Error(
      `${file} does not say where to upload. Add "upload" under "updates"; see ${manualPage(home, 'updates')}`,
    );
  const target = isFolder(given) ? path.resolve(desk.folder, given) : given;
  if (isFolder(target)) requireNothingPrivateIn(target, key, community);
  const remote = await openRemote(target, desk.folder, { desk, allow });
  const { url, keys } = updates;
  return {
    id,
    url,
    keys,
    privateKey,
    target,
    remote,
    desk,
    allow,
    history: await History.read({ id, keys, url }, remote, desk),
  };
}
