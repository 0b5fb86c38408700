// The installers that a release adds: built here where the published ones are missing or outdated, or found in release/.
import fs from 'node:fs';
import path from 'node:path';
import type { Community } from '../../core/community/schema';
import type { Installer } from '../../core/feed/feed-format';
import { factsOf } from '../../core/feed/installer-names';
import manifest from '../../package.json';
import { compareVersions } from '../../shared/versions';
import { type Finding, warning } from '../findings';
import type { Home } from '../home';
import { officialWindowsElectron } from '../packaging/windows-runtime';
import type { Gathered } from '../packs/gather';
import { electronVersion, ensureElectron, officialElectron, type Runtime } from '../system/electron-runtime';
import { messageOf } from '../system/processes';
import { installersAmong, isInstaller, recordOf } from './installers';
import type { Site } from './site';

const PREFIXES: Partial<Record<NodeJS.Platform, string>> = { win32: 'win', darwin: 'mac', linux: 'linux' };

type Known = NonNullable<ReturnType<typeof factsOf>> & { electron: string; builtAt: number };

const isNewer = (one: Known, old: Known): boolean =>
  (Number(old.isTestBuild) - Number(one.isTestBuild) ||
    compareVersions(one.version, old.version) ||
    compareVersions(one.electron, old.electron) ||
    one.builtAt - old.builtAt) > 0;

export async function freshInstallers(
  home: Home,
  { id, desk, history, allow, keys, url }: Site,
  { community, games, mayBuild }: { community: Community; games: Gathered[]; mayBuild: boolean },
): Promise<{ files: string[]; findings: Finding[] }> {
  const folder = path.join(desk.folder, 'release');
  const takesTestBuilds = allow.includes('test-build');
  /** Nothing for one that starts at another address, or trusts a key that was dropped. */
  const describe = (name: string, { electron = '0', build }: Partial<Installer> = {}): Known[] => {
    const facts = factsOf(name, id);
    const isStale = build && ((build.url ?? url) !== url || build.keys.some((key) => !keys.includes(key)));
    return facts && !isStale && (takesTestBuilds || !facts.isTestBuild)
      ? [{ ...facts, electron, builtAt: build?.builtAt ?? 0 }]
      : [];
  };
  const published = (history.base?.feed.installers ?? []).flatMap((one) => describe(one.name, one));
  const atHand = (): (Known & { file: string })[] => {
    const hasAny =
      fs.existsSync(folder) && fs.readdirSync(folder).some((name) => isInstaller(name) && factsOf(name, id));
    return (hasAny ? installersAmong(folder, id) : []).flatMap((file) =>
      describe(path.basename(file), recordOf(file)).map((one) => ({ ...one, file })),
    );
  };

  const findings: Finding[] = [];
  for (const system of new Set<NodeJS.Platform>([process.platform, 'win32'])) {
    const isCurrent = [...published, ...atHand()].some(
      ({ target, version, electron, isTestBuild }) =>
        target.startsWith(PREFIXES[system] ?? system) &&
        (compareVersions(version, manifest.version) ||
          (isTestBuild ? 0 : compareVersions(electron, electronVersion(home.root)))) >= 0,
    );
    if (isCurrent) continue;
    const name = system === 'win32' ? 'Windows' : 'this system';
    if (!mayBuild) {
      findings.push(warning(`The installers for ${name} are missing or outdated. A release builds them first.`));
      continue;
    }
    try {
      const official = officialElectron(home.root);
      const own = (): Promise<Runtime> =>
        takesTestBuilds
          ? ensureElectron(home.root, { asksFirst: true })
          : Promise.resolve(official.cachedRuntime ?? official.download());
      if (home.hasTestHooks && !takesTestBuilds) throw new Error('This copy of Ashgate was built for tests.');
      const runtime = await (system === process.platform ? own() : officialWindowsElectron(home.root));
      await (
        await import('../packaging/build-installers')
      ).buildInstallers(home, { community, games, desk, runtime, system, out: folder });
    } catch (error) {
      const way =
        system === process.platform && !takesTestBuilds
          ? ' To try it all with a test build, add --allow=test-build'
          : '';
      findings.push(warning(`Not all installers for ${name} were built. ${messageOf(error)}${way}`));
    }
  }
  const fresh = atHand().filter((one) => published.every((old) => old.target !== one.target || isNewer(one, old)));
  return { files: fresh.map(({ file }) => file), findings };
}
