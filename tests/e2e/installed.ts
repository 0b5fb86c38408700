import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import manifest from '../../package.json' with { type: 'json' };
import { CONTAINED } from '../support/flags';
import { groupEnded } from '../support/processes';
import { run } from '../support/run';
import { PROJECT, Screens } from './driver';

/** Runs `use` on a started program, over the debugging port, because its fuses refuse `--inspect`. Resolves to its output. */
export async function drive(program, env, use, args = [], subcommand = []) {
  const child = spawn(program, [...subcommand, ...CONTAINED, '--remote-debugging-port=0', ...args], {
    env,
    detached: true,
  });
  const ended = once(child, 'exit');
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  try {
    const address = await new Promise((resolve, reject) => {
      createInterface(child.stderr).on('line', (line) => line.includes('ws://') && resolve(/ws:\S+/.exec(line)[0]));
      ended.then(([code]) => reject(new Error(`${program} ended with ${code}`)));
    });
    const [context] = (await chromium.connectOverCDP(address)).contexts();
    const screens = Object.assign(new Screens(), { page: context.pages()[0] ?? (await context.waitForEvent('page')) });
    await use(screens);
    await screens.page.evaluate(() => void setTimeout(() => globalThis.close()));
    await ended;
    return output;
  } finally {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
    await groupEnded(child.pid);
  }
}

/** The package as npm installs it. Tests reach no registry, so what it declares is linked from the checkout. */
export async function installPackage(folder) {
  const at = (...names) => path.join(folder, ...names);
  // Packed from a copy, because packing rebuilds dist/, which other tests are running.
  const sources = [
    'package.json',
    'vite.config.ts',
    'tsconfig.json',
    'LICENSE',
    'README.md',
    ...manifest.files.filter((name) => name !== 'dist'),
  ];
  for (const name of [...sources, 'core', 'electron', 'renderer', 'shared', 'operator'])
    fs.cpSync(path.join(PROJECT, name), at('copy', name), { recursive: true });
  fs.symlinkSync(path.join(PROJECT, 'node_modules'), at('copy/node_modules'));
  await run('npm', ['pack', '--offline', '--ignore-scripts=false'], { cwd: at('copy') });
  const tarball = fs.readdirSync(at('copy')).find((name) => name.endsWith('.tgz'));
  await run('tar', ['-xzf', at('copy', tarball), '-C', folder]);

  const { bin, dependencies, peerDependencies } = JSON.parse(fs.readFileSync(at('package/package.json'), 'utf8'));
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    fs.mkdirSync(path.dirname(at('node_modules', name)), { recursive: true });
    fs.symlinkSync(path.join(PROJECT, 'node_modules', name), at('node_modules', name));
  }
  fs.chmodSync(at('package', bin.ashgate), 0o755);
  return at('package', bin.ashgate);
}
