import type { ChildProcess } from 'node:child_process';
import path from 'node:path';
import { requireDisplay } from '../../operator/system/display';
import { requireSandbox, sandboxFlags } from '../../operator/system/electron-runtime';
import { start } from '../../operator/system/processes';
import { ensureSystemPackages, KEYRING_PACKAGES, WINDOW_PACKAGES } from '../../operator/system/system-packages';
import { hasSecretService, startPrivateKeyring } from './desktop';
import { linkElectron } from './linked-electron';
import { USER_FOLDER } from './user-folder';

const DEMO_FOLDER = path.resolve('.demo');

async function startDemoServer(): Promise<string[]> {
  const server = start(process.execPath, ['--import', 'tsx', 'tests/stand-ins/demo.ts', DEMO_FOLDER], {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  await new Promise((resolve, reject) => {
    server.once('message', resolve).once('exit', () => reject(new Error('The demo server did not start.')));
  });
  return [
    `--community=${path.join(DEMO_FOLDER, 'community.json')}`,
    `--user-data-dir=${path.join(DEMO_FOLDER, 'data')}`,
  ];
}

/** Sets up everything that the app needs, and returns a function that opens it. */
export async function prepareDemo(command: string): Promise<(env?: NodeJS.ProcessEnv) => ChildProcess> {
  const needsKeyring = !hasSecretService();
  await ensureSystemPackages([...WINDOW_PACKAGES, ...(needsKeyring ? KEYRING_PACKAGES : [])]);
  const runtime = await linkElectron();
  requireSandbox(runtime);
  requireDisplay(command);

  const ownFlags = process.argv
    .slice(2)
    .map((flag) => flag.replace(/(?<=^--(?:community|user-data-dir)=).*/, (typed) => path.resolve(USER_FOLDER, typed)));
  const demoFlags = ownFlags.some((flag) => flag.startsWith('--community')) ? [] : await startDemoServer();
  if (needsKeyring)
    console.log('No Secret Service is running: using a private keyring in .demo/, meant for the demo only.');
  const keyring = needsKeyring ? await startPrivateKeyring(path.join(DEMO_FOLDER, 'keyring')) : undefined;

  return (env = {}) =>
    start(runtime.executable, ['.', ...sandboxFlags, ...demoFlags, ...ownFlags], {
      env: { ...process.env, ...keyring?.env, ...env },
    });
}
