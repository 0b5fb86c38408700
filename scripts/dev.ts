// The page reloads in place; a change to the main process rebuilds and restarts the app.
import { watch } from 'node:fs';
import { createServer } from 'vite';
import { exitCode, script } from '../operator/system/processes';
import { bundle } from './lib/bundle';
import { prepareDemo } from './lib/demo';

script(async () => {
  const server = await (await createServer({ server: { host: '127.0.0.1' }, logLevel: 'warn' })).listen();
  await bundle();
  const openApp = await prepareDemo('npm run dev');

  for (;;) {
    const app = openApp({ ASHGATE_DEV_SERVER: server.resolvedUrls?.local[0] });
    let changed = false;
    const restart = (): void => void (changed ||= app.kill());
    const watchers = ['core', 'electron', 'shared'].map((folder) => watch(folder, { recursive: true }, restart));
    const code = await exitCode(app);
    watchers.forEach((watcher) => watcher.close());
    if (!changed) return code;
    await bundle().catch((error: unknown) => console.error(error));
  }
});
