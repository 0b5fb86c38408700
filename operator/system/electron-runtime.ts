import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, realpathSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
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

const NAMESPACE_RESTRICTION = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const SET_USER_ID = 0o4000;

/** Where user namespaces are restricted, as on Ubuntu 24.04, the sandbox needs its helper to run as root. */
export function requireSandbox({ folder }: Runtime): void {
  if (isRoot || !existsSync(NAMESPACE_RESTRICTION) || readFileSync(NAMESPACE_RESTRICTION, 'utf8').trim() !== '1')
    return;
  const helper = path.join(folder, 'chrome-sandbox');
  if (statSync(helper).mode & SET_USER_ID) return;
  const quoted = `'${helper.replaceAll("'", `'\\''`)}'`;
  throw new Error(
    `This system keeps Electron's sandbox from starting. Run this, then try again:\n\n  sudo chown root ${quoted} && sudo chmod 4755 ${quoted}\n`,
  );
}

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
  let cause = '';

  if (!runtime || (runtime.isTestRuntime && retryOfficial)) {
    console.log('Downloading Electron (over 100 MB)…');
    const link = path.join(packageFolder, 'dist');
    rmSync(link, { recursive: true, force: true });
    const download = spawnSync(process.execPath, [path.join(packageFolder, 'install.js')], { encoding: 'utf8' });
    if (download.status !== 0) {
      cause = ` (${/^\w*Error\b.*/m.exec(download.stderr)?.[0] ?? 'no reason given'})`;
      if (process.platform !== 'linux' || process.arch !== 'x64') {
        throw new Error(
          `Electron could not be downloaded. Check the connection, or set ELECTRON_MIRROR or ELECTRON_GET_USE_PROXY.\n${download.stderr}`,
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
      `Note: the official Electron is out of reach${cause}; using Electron ${runtime.version} from npm, for testing only.`,
    );
  }
  return runtime;
}
