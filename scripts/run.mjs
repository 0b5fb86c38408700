// Entry point of every npm script. Plain JavaScript, because it runs before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Vite and Electron's installer both need this.
if (!process.features.require_module) {
  console.error(`Node ${process.versions.node} is too old. Install 22.13 or newer.`);
  process.exit(1);
}

const stampFile = 'node_modules/.ashgate-lock';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== lockHash) {
  console.log('Installing npm packages…');
  // No package needs its install script: keytar and the build tools ship their binaries.
  const install = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  const { status, error } = spawnSync(install, { shell: true, stdio: 'inherit', timeout: 15 * 60_000 });
  if (error) console.error(`npm did not finish (${error.message}). Check the connection, then try again.`);
  if (status !== 0) process.exit(1);
  writeFileSync(stampFile, lockHash);
}

const [task, ...taskArguments] = process.argv.slice(2);
const child = spawn(process.execPath, ['--import', 'tsx', `scripts/${task}.ts`, ...taskArguments], {
  stdio: 'inherit',
});
process.on('SIGINT', () => child.kill('SIGINT'));
process.on('SIGTERM', () => child.kill('SIGTERM'));
child.on('exit', (code) => process.exit(code ?? 1));
