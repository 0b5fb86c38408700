import fs from 'node:fs';
import fsp from 'node:fs/promises';
import path from 'node:path';
import { explainDiskError } from '../../core/disk/disk';
import { chunksOf } from '../../core/disk/wanted-file';
import { errorCode } from '../../core/log/error-code';
import type { ThisProgram } from './self-update';

/** Per user and without questions. The last flag starts the new version. */
export const SILENT_INSTALL = ['/S', '--updated', '--force-run'];

export interface Surroundings {
  platform: NodeJS.Platform;
  arch: string;
  execPath: string;
  argv: string[];
  env: NodeJS.ProcessEnv;
}

export interface ProgramControl {
  /** Ends the app in good order, and then starts this. */
  restartWith(command: string[]): void;
  open(file: string): Promise<void>;
}

/** The variable is inherited, so it may name another program, such as the terminal that started us. */
export function ownAppImage({ platform, env: { APPIMAGE, APPDIR }, execPath }: Surroundings): string | undefined {
  return platform === 'linux' && (!APPDIR || execPath.startsWith(APPDIR)) ? APPIMAGE || undefined : undefined;
}

function targetsFor(here: Surroundings): string[] {
  const { platform, arch, execPath } = here;
  if (platform === 'darwin') return [`mac-${arch}.dmg`];
  if (platform === 'win32') {
    const isInstalled = fs.readdirSync(path.dirname(execPath)).some((name) => /^Uninstall.*\.exe$/i.test(name));
    return [`win-${arch}.${isInstalled ? 'exe' : 'zip'}`];
  }
  const formats = ownAppImage(here) ? ['AppImage'] : execPath.startsWith('/usr/') ? ['deb'] : ['zip', 'deb'];
  return formats.map((format) => `linux-${arch}.${format}`);
}

/** The new file is whole and on the disk before it takes the old one's name, so a kill leaves one or the other. */
async function swap(file: string, program: string): Promise<void> {
  const target = fs.realpathSync(program);
  const next = path.join(path.dirname(target), `.${path.basename(target)}.new`);
  try {
    await fsp.writeFile(next, chunksOf(file), { flush: true });
    fs.chmodSync(next, 0o755);
    fs.renameSync(next, target);
  } finally {
    fs.rmSync(next, { force: true });
  }
}

export function thisProgram(here: Surroundings, electron: string, control: ProgramControl): ThisProgram {
  return {
    electron,
    targets: targetsFor(here),
    async install(file) {
      const appImage = ownAppImage(here);
      if (file.endsWith('.exe')) {
        control.restartWith([file, ...SILENT_INSTALL]);
        return 'started';
      }
      if (appImage) {
        try {
          await swap(file, appImage);
          control.restartWith([appImage, ...here.argv.slice(1)]);
          return 'replaced';
        } catch (error) {
          if (!['EACCES', 'EROFS', 'EPERM'].includes(errorCode(error) ?? '')) throw explainDiskError(error);
          // It lies where the player may not write, so they are shown the new one.
          fs.chmodSync(file, 0o755);
        }
      }
      await control.open(appImage ? path.dirname(file) : file);
      return 'opened';
    },
  };
}
