import path from 'node:path';
import { expect, test } from 'vitest';
import { findInstances } from '../../../core/minecraft/instances';
import { tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';
import { gathered } from '../../support/gathered';
import { fabricJar } from '../../support/jars';
import { mrpackIndex, packwizOf } from '../../support/packs';
import { hash, zipOf } from '../../support/zip';

const [A, B] = [fabricJar('a'), fabricJar('b')];
const FABRIC = { version: '1.21.4', fabric: '0.16.10' };
const CONTENT = { 'mods/a.jar': A, 'config/a.toml': 'a = 1' };
const PLAYED = { ...CONTENT, 'mods/b.jar.disabled': B, 'saves/Home/level.dat': 'w', 'logs/latest.log': 'l' };
const VERSION_FILE = { inheritsFrom: '1.21.4', libraries: [{ name: 'net.fabricmc:fabric-loader:0.16.10' }] };
const MANIFEST = {
  manifestType: 'minecraftModpack',
  minecraft: { version: '1.21.4', modLoaders: [{ id: 'fabric-0.16.10', primary: true }] },
  files: [{ projectID: 1, fileID: 2, required: true }],
};
const under = (prefix, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [prefix + name, bytes]));
const spelled = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, one]) => [
      name,
      typeof one === 'string' || Buffer.isBuffer(one) ? one : JSON.stringify(one),
    ]),
  );
const folderOf = (files) => writeFiles(tempFolder(), spelled(files));
const zipFileOf = (files) => path.join(folderOf({ 'pack.zip': zipOf(files) }), 'pack.zip');
const addon = (fileName, more = {}) => ({
  addonID: 7,
  installedFile: { fileName, hashes: [{ value: hash(B) }] },
  ...more,
});
const profile = (installedAddons) => ({
  'minecraftinstance.json': {
    gameVersion: '1.21.4',
    baseModLoader: { name: 'fabric-0.16.10-1.21.4' },
    installedAddons,
  },
});

const FORMATS = {
  'a CurseForge profile': { ...profile([addon('a.jar'), addon('b.jar')]), ...PLAYED },
  'a Prism instance': {
    'instance.cfg': 'name=Oak',
    'mmc-pack.json': {
      components: [
        { uid: 'net.minecraft', version: '1.21.4' },
        { uid: 'net.fabricmc.fabric-loader', version: '0.16.10' },
        { uid: 'net.minecraftforge', version: '1', disabled: true },
      ],
    },
    ...under('.minecraft/', PLAYED),
  },
  'an ATLauncher instance': {
    'instance.json': {
      id: '1.21.4',
      launcher: {
        loaderVersion: { type: 'Fabric', version: '0.16.10' },
        mods: [{ file: 'a.jar' }, { file: 'b.jar', disabled: true }],
      },
    },
    'disabledmods/b.jar': B,
    ...PLAYED,
  },
  "the official launcher's folder": { 'versions/f/f.json': VERSION_FILE, 'launcher_profiles.json': {}, ...PLAYED },
  'an MCBBS export': {
    'mcbbs.packmeta': {
      addons: [
        { id: 'game', version: '1.21.4' },
        { id: 'fabric', version: '0.16.10' },
      ],
    },
    'manifest.json': { ...MANIFEST, files: [] },
    ...under('overrides/', CONTENT),
  },
  'an HMCL export': {
    'modpack.json': { name: 'Oak', gameVersion: '1.21.4' },
    'minecraft/pack.json': VERSION_FILE,
    ...under('minecraft/', CONTENT),
  },
  'a CurseForge manifest with its jars': { 'manifest.json': MANIFEST, 'a.jar': A, 'overrides/config/a.toml': 'a = 1' },
};
const READ = {
  version: '1.21.4',
  loader: { id: 'fabric', version: '0.16.10' },
  paths: ['config/a.toml', 'mods/a.jar'],
  errors: [],
};

test.each(Object.keys(FORMATS))('%s is read as a folder, as a zip, and as a zip of its folder', async (name) => {
  const files = FORMATS[name];
  for (const pack of [folderOf(files), zipFileOf(files), zipFileOf(under('Oak/', files))])
    expect(await gathered({ pack })).toMatchObject(READ);
});

test('the mods folder itself is a pack, and mods without a loader are an error', async () => {
  const pack = path.join(folderOf(PLAYED), 'mods');
  expect(await gathered({ pack, ...FABRIC })).toMatchObject({ paths: ['mods/a.jar'], errors: [] });
  expect((await gathered({ pack, version: '1.21.4' })).errors).toEqual([expect.stringContaining('no loader')]);
});

