import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { run } from '../../operator/system/processes';
import { bundle } from './bundle';
import { runStage } from './stage';
import { runUnderWine, windowsPath } from './wine';

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'tests/windows/vitest.config.ts'];
const LIMIT_SECONDS = 900;
/** One id begins with the other. The first is built twice, to upgrade to. */
const INSTALLERS = {
  first: ['test-oak', 'Oak'],
  second: ['test-oak', 'Café $Oak "2"'],
  neighbour: ['test-oakvale', 'Oakvale'],
};

async function buildInstallers(folder: string): Promise<void> {
  for (const [build, [id, name]] of Object.entries(INSTALLERS)) {
    const file = path.join(folder, `${build}.json`);
    fs.writeFileSync(file, JSON.stringify({ id, name }));
    const env = { ...process.env, ELECTRON_BUILDER_COMPRESSION_LEVEL: '1' };
    await run(
      process.execPath,
      ['dist/cli/ashgate.cjs', 'dist', file, '--windows', '--offline', `--out=${path.join(folder, build)}`],
      { env, stdio: ['ignore', 'ignore', 'inherit'] },
    );
  }
}

/** The unit tests and tests/windows on Windows' Node: natively there, and under Wine on Linux. */
export async function testWindows(filter: string[]): Promise<number> {
  if (process.platform === 'darwin') throw new Error('The Windows tests run on Windows, or on Linux under Wine.');
  const work = fs.mkdtempSync(path.join(os.tmpdir(), 'ashgate-windows-'));
  process.on('exit', () => fs.rmSync(work, { recursive: true, force: true, maxRetries: 5 }));
  await bundle();
  console.log('Building installers…');
  await buildInstallers(work);
  const args = [...VITEST, ...filter];
  if (process.platform === 'linux')
    return runUnderWine(args, { ASHGATE_INSTALLERS: windowsPath(work) }, work, LIMIT_SECONDS);
  if (!process.env.JAVA_HOME) throw new Error('Set JAVA_HOME to a JDK, 17 or newer.');
  return runStage(process.execPath, args, LIMIT_SECONDS, { env: { ...process.env, ASHGATE_INSTALLERS: work } });
}
