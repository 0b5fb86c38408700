import path from 'node:path';
import { cached } from '../../operator/system/cache';
import { run, succeeds } from '../../operator/system/processes';

/** The folder of a conda-forge package such as `nodejs=22`, for this system or for Windows. */
export function condaPackage(name: string, system: 'this' | 'windows' = 'this'): Promise<string> {
  return cached(`${system === 'windows' ? 'windows' : 'conda'}-${name.replace('=', '-')}`, async (work) => {
    if (!succeeds('micromamba', ['--version']))
      throw new Error(`This stage takes ${name} from conda-forge. Install micromamba, then try again.`);
    const folder = path.join(work, 'env');
    const source = [
      ...(system === 'windows' ? ['--platform', 'win-64'] : []),
      '--override-channels',
      '-c',
      'conda-forge',
    ];
    await run('micromamba', ['create', '-y', '-q', '-p', folder, ...source, name], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    return folder;
  });
}
