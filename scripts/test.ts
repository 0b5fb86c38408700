// `npm test` runs every stage; `npm test -- e2e [filter]` runs one. Those that need micromamba run only when named.
import path from 'node:path';
import { script } from '../operator/system/processes';
import { ensureSystemPackages } from '../operator/system/system-packages';
import { condaPackage } from './lib/conda';
import { runStage } from './lib/stage';
import { prepareTestBed } from './lib/test-bed';
import { testWindows } from './lib/windows-tests';

const LIMIT_SECONDS = 600;
const PLAYWRIGHT = ['@playwright/test/cli.js', 'test', '--config', 'tests/playwright.config.ts'];
const STAGES: Record<string, string[][]> = {
  format: [['prettier/bin/prettier.cjs', '--check', '.']],
  types: [['typescript/bin/tsc'], ['typescript/bin/tsc', '-p', 'renderer']],
  lint: [['eslint/bin/eslint.js', '--max-warnings', '0', '.']],
  unit: [['vitest/vitest.mjs', 'run', '--config', 'tests/vitest.config.ts']],
  e2e: [PLAYWRIGHT],
};
/** The oldest that package.json allows, and the newest of each line since. */
const NODES = ['22.13.0', '22', '24', '26'];

const runTool = ([tool, ...args]: string[], env: NodeJS.ProcessEnv): Promise<number> =>
  runStage(process.execPath, [`node_modules/${tool}`, ...args], LIMIT_SECONDS, { env });

async function testNodes(): Promise<number> {
  const nodes: string[] = [];
  for (const version of NODES) nodes.push(path.join(await condaPackage(`nodejs=${version}`), 'bin', 'node'));
  const env = { ...(await prepareTestBed()), ASHGATE_NODES: nodes.join(path.delimiter) };
  return runTool([...PLAYWRIGHT, 'first-start', '--grep=@nodes'], env);
}

async function testHosts(filter: string[]): Promise<number> {
  await ensureSystemPackages(['openssh-server', 'openssh-client', 'vsftpd', 'chromium']);
  const env = {
    ...(await prepareTestBed()),
    ASHGATE_MINIO: path.join(await condaPackage('minio-server'), 'bin', 'minio'),
  };
  return runTool(['vitest/vitest.mjs', 'run', '--config', 'tests/hosts/vitest.config.ts', ...filter], env);
}

const NAMED_ONLY: Record<string, (filter: string[]) => Promise<number>> = {
  nodes: testNodes,
  hosts: testHosts,
  windows: testWindows,
};

script(async () => {
  const [only = '', ...filter] = process.argv.slice(2);
  const named = NAMED_ONLY[only];
  if (named) return named(filter);
  if (only && !(only in STAGES))
    throw new Error(`The stages are: ${Object.keys({ ...STAGES, ...NAMED_ONLY }).join(', ')}.`);
  const env = await prepareTestBed();

  const failed: string[] = [];
  for (const [stage, commands] of Object.entries(STAGES)) {
    if (only && stage !== only) continue;
    console.log(`\n== ${stage}`);
    for (const command of commands) if ((await runTool([...command, ...filter], env)) !== 0) failed.push(stage);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}.`);
  return 0;
});
