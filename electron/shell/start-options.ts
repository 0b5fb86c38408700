import path from 'node:path';
import { app } from 'electron';
import { communityFileIn } from '../../core/community/read';

export interface StartOptions {
  /** Absent for plain Ashgate. */
  communityFile?: string;
  /** The operator is looking at their file. */
  isPreview: boolean;
  dataFolder?: string;
  languageFlag?: string;
  devServer?: string;
  microsoftStandIn?: string;
}

function flag(name: string): string | undefined {
  return app.commandLine.getSwitchValue(name) || undefined;
}

/** The folder in which a player sees the program. */
function programFolder(): string {
  const program = process.platform === 'darwin' ? path.resolve(process.execPath, '../../..') : process.execPath;
  return path.dirname((process.platform === 'linux' && process.env.APPIMAGE) || program);
}

function communityFile(): string | undefined {
  if (!app.commandLine.hasSwitch('community')) {
    return communityFileIn(programFolder()) ?? communityFileIn(path.join(app.getAppPath(), 'community'));
  }
  // `--community FILE` is meant the same way, and an empty value must not fall back to other servers.
  return path.resolve(
    flag('community') ?? process.argv.find((_, index) => process.argv[index - 1] === '--community') ?? '',
  );
}

export function readStartOptions(): StartOptions {
  const dataFolder = flag('user-data-dir');
  const options = {
    communityFile: communityFile(),
    dataFolder: dataFolder && path.resolve(dataFolder),
    isPreview: app.commandLine.hasSwitch('preview'),
    languageFlag: flag('lang'),
  };
  // Decided when bundling: a release holds none of the code below the return.
  if (import.meta.env.MODE === 'release') {
    app.commandLine.removeSwitch('ignore-certificate-errors');
    app.commandLine.removeSwitch('ignore-certificate-errors-spki-list');
    return options;
  }
  return {
    ...options,
    devServer: process.env.ASHGATE_DEV_SERVER,
    microsoftStandIn: process.env.ASHGATE_MICROSOFT_STAND_IN,
  };
}
