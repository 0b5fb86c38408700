// The folder that goes into app.asar: the bundles, one platform's keytar, and the community's files.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { ARTWORK_KEYS, type Community, systemName } from '../../core/community/schema';
import { stampBuild } from '../../core/feed/built-at';
import manifest from '../../package.json';
import { readCommunity } from '../../core/community/read';
import { sizeOf } from '../../core/disk/copy-tree';
import { describeProblem } from '../../shared/problem-text';
import { t } from '../community-file';
import { megabytes } from '../report';
import type { Gathered } from '../packs/gather';
import type { Home } from '../home';
import { StoredFiles, withPublishedPacks } from '../site/content';

export interface Target {
  platform: 'linux' | 'win32' | 'darwin';
  arch: 'x64' | 'arm64';
}

/** With Electron, this stays under the 2 GiB that a Windows installer can be. */
const MAX_BUILT_IN_BYTES = 1.7e9;
const BUNDLES = ['electron', 'preload', 'renderer'];

const keytarFolder = ({ root }: Home): string =>
  path.dirname(createRequire(path.join(root, 'package.json')).resolve('keytar/package.json'));

/** Contents only: a source file's own permissions could keep players from reading it. */
function copyFile(from: string, to: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.writeFileSync(to, fs.readFileSync(from));
}

/** Not `fs.cpSync`, which in some Node versions dies on Windows when a path is not ASCII. */
function copyFolder(from: string, to: string): void {
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    (entry.isDirectory() ? copyFolder : copyFile)(path.join(from, entry.name), path.join(to, entry.name));
  }
}

/** The file as it was understood, so that the app never has to guess its encoding. */
export async function stageCommunity(
  given: Community,
  games: Gathered[],
  folder: string,
  builtAt = Date.now(),
): Promise<void> {
  fs.mkdirSync(folder, { recursive: true });
  const packs = new StoredFiles();
  const community = withPublishedPacks(given, games, packs, 'packs/');
  const bytes = sizeOf([...packs.sources.values()]);
  if (bytes > MAX_BUILT_IN_BYTES)
    throw new Error(
      `The packs hold ${megabytes(bytes)}, and an installer has room for ${megabytes(MAX_BUILT_IN_BYTES)}. List the largest files by address.`,
    );
  if (packs.sources.size > 0) await packs.copyInto(path.join(folder, 'packs'));
  for (const key of ARTWORK_KEYS) {
    const file = community[key];
    if (!file) continue;
    const name = key + (/\.(png|jpe?g|webp)$/i.exec(file)?.[0].toLowerCase() ?? '');
    copyFile(file, path.join(folder, name));
    community[key] = name;
  }
  fs.writeFileSync(path.join(folder, 'community.json'), JSON.stringify(community));
  const [problem] = readCommunity(folder).errors;
  if (problem)
    throw new Error(
      `The launcher would refuse this community.json as it is built in: ${describeProblem(t, { ...problem, line: undefined })}`,
    );
  stampBuild(folder, builtAt);
}

export function stageApp(community: Community, { platform, arch }: Target, home: Home, folder: string): void {
  for (const name of ['dist', 'keytar']) fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  for (const name of BUNDLES) copyFolder(path.join(home.bundles, name), path.join(folder, 'dist', name));
  for (const file of ['package.json', 'lib/keytar.js', `prebuilds/${platform}-${arch}/keytar.node`]) {
    copyFile(path.join(keytarFolder(home), file), path.join(folder, 'keytar', file));
  }

  // No productName: Electron would make the window class from it, and the menu entry needs a plain one to match.
  const name = systemName(community);
  const { version, main, license } = manifest;
  const facts = { description: 'Minecraft launcher', author: 'Ashgate', desktopName: `${name}.desktop` };
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ name, version, main, license, ...facts }));
}

/** Ashgate's licence and those of everything bundled with it. Electron brings its own. */
export function licenceText(home: Home): string {
  const read = (file: string): string => fs.readFileSync(file, 'utf8');
  return [
    `# Ashgate\n\n${read(path.join(home.root, 'LICENSE'))}`,
    `# keytar\n\n${read(path.join(keytarFolder(home), 'LICENSE.md'))}`,
    ...['electron', 'renderer'].map((name) => read(path.join(home.bundles, name, 'licenses.md'))),
  ].join('\n');
}
