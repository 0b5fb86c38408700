// Windows' Node and Java on Linux. Everything is cached, and nothing touches the developer's own Wine.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { shortHash } from '../../core/parse/short-hash';
import { cached } from '../../operator/system/cache';
import { run, start, succeeds } from '../../operator/system/processes';
import { ensureSystemPackages } from '../../operator/system/system-packages';
import { condaPackage } from './conda';
import { runStage } from './stage';

const WINE_PACKAGES = ['wine', 'wine64', 'binutils'];
const SOURCES = ['core', 'electron', 'renderer', 'shared', 'operator', 'scripts', 'tests', 'examples', 'dist'];
const MANIFESTS = ['package.json', 'package-lock.json'];
const SETTINGS = ['tsconfig.json', 'electron-builder.yml', 'community.schema.json', 'LICENSE'];

/** Wine 8 fails every connection that asks for keep-alive. */
const WINE_FIX = "require('node:net').Socket.prototype.setKeepAlive = function () { return this; };";
/** Vitest's bundler needs a DLL that Wine 8 lacks. */
const RANDOM_DLL = 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n';

export const windowsPath = (file: string): string => `Z:${path.resolve(file).replaceAll('/', '\\')}`;

/** A second checkout, because Vitest's own binaries differ by system. */
async function windowsCheckout(): Promise<string> {
  const checkout = await cached(`windows-checkout-${shortHash(fs.readFileSync('package-lock.json'))}`, async (work) => {
    const folder = path.join(work, 'checkout');
    for (const name of MANIFESTS) fs.cpSync(name, path.join(folder, name));
    await run(
      'npm',
      [
        'ci',
        '--os=win32',
        '--cpu=x64',
        '--include=dev',
        '--ignore-scripts',
        '--no-audit',
        '--no-fund',
        '--loglevel=error',
      ],
      { cwd: folder },
    );
    return folder;
  });
  for (const name of [...SOURCES, ...MANIFESTS, ...SETTINGS, 'node_modules/.ashgate-lock']) {
    fs.rmSync(path.join(checkout, name), { recursive: true, force: true });
    fs.cpSync(name, path.join(checkout, name), { recursive: true });
  }
  return checkout;
}

/** Runs Windows' Node with these arguments in a new Wine prefix, and resolves to its exit code. */
export async function runUnderWine(
  args: string[],
  variables: NodeJS.ProcessEnv,
  work: string,
  limitSeconds: number,
): Promise<number> {
  await ensureSystemPackages(WINE_PACKAGES);
  console.log("Setting up Windows' Node and Java…");
  const [node, jdk, checkout] = [
    await condaPackage('nodejs=22', 'windows'),
    await condaPackage('openjdk=21', 'windows'),
    await windowsCheckout(),
  ];
  const { DISPLAY, WAYLAND_DISPLAY, NODE_OPTIONS, ...inherited } = process.env;
  const env = {
    ...inherited,
    WINEPREFIX: path.join(work, 'prefix'),
    WINEDEBUG: '-all',
    LC_ALL: 'C.UTF-8',
    WINEDLLOVERRIDES: 'mscoree,mshtml=;winemenubuilder.exe=d',
  };
  const inDrive = (name: string): string => path.join(env.WINEPREFIX, 'drive_c', name);
  // Node cannot write to a Linux pipe under Wine.
  const log = path.join(work, 'output.txt');
  const output = fs.openSync(log, 'a');
  try {
    await run('wineboot', ['-i'], { env, stdio: 'ignore' });
    await run('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
    fs.copyFileSync(path.join(node, 'node.exe'), inDrive('node.exe'));
    fs.writeFileSync(inDrive('wine-fix.cjs'), WINE_FIX);
    fs.writeFileSync(inDrive('random.def'), RANDOM_DLL);
    await run('ld', [
      '-m',
      'i386pep',
      '--shared',
      '-e',
      '0',
      '-o',
      inDrive('windows/system32/bcryptprimitives.dll'),
      inDrive('random.def'),
    ]);
    const windows = {
      ...variables,
      NODE_OPTIONS: '-r C:/wine-fix.cjs',
      // Keeps the electron package from downloading itself.
      ELECTRON_OVERRIDE_DIST_PATH: 'C:\\none',
      JAVA_HOME: windowsPath(path.join(jdk, 'Library/lib/jvm')),
    };
    start('tail', ['-n', '+1', '-f', '-s', '0.1', log]);
    return await runStage('wine', ['C:\\node.exe', ...args], limitSeconds, {
      cwd: checkout,
      env: { ...env, ...windows },
      stdio: ['ignore', output, output],
    });
  } finally {
    succeeds('wineserver', ['-k'], env);
    succeeds('wineserver', ['-w'], env);
    // For tail to show the last lines.
    await sleep(300);
  }
}
