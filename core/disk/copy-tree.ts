import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';

export interface TreeFile {
  /** From the tree's root. Empty where the root is itself the file. */
  name: string;
  size: number;
  mtimeMs: number;
}

/** Follows links, since players link worlds to other disks, but enters no folder twice. */
export async function filesIn(root: string, name = '', entered = new Set<string>()): Promise<TreeFile[]> {
  const place = path.join(root, name);
  const stats = await fsp.stat(place).catch(() => undefined);
  if (!stats?.isDirectory()) return stats?.isFile() ? [{ name, size: stats.size, mtimeMs: stats.mtimeMs }] : [];
  const real = await fsp.realpath(place);
  if (entered.has(real)) return [];
  entered.add(real);
  const found: TreeFile[][] = [];
  for (const child of (await fsp.readdir(place)).sort())
    found.push(await filesIn(root, path.join(name, child), entered));
  return found.flat();
}

/** Copies into a place that does not exist yet. Nothing is written over. */
export async function copyFiles(
  files: TreeFile[],
  { from, to, signal }: { from: string; to: string; signal: AbortSignal },
  onCopied?: (file: TreeFile) => void,
): Promise<void> {
  for (const file of files) {
    signal.throwIfAborted();
    const target = path.join(to, file.name);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    await fsp.copyFile(path.join(from, file.name), target, fs.constants.COPYFILE_EXCL | fs.constants.COPYFILE_FICLONE);
    await fsp.utimes(target, file.mtimeMs / 1000, file.mtimeMs / 1000);
    onCopied?.(file);
  }
}

export const sizeOf = (files: { size?: number }[]): number => files.reduce((sum, { size = 0 }) => sum + size, 0);
