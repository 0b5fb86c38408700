// `npm run dist`: the operator's command, on bundles that are built for it. Without a file it builds plain Ashgate.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runCommand } from '../operator/program';
import { script } from '../operator/system/processes';
import { bundle } from './lib/bundle';
import { USER_FOLDER } from './lib/user-folder';

script(async () => {
  const root = process.cwd();
  const args = process.argv.slice(2);
  const bundles = fs.mkdtempSync(path.join(tmpdir(), 'ashgate-bundles-'));
  process.on('exit', () => fs.rmSync(bundles, { recursive: true, force: true }));
  await bundle('release', bundles);

  const hasFile = args.some((arg, index) => !arg.startsWith('-') && args[index - 1] !== '--out');
  const defaults = [`--out=${path.join(root, 'release')}`, ...(hasFile ? [] : ['--plain'])];
  process.chdir(USER_FOLDER);
  return runCommand(['dist', ...defaults, ...args], { root, bundles, hasTestHooks: false });
});
