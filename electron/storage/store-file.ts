import { existsSync, renameSync } from 'node:fs';
import path from 'node:path';
import Store from 'electron-store';
import { lazy } from '../../core/async/lazy';
import type { JsonFile } from './settings';

/** A file kept by electron-store, which writes atomically and retries a rename that a virus scanner blocks. */
export function storeFile(folder: string, name: string): JsonFile {
  const file = path.join(folder, `${name}.json`);
  const deserialize = (text: string): Record<string, unknown> => {
    try {
      return { content: JSON.parse(text.replace(/^\ufeff/, '')) as unknown };
    } catch {
      return { content: null };
    }
  };
  const store = lazy(() => new Store({ cwd: folder, name, configFileMode: 0o600, deserialize }));

  return {
    read: () => (existsSync(file) ? store().store.content : undefined),
    write: (data) => void (store().store = { ...data }),
    setAside: () => renameSync(file, path.join(folder, `${name}.damaged-${Date.now()}.json`)),
  };
}
