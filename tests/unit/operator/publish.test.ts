import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { publicKeyOf } from '../../../core/feed/signatures';
import { readKey, writeNewKey } from '../../../operator/site/key-file';
import { ashgate } from '../../support/command';
import { tempFolder } from '../../support/computer';
import { failure } from '../../support/outcomes';
import { feedWorld } from '../../support/feed-world';
import { filesHolding, readFiles, writeFiles } from '../../support/files';
import { Publisher } from '../../support/publisher';
import { fabricJar } from '../../support/jars';
import { hash } from '../../support/zip';

const game = { version: '1.21.4', fabric: '0.16.10', pack: 'pack' };

test('keygen prints the public key, and never writes over a file', async () => {
  const folder = tempFolder();
  const { output } = await ashgate(folder, 'keygen', 'oak.key');
  const file = path.join(folder, 'oak.key');
  const key = publicKeyOf(readKey(file));
  expect([output.split('\n')[0], process.platform === 'win32' || (fs.statSync(file).mode & 0o077) === 0]).toEqual([
    key,
    true,
  ]);
  expect(await ashgate(folder, 'keygen', 'oak.key')).toEqual(failure('already exists'));
  fs.writeFileSync(file, Buffer.from(`\ufeff${fs.readFileSync(file, 'utf8').replaceAll('\n', ' \r\n')}`, 'utf16le'));
  expect(publicKeyOf(readKey(file))).toBe(key);
});

test('init sets up all that publish needs', async () => {
  const { site, host } = await feedWorld();
  const folder = tempFolder();
  await ashgate(folder, 'init', '--id=oak', '--name=Oak', `--updates=${host.origin}/`);
  expect((await ashgate(folder, 'check')).output).toContain('nothing is published there yet');
  await ashgate(folder, 'publish', '--key=keys/spare.key', `--out=${site}`);
  expect(await ashgate(folder, 'check')).toEqual({ failed: false, output: expect.stringContaining('a good feed') });
});

test('publish refuses a key that is not listed or would be uploaded, and a bad pack, and writes nothing', async () => {
  const { publisher, site } = await feedWorld();
  writeFiles(publisher.folder, { 'pack/modrinth.index.json': '{' });
  expect(await publisher.publish({}, { key: 'c' })).toEqual(failure('does not list this key'));
  expect(await publisher.publish({}, { out: '.' })).toEqual(failure('meant to be uploaded'));
  expect(await publisher.publish({ game })).toEqual(failure('modrinth.index.json has a mistake'));
  expect(await publisher.publish({ updates: undefined })).toEqual(failure('has no "updates"'));
  expect(fs.readdirSync(site)).toEqual([]);
});

test('a key in the pack is never published, under any name', async () => {
  const { publisher, site } = await feedWorld();
  const [a, b] = ['a', 'b'].map((name) => fs.readFileSync(path.join(publisher.folder, `${name}.key`), 'utf8'));
  writeFiles(publisher.folder, {
    'pack/mods/a.jar': fabricJar('a'),
    'pack/config/notes.txt': a,
    'pack/spare': Buffer.from(b, 'utf16le'),
  });
  expect((await publisher.publish({ game })).output).toContain('config/notes.txt holds a private key');
  expect([
    filesHolding(
      site,
      [a, b].map((key) => key.split('\n')[1]),
    ),
    filesHolding(site, ['fabric.mod.json']).length,
  ]).toEqual([[], 1]);
});

test('each publish adds only what changed, says so, and keeps one feed’s worth of old files', async () => {
  const { publisher, site } = await feedWorld();
  writeFiles(site, { 'files/mine.txt': 'mine' });
  const outputs = [];
  for (const content of ['1', '2', '3']) {
    writeFiles(publisher.folder, { 'pack/config/a.txt': content, 'pack/config/same.txt': 'same' });
    outputs.push((await publisher.publish({ game })).output);
  }
  expect(outputs[2]).toMatch(/changed config\/a.txt\n[^]*4 new files/);
  expect(
    Object.values(readFiles(path.join(site, 'files')))
      .filter((text) => text.length < 9)
      .sort(),
  ).toEqual(['2', '3', 'mine', 'same']);
});

test('installers that a stranger put into the host’s feed are not signed anew', async () => {
  const { publisher, site, host } = await feedWorld();
  const stranger = new Publisher(
    writeFiles(tempFolder(), { 'release/ashgate-test-9.0.0-win-x64.exe': 'bad' }),
    site,
    host.origin,
  );
  await stranger.publish({}, { args: ['--installers=release'] });
  expect(await ashgate((publisher.write(), publisher.folder), 'check')).toEqual(failure('not trusted'));
  await publisher.publish();
  expect(fs.readFileSync(publisher.feedFile, 'utf8')).not.toContain('9.0.0');
});

test('check names a file that the host serves wrongly, and what is not published yet', async () => {
  const { publisher, site } = await feedWorld();
  writeFiles(publisher.folder, { 'pack/config/a.txt': 'a\n' });
  await publisher.publish({ game });
  writeFiles(site, { [`files/${hash('a\n', 'sha256')}`]: 'a\r\n' });
  publisher.write({ game, name: 'Newvale' });
  expect(await ashgate(publisher.folder, 'check')).toEqual({
    failed: true,
    output: expect.stringMatching(/not published yet: changed name[^]*ERROR.*config\/a.txt/),
  });
});

test('a key anywhere in the folder stops it, and so that nothing is lost unnoticed, a silent host is mentioned', async () => {
  const { publisher, site, host } = await feedWorld();
  await host.stop();
  expect((await publisher.publish()).output).toContain('gave an earlier feed');
  writeNewKey(path.join(site, 'old/keys/spare'));
  expect(await publisher.publish()).toEqual(failure('meant to be uploaded'));
});
