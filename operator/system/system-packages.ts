import { spawnSync } from 'node:child_process';
import { isRoot, run, succeeds } from './processes';

export const WINDOW_PACKAGES = [
  'libgtk-3-0',
  'libnss3',
  'libasound2',
  'libgbm1',
  'libxss1',
  'libxtst6',
  'libsecret-1-0',
];
export const KEYRING_PACKAGES = ['dbus', 'gnome-keyring'];
export const HEADLESS_PACKAGES = [
  'xvfb',
  'libsecret-tools',
  'fonts-noto-cjk',
  'openssl',
  'libnss3-tools',
  'nginx-light',
];
export const PACKAGING_PACKAGES = ['fakeroot', 'p7zip-full'];

function installedPackages(): Set<string> {
  // Provides counts too: newer releases renamed libraries (libasound2t64 provides libasound2).
  const format = '${db:Status-Abbrev}|${Package}, ${Provides}\n';
  const listing = spawnSync('dpkg-query', ['-W', '-f', format], {
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    timeout: 60_000,
  }).stdout;
  const rows = listing.split('\n').filter((row) => row.startsWith('ii'));
  return new Set(rows.flatMap((row) => row.slice(4).split(', ')).map((name) => name.replace(/ .*/, '')));
}

/** On Debian-like systems: installs what is missing as root, and otherwise stops with the command to run. */
export async function ensureSystemPackages(wanted: string[]): Promise<void> {
  if (process.platform !== 'linux' || !succeeds('apt-get', ['--version'])) return;
  const installed = installedPackages();
  const missing = wanted.filter((name) => !installed.has(name));
  if (missing.length === 0) return;

  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  if (isRoot) await run('apt-get', ['update', '-qq'], options);
  const names = missing.map((name) => (succeeds('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name));
  if (!isRoot) {
    const command = `sudo apt-get update && sudo apt-get install -y ${names.join(' ')}`;
    throw new Error(`Some system packages are missing. Run this, then try again:\n\n  ${command}\n`);
  }
  console.log(`Installing system packages: ${names.join(' ')}`);
  const flags = ['-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=120'];
  await run('apt-get', ['install', ...flags, ...names], { ...options, stdio: ['ignore', 'ignore', 'inherit'] });
}
