import { script } from '../operator/system/processes';
import { bundle } from './lib/bundle';
import { linkElectron } from './lib/linked-electron';

script(async () => {
  await bundle();
  await linkElectron();
});
