// The npm package's `ashgate` command. Bundled into dist/cli, so the package's root is two folders up.
import path from 'node:path';
import { requireDisplay } from './system/display';
import { ensureElectron, requireSandbox, sandboxFlags } from './system/electron-runtime';
import { exitCode, script, start } from './system/processes';
import { ensureSystemPackages, WINDOW_PACKAGES } from './system/system-packages';

script(async () => {
  const packageRoot = path.resolve(__dirname, '../..');
  await ensureSystemPackages(WINDOW_PACKAGES);
  const runtime = await ensureElectron(packageRoot);
  requireSandbox(runtime);
  requireDisplay('ashgate');
  return exitCode(start(runtime.executable, [packageRoot, ...sandboxFlags, ...process.argv.slice(2)]));
});
