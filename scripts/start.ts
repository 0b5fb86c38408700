import { bundle } from './lib/bundle';
import { prepareDemo } from './lib/demo';
import { exitCode, script } from './lib/processes';

script(async () => {
  await bundle();
  const openApp = await prepareDemo('npm start');
  return exitCode(openApp());
});
