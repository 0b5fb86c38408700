import { exitCode, script, start } from '../operator/system/processes';
import { prepareTestBed } from './lib/test-bed';

script(async () => {
  const env = await prepareTestBed();
  return exitCode(
    start(process.execPath, ['--import', 'tsx', 'tests/bench/index.ts', ...process.argv.slice(2)], { env }),
  );
});
