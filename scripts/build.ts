import { bundle } from './lib/bundle';
import { ensureElectron } from './lib/electron-runtime';
import { script } from './lib/processes';

script(async () => {
  await bundle();
  await ensureElectron(process.cwd());
});
