import { ensureElectron } from '../operator/system/electron-runtime';
import { script } from '../operator/system/processes';
import { bundle } from './lib/bundle';

script(async () => {
  await bundle();
  await ensureElectron(process.cwd());
});
