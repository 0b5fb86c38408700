import { systemName } from '../community/schema';

export interface InstallerFacts {
  version: string;
  /** Such as `win-x64.exe`. */
  target: string;
  isTestBuild: boolean;
}

const NAME =
  /^(-test-build)?-(\d+\.\d+\.\d+(?:-[\w.]+)?)-(win|mac|linux)-(x64|x86_64|amd64|arm64)\.(exe|zip|dmg|deb|AppImage)$/;

/** What a file's name says, if it is one of this community's installers. */
export function factsOf(name: string, id: string): InstallerFacts | undefined {
  const stem = systemName({ id });
  const [, test, version, system, arch, format] = (name.startsWith(stem) && NAME.exec(name.slice(stem.length))) || [];
  return version
    ? { version, target: `${system}-${arch === 'arm64' ? arch : 'x64'}.${format}`, isTestBuild: Boolean(test) }
    : undefined;
}
