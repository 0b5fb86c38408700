import { unwatchFile, watchFile } from 'node:fs';
import path from 'node:path';
import type { CurrentCommunity } from './current';
import { locateCommunityFile, readCommunity } from './read';

// Polling, because editors replace a file rather than write to it, and a watcher would stay on the old one.
const POLL = { interval: 300, persistent: false };

/** For `ashgate preview`: each save replaces the community. A broken one shows its faults and keeps the last good look. */
export function followEdits(given: string, current: CurrentCommunity): void {
  const file = locateCommunityFile(given);
  let watched: string[] = [];
  const watch = (): void => {
    const { icon, background } = current.value;
    for (const name of watched) unwatchFile(name, reread);
    // The folder too, for a picture that is named before it is saved.
    watched = [file, path.dirname(file), icon, background].filter((name) => name !== undefined);
    for (const name of watched) watchFile(name, POLL, reread);
  };
  const reread = (): void => {
    const { community, errors, warnings } = readCommunity(file);
    current.replace({ community: community ?? current.value, problems: [...errors, ...warnings], isStale: !community });
    watch();
  };
  watch();
}
