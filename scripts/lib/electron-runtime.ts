import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isRoot } from './processes';
import { ensureTestRuntime, TEST_RUNTIME_MARK } from './test-runtime';

export interface Runtime {
  executable: string;
  folder: string;
  version: string;
  /** True for the npm registry's old third-party copy, which is never for players. */
  isTestRuntime: boolean;
}

/** Chromium refuses to start its sandbox as root. */
export const sandboxFlags = isRoot ? ['--no-sandbox'] : [];

function installedRuntime(packageFolder: string): Runtime | undefined {
  const pathFile = path.join(packageFolder, 'path.txt');
  const link = path.join(packageFolder, 'dist');
  if (!existsSync(pathFile) || !existsSync(path.join(link, 'version'))) return undefined;
  const folder = realpathSync(link);
  return {
    folder,
    executable: path.join(folder, readFileSync(pathFile, 'utf8').trim()),
    version: readFileSync(path.join(folder, 'version'), 'utf8').trim().replace(/^v/, ''),
    isTestRuntime: existsSync(path.join(folder, TEST_RUNTIME_MARK)),
  };
}

/** The official download where it can be had; `retryOfficial` tries it again although the test runtime is in place. */
export async function ensureElectron(projectRoot: string, retryOfficial = false): Promise<Runtime> {
  const require = createRequire(path.join(projectRoot, 'package.json'));
  const packageFolder = path.dirname(require.resolve('electron/package.json'));
  let runtime = installedRuntime(packageFolder);

  if (!runtime || (runtime.isTestRuntime && retryOfficial)) {
    console.log('Downloading Electron…');
    const link = path.join(packageFolder, 'dist');
    rmSync(link, { recursive: true, force: true });
    const download = spawnSync(process.execPath, [path.join(packageFolder, 'install.js')], { encoding: 'utf8' });
    if (download.status !== 0) {
      if (process.platform !== 'linux' || process.arch !== 'x64') {
        throw new Error(
          `Electron could not be downloaded. Check the connection, or set ELECTRON_MIRROR.\n${download.stderr}`,
        );
      }
      const testRuntime = await ensureTestRuntime();
      rmSync(link, { recursive: true, force: true });
      // Linked where the official one would be, so that `electron .` and Playwright find it.
      symlinkSync(testRuntime, link);
      writeFileSync(path.join(packageFolder, 'path.txt'), 'electron');
    }
    runtime = installedRuntime(packageFolder);
  }

  if (!runtime) throw new Error('Electron did not install. Delete node_modules and try again.');
  if (runtime.isTestRuntime) {
    console.log(
      `Note: the official Electron is out of reach; using Electron ${runtime.version} from npm, for testing only.`,
    );
  }
  return runtime;
}
