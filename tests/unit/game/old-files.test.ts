import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { VerifiedFiles } from '../../../core/disk/verified-files';
import { KEPT_INSTALLATIONS, noteUse } from '../../../electron/install/unused-files';
import { html } from '../../stand-ins/http';
import { startMirror } from '../../stand-ins/mirror';
import { failureIn, running, tempFolder } from '../../support/computer';
import { filesUnder, readEach } from '../../support/files';
import { gameFolder } from '../../support/game-folder';
import { hash } from '../../support/zip';

const FABRIC = { version: '1.21.4', loader: { id: 'fabric', version: '0.16.10' } };
const contents = (folder) =>
  Object.fromEntries(readEach(folder, (file, bytes) => [path.relative(folder, file), hash(bytes)]));

describe('installed files', () => {
  test.each([FABRIC, { version: '1.8.9' }])(
    'are all repaired, also when their size and time look right: %j',
    async (request) => {
      const { run, folder, mirror, at } = await gameFolder({ assetCount: 2 });
      mirror.override('.jar.sha1', html(404));
      const { javaPath } = await run(request);
      const { 'verified.txt': verified, ...before } = contents(folder);
      for (const name of Object.keys(before)) {
        const { size, mtimeMs } = fs.statSync(at(name));
        fs.writeFileSync(at(name), Buffer.alloc(size));
        fs.utimesSync(at(name), mtimeMs / 1000, mtimeMs / 1000);
      }
      fs.chmodSync(javaPath, 0o644);
      await run(request);
      expect(contents(folder)).toMatchObject(before);
      expect(() => fs.accessSync(javaPath, fs.constants.X_OK)).not.toThrow();
    },
  );

  test('of the first release are used as they are, offline', async () => {
    const { run, mirror, at } = await gameFolder();
    await run({ version: '1.8.9' });
    await run(FABRIC);
    // It noted no change times and no manifests, and kept no record of what it had unpacked.
    const lines = fs
      .readFileSync(at('verified.txt'), 'utf8')
      .split('\n')
      .filter((line) => !/\.(json|sha1|so)\t/.test(line));
    fs.writeFileSync(at('verified.txt'), lines.map((line) => line.replace(/ \S+$/, '')).join('\n'));
    for (const file of filesUnder(at('')).filter((name) => /\.sha1$|unpacked\.json$/.test(name))) fs.rmSync(file);
    await mirror.stop();
    expect((await run({ version: '1.8.9' })).version.id).toBe('1.8.9');
    expect((await run(FABRIC)).version.id).toContain('fabric');
  });

  test('that are published again are fetched aside, and taken up by the next install without the network', async () => {
    const { run, use, mirror, at } = await gameFolder();
    const { javaPath } = await run(FABRIC);
    const newer = await running(startMirror({ java: 'a newer Java', clientBytes: 2500, assetCount: 21 }));
    for (const [name, bytes] of newer.files) mirror.files.set(name, bytes);

    mirror.override('/client.jar', html(404));
    expect((await failureIn(use((installer) => installer.lookForRepublished(FABRIC)))).code).toBe('downloadMissing');
    await run(FABRIC);
    mirror.override('/client.jar');
    await use((installer) => installer.lookForRepublished(FABRIC));
    expect(fs.readFileSync(javaPath, 'utf8')).not.toBe('a newer Java');

    await mirror.stop();
    await run(FABRIC);
    expect(fs.readFileSync(javaPath, 'utf8')).toBe('a newer Java');
    expect(fs.statSync(at('versions/1.21.4/1.21.4.jar')).size).toBe(2500);
    expect(fs.existsSync(at('incoming'))).toBe(false);
  });

  test('of the official launcher are copied where their hash is right, and never changed', async () => {
    const official = await gameFolder();
    await official.run();
    fs.writeFileSync(official.at('libraries/org/example/part1/1.0/part1-1.0.jar'), 'library X');
    const [runtime] = fs.readdirSync(official.at('runtime'));
    const platform = runtime.replace('java-runtime-delta-', '');
    fs.mkdirSync(official.at(`runtime/java-runtime-delta/${platform}`), { recursive: true });
    fs.renameSync(
      official.at(`runtime/${runtime}`),
      official.at(`runtime/java-runtime-delta/${platform}/java-runtime-delta`),
    );
    const times = () => filesUnder(official.folder).map((file) => [file, fs.statSync(file).ctimeMs]);
    const before = times();

    const { run, tools, fetched } = await gameFolder();
    tools.minecraftFolder = official.folder;
    await run();
    expect(fetched().filter((name) => !name.endsWith('.json'))).toEqual(['part1-1.0.jar']);
    expect(times()).toEqual(before);
  });
});

test('files go once no recent installation uses them', async () => {
  const folder = tempFolder();
  const verified = await VerifiedFiles.open(folder);
  fs.writeFileSync(path.join(folder, 'own.jar'), '');
  for (let age = 0; age <= KEPT_INSTALLATIONS; age++) {
    const files = ['shared.jar', `${age}.jar`].map((name) => ({ file: path.join(folder, name) }));
    for (const { file } of files) fs.writeFileSync(file, '');
    await noteUse(
      folder,
      `v${age}`,
      files.map(({ file }) => file),
      verified,
    );
    fs.utimesSync(path.join(folder, `last-used/v${age}.txt`), age, age);
  }
  expect(['0.jar', '1.jar', 'shared.jar', 'own.jar'].filter((name) => !fs.existsSync(path.join(folder, name)))).toEqual(
    ['0.jar'],
  );
});
