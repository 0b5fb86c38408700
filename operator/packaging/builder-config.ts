// What a community adds to electron-builder.yml.
import fs from 'node:fs';
import path from 'node:path';
import type { Configuration } from 'electron-builder';
import { type Community, systemName } from '../../core/community/schema';
import { LANGUAGES } from '../../shared/languages';
import type { Home } from '../home';
import type { Runtime } from '../system/electron-runtime';
import { windowsSigning } from './signing';
import { licenceText, type Target } from './stage';

export interface Build {
  home: Home;
  community: Community;
  runtime: Runtime;
  isTestBuild: boolean;
  /** The working folder, with `icons`, `app` and `out` in it. */
  stage: string;
}

const MAX_NAME_LENGTH = 50;

/**
 * Windows and macOS make file names and installer scripts from the name. What either would obey or refuse
 * becomes its full-width twin, which still reads the same.
 */
export function fileSafeName({ name, id }: Community): string {
  const twins = name.replace(/[$"`\\/:*?<>|%;&^!{}]|\.(?=app)/g, (sign) =>
    String.fromCharCode(sign.charCodeAt(0) + 0xfee0),
  );
  const safe = [...twins.replaceAll("'", '’')]
    .slice(0, MAX_NAME_LENGTH)
    .join('')
    .replace(/^[. -]+|[. ]+$/g, '');
  return safe && !/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(safe) ? safe : systemName({ id });
}

export function artifactStem({ community, isTestBuild }: Build): string {
  return `${systemName(community)}${isTestBuild ? '-test-build' : ''}`;
}

/** Chromium's own texts, such as those of file pickers, in the languages that Ashgate has. */
function shippedLanguages(): string[] {
  return LANGUAGES.flatMap(({ tag }) => (tag === 'en' ? 'en-US' : tag === 'es' ? ['es', 'es-419'] : tag));
}

export function builderConfig(build: Build, target: Target): Configuration {
  const { home, community, runtime, stage } = build;
  const name = systemName(community);
  const inStage = (...names: string[]): string => path.join(stage, ...names);
  // electron-builder's three, and the microphone: macOS holds the launcher responsible for a voice chat mod.
  const entitlements = path.join(home.root, 'operator', 'packaging', 'entitlements.plist');
  const hasRuntime =
    target.platform === 'win32'
      ? process.platform !== 'win32' || process.arch === target.arch
      : target.platform === 'linux';

  return {
    extends: path.join(home.root, 'electron-builder.yml'),
    appId: `org.ashgate.${name}`,
    // macOS's files get the decomposed name, and Electron finds its helpers only if the bundle states the same bytes.
    productName: fileSafeName(community).normalize(target.platform === 'darwin' ? 'NFD' : 'NFC'),
    artifactName: `${artifactStem(build)}-\${version}-\${os}-\${arch}.\${ext}`,
    directories: { app: inStage('app'), output: inStage('out') },
    electronVersion: runtime.version,
    // The macOS runtime holds links, which survive only in the zip that electron-builder fetches itself.
    electronDist: hasRuntime ? runtime.folder : undefined,
    electronLanguages: shippedLanguages(),
    linux: { executableName: name, icon: inStage('icons', 'linux'), syncDesktopName: true },
    win: {
      executableName: name,
      icon: inStage('icons', 'icon.ico'),
      ...(target.platform === 'win32' && windowsSigning()),
    },
    nsis: { script: path.join(home.root, 'operator', 'packaging', 'installer.nsi') },
    mac: { icon: inStage('icons', 'icon.icns'), entitlements, entitlementsInherit: entitlements },
    // False means that the staged folder is complete; otherwise the checkout's node_modules would be added.
    beforeBuild: () => Promise.resolve(false),
    afterPack: ({ appOutDir, packager }) => {
      const resources = packager.getResourcesDir(appOutDir);
      fs.rmSync(path.join(resources, 'default_app.asar'), { force: true });
      fs.writeFileSync(path.join(resources, 'LICENSES.md'), licenceText(home));
    },
  };
}
