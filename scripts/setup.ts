// `npm run setup FOLDER`: gives an operator's folder its own copy of the `ashgate` command, or a newer one.
import fs from 'node:fs';
import path from 'node:path';
import manifest from '../package.json';
import { run, script } from '../operator/system/processes';
import { USER_FOLDER } from './lib/user-folder';

script(async () => {
  const [given] = process.argv.slice(2);
  // The npm that was typed, and without a shell, which Windows would need for npm.cmd.
  const npm = process.env.npm_execpath;
  if (!given || !npm) throw new Error('Name the folder for your community, as in "npm run setup ../my-launcher".');
  const folder = path.resolve(USER_FOLDER, given);
  if ((folder + path.sep).startsWith(process.cwd() + path.sep))
    throw new Error('Choose a folder outside Ashgate’s own, as in "npm run setup ../my-launcher".');
  fs.mkdirSync(folder, { recursive: true });
  // Without one, npm would install into the nearest folder above that has one.
  const ownManifest = path.join(folder, 'package.json');
  if (!fs.existsSync(ownManifest)) fs.writeFileSync(ownManifest, '{ "private": true }\n');

  const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];
  console.log(`Installing Ashgate in ${folder}…`);
  await run(process.execPath, [npm, 'pack', '--ignore-scripts=false', `--pack-destination=${folder}`, ...quietly]);
  const tarball = `./${manifest.name}-${manifest.version}.tgz`;
  await run(process.execPath, [npm, 'install', '--ignore-scripts', ...quietly, tarball], { cwd: folder });
  console.log('Done. Go to that folder, and run "npx ashgate init".');
});
