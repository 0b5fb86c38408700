import { expect, test } from './fixtures';

test('a stopped app has no helper left to write while its files are searched', async ({ app }) => {
  await app.start();
  const helper = await app.electron.evaluate(
    (electron) => electron.app.getAppMetrics().find(({ serviceName }) => serviceName?.includes('NetworkService')).pid,
  );
  let isHeld = process.kill(helper, 'SIGSTOP');
  setTimeout(() => (isHeld = !process.kill(helper, 'SIGCONT')), 500);
  await app.kill();
  expect(isHeld).toBe(false);
});
