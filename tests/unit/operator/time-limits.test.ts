import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run } from '../../../operator/system/processes';
import { runStage } from '../../../scripts/lib/stage';
import { outcomeOf } from '../../support/run';

const BLOCKED = ['-e', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)'];
const onLinux = test.runIf(process.platform === 'linux');

test('a tool and a stage that never end are stopped', async () => {
  await expect(run(process.execPath, BLOCKED, { timeout: 200 })).rejects.toThrow('had not finished after 0.2 s');
  expect(await runStage(process.execPath, BLOCKED, 0.2)).toBe(1);
});

onLinux('a program is done when it ends, though something that it started still holds its output', async () => {
  const { code, output } = await outcomeOf('sh', ['-c', 'sleep 600 & echo $!']);
  process.kill(Number(output));
  expect(code).toBe(0);
});

onLinux('a command that runs out of things to wait for does not report success', async () => {
  const processes = pathToFileURL(path.resolve(import.meta.dirname, '../../../operator/system/processes.ts'));
  const stalled = `import('${processes}').then(({ script }) => script(() => new Promise(() => {})))`;
  const { code, output } = await outcomeOf(process.execPath, ['--import', 'tsx', '-e', stalled]);
  expect([code, output.trim()]).toEqual([1, expect.stringContaining('stopped before its work was done')]);
});
