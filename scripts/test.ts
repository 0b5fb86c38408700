// `npm test` runs every stage; `npm test -- e2e [filter]` runs one. `windows` runs only when it is named.
import { exitCode, script, start } from '../operator/system/processes';
import { prepareTestBed } from './lib/test-bed';
import { testWindows } from './lib/windows-tests';

const STAGES: Record<string, string[][]> = {
  format: [['prettier/bin/prettier.cjs', '--check', '.']],
  types: [['typescript/bin/tsc'], ['typescript/bin/tsc', '-p', 'renderer']],
  lint: [['eslint/bin/eslint.js', '--max-warnings', '0', '.']],
  unit: [['vitest/vitest.mjs', 'run', '--config', 'tests/vitest.config.ts']],
  e2e: [['@playwright/test/cli.js', 'test', '--config', 'tests/playwright.config.ts']],
};

script(async () => {
  const [only, ...filter] = process.argv.slice(2);
  if (only === 'windows') return testWindows(filter);
  if (only && !(only in STAGES)) throw new Error(`The stages are: ${Object.keys(STAGES).join(', ')}, windows.`);
  const env = await prepareTestBed();

  const failed: string[] = [];
  for (const [stage, commands] of Object.entries(STAGES)) {
    if (only && stage !== only) continue;
    console.log(`\n== ${stage}`);
    for (const [tool, ...args] of commands) {
      const code = await exitCode(start(process.execPath, [`node_modules/${tool}`, ...args, ...filter], { env }));
      if (code !== 0) failed.push(stage);
    }
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}.`);
  return 0;
});
