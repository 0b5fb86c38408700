import { exitCode, script } from '../operator/system/processes';
import { bundle } from './lib/bundle';
import { prepareDemo } from './lib/demo';

script(async () => {
  await bundle();
  const openApp = await prepareDemo('npm start');
  return exitCode(openApp());
});
