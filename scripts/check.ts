// `npm run check`: the operator's command, from the source.
import path from 'node:path';
import { runCommand } from '../operator/program';
import { script } from '../operator/system/processes';
import { USER_FOLDER } from './lib/user-folder';

script(() => {
  const root = process.cwd();
  process.chdir(USER_FOLDER);
  return runCommand(['check', ...process.argv.slice(2)], {
    root,
    bundles: path.join(root, 'dist'),
    hasTestHooks: true,
  });
});
