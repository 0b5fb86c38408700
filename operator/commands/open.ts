import path from 'node:path';
import { loadCommunity } from '../community-file';
import type { Home } from '../home';
import { requireDisplay } from '../system/display';
import { ensureElectron, requireSandbox, sandboxFlags } from '../system/electron-runtime';
import { exitCode, start } from '../system/processes';
import { ensureSystemPackages, WINDOW_PACKAGES } from '../system/system-packages';

export async function openApp({ root }: Home, flags: string[]): Promise<number> {
  await ensureSystemPackages(WINDOW_PACKAGES);
  const runtime = await ensureElectron(root, { asksFirst: true });
  requireSandbox(runtime);
  requireDisplay('ashgate');
  return exitCode(start(runtime.executable, [root, ...sandboxFlags, ...flags]));
}

export function preview(home: Home, args: string[]): Promise<number> {
  const flags = args.filter((arg) => arg.startsWith('-'));
  const [file = 'community.json', extra] = args.filter((arg) => !arg.startsWith('-'));
  if (extra) throw new Error(`preview takes one file, and "${extra}" is a second. Write flags as --name=value.`);
  loadCommunity(file);
  console.log(`Showing ${file}. The window follows each save; close it to end.`);
  return openApp(home, [`--community=${path.resolve(file)}`, '--preview', ...flags]);
}
