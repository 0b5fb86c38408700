import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { errorCode } from '../../core/log/error-code';
import { renamePatiently, requireSpace } from '../../core/disk/disk';
import { type Count, Tally } from '../../core/download/progress-meter';
import { chunksOf } from '../../core/disk/wanted-file';

interface Item {
  name: string;
  size: number;
  kind: 'folder' | 'link' | 'file';
}

/** Parents before their children. Links are not followed. */
function itemsIn(root: string, folder = ''): Item[] {
  return fs.readdirSync(path.join(root, folder)).flatMap((entry): Item[] => {
    const name = path.join(folder, entry);
    const stats = fs.lstatSync(path.join(root, name));
    if (stats.isDirectory()) return [{ name, size: 0, kind: 'folder' }, ...itemsIn(root, name)];
    if (stats.isSymbolicLink()) return [{ name, size: 0, kind: 'link' }];
    return stats.isFile() ? [{ name, size: stats.size, kind: 'file' }] : [];
  });
}

const stagingOf = (to: string): string => `${to}.moving`;

async function copyItem({ name, kind }: Item, from: string, to: string): Promise<void> {
  const [source, target] = [path.join(from, name), path.join(stagingOf(to), name)];
  if (kind === 'folder') return void fs.mkdirSync(target);
  if (kind === 'link') {
    // A player's link to somewhere outside must still lead there.
    const text = fs.readlinkSync(source);
    const destination = path.resolve(path.dirname(source), text);
    return fs.symlinkSync(
      destination.startsWith(from + path.sep) ? text.replace(from, () => to) : destination,
      target,
      'junction',
    );
  }
  const { atime, mtime, mode } = fs.statSync(source);
  // Flushed, because the original is about to be deleted.
  await fsp.writeFile(target, chunksOf(source), { mode, flush: true });
  await fsp.utimes(target, atime, mtime);
}

/** `to` appears all at once, and only when it is whole. Across disks, `from` is left for `finishMove`. */
export async function moveFolder(
  from: string,
  to: string,
  signal: AbortSignal,
  onProgress?: (count: Count) => void,
): Promise<void> {
  try {
    return await renamePatiently(from, to);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
  }
  const items = itemsIn(from);
  requireSpace(
    path.dirname(to),
    items.reduce((sum, { size }) => sum + size, 0),
  );
  fs.mkdirSync(stagingOf(to));
  const tally = new Tally(items, onProgress);
  for (const item of items) {
    signal.throwIfAborted();
    await copyItem(item, from, to);
    tally.finish(item);
  }
  await renamePatiently(stagingOf(to), to);
}

/** Clears up after a move, however far it came. An original goes only when its copy is there. */
export async function finishMove(from: string, to: string): Promise<void> {
  await fsp.rm(stagingOf(to), { recursive: true, force: true });
  if (!fs.existsSync(to) || !fs.existsSync(from)) return;
  for (const { name, size, kind } of itemsIn(from).reverse()) {
    const copy = fs.lstatSync(path.join(to, name), { throwIfNoEntry: false });
    if (!copy || (kind === 'file' && copy.size !== size)) continue;
    await (kind === 'folder' ? fsp.rmdir : fsp.unlink)(path.join(from, name)).catch(() => {});
  }
  await fsp.rmdir(from).catch(() => {});
}
