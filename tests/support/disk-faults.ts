import fs from 'node:fs';
import fsp from 'node:fs/promises';

const WRITES = [
  [fs, ['renameSync', 'mkdirSync', 'rmSync', 'rmdirSync', 'unlinkSync', 'writeFileSync']],
  [fsp, ['rename', 'mkdir', 'rm', 'rmdir', 'unlink', 'writeFile', 'copyFile']],
];

/**
 * Runs `work` with its `step`th write to the disk failing. A full disk fails that one; after a kill none gets through,
 * so no clean-up runs either. Resolves to whether the fault was reached.
 */
export async function withDiskFault({ step, kind }, work) {
  let count = 0;
  const originals = WRITES.flatMap(([module, names]) => names.map((name) => [module, name, module[name]]));
  for (const [module, name, original] of originals) {
    module[name] = (...args) => {
      const isHit = kind === 'kill' ? count++ >= step : count++ === step;
      if (!isHit) return original(...args);
      const error = Object.assign(new Error(kind), { code: kind === 'kill' ? 'EIO' : 'ENOSPC', syscall: name });
      if (module === fsp) return Promise.reject(error);
      throw error;
    };
  }
  try {
    await work();
  } catch (error) {
    if (count <= step) throw error;
  } finally {
    for (const [module, name, original] of originals) module[name] = original;
  }
  return count > step;
}
