import fs from 'node:fs';
import path from 'node:path';

export const NSIS_PACKAGES = ['nsis'];

export function findMakensis(): string | undefined {
  if (process.platform === 'win32') return undefined;
  return process.env.PATH?.split(path.delimiter)
    .map((folder) => path.join(folder, 'makensis'))
    .find((file) => fs.existsSync(file));
}

/** Points electron-builder at this system's NSIS, if it has one. Otherwise it downloads its own. */
export function useSystemNsis(stage: string): void {
  const makensis = findMakensis();
  if (!makensis) return;
  const folder = path.join(stage, 'nsis');
  fs.mkdirSync(path.join(folder, 'plugins', 'x86-unicode'), { recursive: true });
  fs.symlinkSync(makensis, path.join(folder, 'makensis'));
  process.env.ELECTRON_BUILDER_NSIS_DIR ??= folder;
  process.env.ELECTRON_BUILDER_NSIS_RESOURCES_DIR ??= folder;
}