test('a CurseForge zip without jars gets the steps to an instance, or is completed from "jars"', async () => {
  const pack = zipFileOf({ 'manifest.json': MANIFEST, 'overrides/config/a.toml': 'a = 1' });
  expect((await gathered({ pack })).errors).toEqual([expect.stringMatching(/import/i)]);
  expect(await gathered({ pack, jars: folderOf({ 'a.jar': A }) })).toMatchObject(READ);
});

test('files without an address are all listed with their pages, or found by hash under any name', async () => {
  const entry = (name, bytes, project) => ({
    filename: name,
    download: { mode: 'metadata:curseforge', 'hash-format': 'sha1', hash: hash(bytes) },
    update: { curseforge: { 'project-id': project } },
  });
  const pack = folderOf(packwizOf({ 'mods/a.pw.toml': entry('a.jar', A, 1), 'mods/b.pw.toml': entry('b.jar', B, 2) }));
  expect((await gathered({ pack })).errors.join('\n')).toMatch(/a\.jar.*projects\/1\n.*b\.jar.*projects\/2\n.*"jars"/);
  const jars = folderOf({ 'one (1).jar': A, 'deep/two.jar': B, 'other.jar': fabricJar('c') });
  expect(await gathered({ pack, jars })).toMatchObject({ paths: ['mods/a.jar', 'mods/b.jar'], errors: [] });
});

test('mods whose authors forbid copies are named', async () => {
  const pack = folderOf({ ...profile([addon('a.jar', { allowModDistribution: false })]), ...CONTENT });
  expect((await gathered({ pack })).warnings).toEqual([expect.stringMatching(/forbid redistribution.*mods\/a.jar/)]);
});

test.each([
  [
    { ...packwizOf({ 'a.txt': 'a' }), 'modrinth.index.json': mrpackIndex() },
    /pack\.toml.*modrinth\.index\.json|modrinth\.index\.json.*pack\.toml/,
  ],
  [{ ...packwizOf({ 'config/a.txt': 'a\r\nb\r\n' }), 'config/a.txt': 'a\nb\n' }, /line endings/],
  [{ 'pack.toml': packwizOf({})['pack.toml'] }, /packwiz refresh/],
  [{ 'mods/a.jar': 'version https://git-lfs.github.com/spec/v1\n' }, /mods\/a\.jar is a Git LFS pointer/],
  [{ 'mods/a.jar': '<!doctype html>' }, /mods\/a\.jar is a web page/],
  [{ 'mods/a.jar': 'half a download' }, /mods\/a\.jar/],
  [{ ...CONTENT, 'server.properties': 'rcon.password=hunter22', 'eula.txt': '' }, /game server/],
  [{}, /is empty/],
])('a pack that would be misread is refused with its cause (%#)', async (files, cause) => {
  expect((await gathered({ pack: folderOf(files), ...FABRIC })).errors).toEqual([expect.stringMatching(cause)]);
});

test('"optional" makes a mod of any format optional by its id, and a stranger’s id is an error', async () => {
  const pack = folderOf({ ...CONTENT, 'mods/Map 1.0.jar': fabricJar('map', { name: 'Mini Map' }) });
  const { pack: read } = await gathered({ pack, ...FABRIC, optional: ['Map'] });
  expect(read.files.flatMap(({ option }) => option?.name ?? [])).toEqual(['Mini Map']);
  expect((await gathered({ pack, ...FABRIC, optional: ['mpa'] })).errors).toEqual([
    expect.stringContaining('names mpa'),
  ]);
});

test('other launchers’ folders are found where each system keeps them', () => {
  const home = folderOf({
    'curseforge/minecraft/Instances/Oak/mods/a.jar': '',
    'AppData/Roaming/PrismLauncher/instances/Elm/minecraft/options.txt': '',
    'AppData/Roaming/PrismLauncher/instances/instgroups.json': '',
    'AppData/Roaming/.minecraft/saves/Home/level.dat': '',
    '.minecraft/options.txt': '',
  });
  const namesOn = (platform) => findInstances({ home, platform, env: {} }).map(({ name }) => name);
  expect([namesOn('win32'), namesOn('linux')]).toEqual([
    ['Oak', 'Elm', 'Minecraft'],
    ['Oak', 'Minecraft'],
  ]);
});
