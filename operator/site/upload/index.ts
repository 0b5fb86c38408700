import path from 'node:path';
import { folderRemote } from './folder';
import type { Access, Connect, Remote } from './remote';

const KINDS: Record<string, (() => Promise<{ connect: Connect }>) | undefined> = {
  'sftp:': () => import('./sftp'),
  'ftps:': () => import('./ftps'),
  's3:': () => import('./s3'),
};

export const isFolder = (target: string): boolean => !/^[a-z\d]{2,}:\/\//i.test(target);

/** What is wrong with a place to upload to. It never quotes the address, which may hold a password. */
export function faultOfTarget(target: string): string | undefined {
  if (isFolder(target)) return undefined;
  if (/^[^/]*\/\/[^/@]*:.*@/.test(target))
    return 'Take the password out of the address. Ashgate asks for it, or reads it from ASHGATE_UPLOAD_PASSWORD.';
  const isKnown = URL.canParse(target) && KINDS[new URL(target).protocol];
  return isKnown
    ? undefined
    : 'The place to upload to must be a folder, or an sftp://, ftps:// or s3:// address. Plain ftp:// would send the password in the open.';
}

/** A folder is taken from `base`. */
export async function openRemote(target: string, base: string, access: Access): Promise<Remote> {
  const fault = faultOfTarget(target);
  if (fault) throw new Error(fault);
  const kind = !isFolder(target) && (await KINDS[new URL(target).protocol]?.());
  return kind ? kind.connect(new URL(target), access) : folderRemote(path.resolve(base, target));
}
