// The `ashgate` command. Bundled into dist/cli, so the package's root is two folders up.
import path from 'node:path';
import { runCommand } from './program';
import { script } from './system/processes';

script(() =>
  runCommand(process.argv.slice(2), {
    root: path.resolve(__dirname, '../..'),
    bundles: path.resolve(__dirname, '..'),
    hasTestHooks: import.meta.env.MODE !== 'release',
  }),
);
