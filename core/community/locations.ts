import fs from 'node:fs';
import path from 'node:path';
import { isInsecure, parseTypedUrl } from '../../shared/address';
import type { ProblemCode } from '../../shared/view';
import { findIgnoringCase } from './artwork';

export const isAddress = (location: string): boolean => /^https?:\/\//i.test(location);

/** A published document is named by its SHA-256, so it never changes and cannot be swapped. */
export const hashInName = (location: string): string | undefined =>
  /(?:^|[\\/])([\da-f]{64})\.json$/.exec(location)?.[1];

/** A pack's address, or its absolute path. A missing one keeps its path: forgetting it would uninstall the pack. */
export function locatePack(folder: string, typed: string): { location: string; problem?: ProblemCode } {
  const wanted = path.resolve(folder, typed);
  const { root } = path.parse(wanted);
  const found = fs.existsSync(wanted)
    ? wanted
    : wanted
        .slice(root.length)
        .split(path.sep)
        .reduce<string | undefined>((parent, name) => parent && findIgnoringCase(parent, name), root);
  if (!/^[a-z]{2,}:\/\//i.test(typed)) {
    if (found) return { location: found };
    if (!/^([\w-]+\.)+[a-z]{2,}(:\d+)?\//i.test(typed)) return { location: wanted, problem: 'packMissing' };
  }
  const address = parseTypedUrl(typed.replaceAll(' ', '%20').replaceAll('#', '%23'))?.href;
  if (!address) return { location: typed, problem: 'badUrl' };
  return { location: address, problem: isInsecure(address) && !hashInName(address) ? 'needsHttps' : undefined };
}
