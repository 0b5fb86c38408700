import fs from 'node:fs';
import path from 'node:path';
import {
  electronPackage,
  ensureElectron,
  executableName,
  type Runtime,
  runtimeIn,
} from '../../operator/system/electron-runtime';

/** Electron, linked where its own package would put it, so that `electron .` and Playwright find it. */
export async function linkElectron(): Promise<Runtime> {
  const runtime = await ensureElectron(process.cwd());
  const link = path.join(electronPackage(process.cwd()), 'dist');
  if (runtimeIn(link)?.folder !== runtime.folder) {
    fs.rmSync(link, { recursive: true, force: true });
    fs.symlinkSync(runtime.folder, link, 'junction');
    fs.writeFileSync(path.join(link, '..', 'path.txt'), executableName(process.platform));
  }
  return runtime;
}
