import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readEntry, withArchive } from '../../../core/disk/archive';
import { noteBuilds } from '../../../operator/site/installers';
import { ashgate, startAshgate } from '../../support/command';
import { running, tempFolder } from '../../support/computer';
import { feedWorld } from '../../support/feed-world';
import { filesHolding, filesUnder, readFiles, writeFiles } from '../../support/files';
import { fabricJar } from '../../support/jars';
import { failure, success } from '../../support/outcomes';
import { serveFolder } from '../../support/publisher';
import { hash } from '../../support/zip';

const game = { version: '1.21.4', fabric: '0.16.10', pack: 'pack' };
const INSTALLER = 'ashgate-test-1.0.0-win-x64.exe';

async function releasing() {
  const world = await feedWorld();
  const { publisher } = world;
  const setMods = (versions) => {
    fs.rmSync(path.join(publisher.folder, 'pack/mods'), { recursive: true, force: true });
    for (const [id, version] of Object.entries(versions))
      writeFiles(publisher.folder, {
        [`pack/mods/${id}-${version}.jar`]: fabricJar(
          id,
          { version, name: id.toUpperCase() },
          { mark: `MARK-${id}-${version}` },
        ),
      });
  };
  setMods({ a: '1', b: '1', c: '1' });
  const release = (community = {}, ...flags) => publisher.run('release', { game, ...community }, ...flags);
  const mods = () =>
    publisher.packFiles
      .map((file) => path.basename(file.path, '.jar'))
      .sort()
      .join();
  return { ...world, setMods, release, mods };
}

test('shows one plan, changes nothing without a yes, and then reaches the launcher', async () => {
  const { publisher, site, host, setMods, release, look } = await releasing();
  await release();
  const before = readFiles(site);
  setMods({ a: '2', b: '1', d: '1' });
  const plan =
    /changed name: "Testvale" to "Newvale"[^]*updated mod A 1 to 2.*\n.*added mod D 1.*\n.*removed mod C 1.*\n.*players download 2 files/;
  expect(await release({ name: 'Newvale' }, '--dry-run')).toEqual(success(plan));
  expect(await ashgate(publisher.folder, 'release', '--key=a.key', '--no-installers')).toEqual(
    failure(/updated mod A[^]*add --yes/),
  );
  expect(readFiles(site)).toEqual(before);
  expect(await release({ name: 'Newvale' })).toEqual(success(`The link for players: ${host.origin}/`));
  expect([await look(), readFiles(site)['.gitattributes'], '.nojekyll' in readFiles(site)]).toEqual([
    'Newvale',
    '* -text\n',
    true,
  ]);
});

test('what can hurt needs its own flag, which the refusal spells out', async () => {
  const { publisher, site, setMods, release } = await releasing();
  const usual = { games: [{ id: 'old', version: '1.12.2' }], authServers: ['http://127.0.0.1:1/a'] };
  await release(usual);
  const before = readFiles(site);
  const refused = async (name, change) =>
    expect(await release({ ...usual, ...change })).toEqual(failure(`--allow=${name}`));
  await refused('older-minecraft', { game: { ...game, version: '1.20.1' } });
  await refused('pack-removed', { game: { version: '1.21.4' } });
  await refused('pakc', { game: { ...game, pack: undefined, pakc: 'pack' } });
  await refused('game-removed', { games: [] });
  await refused('keys', { updates: publisher.updates('ac') });
  await refused('address', { updates: { url: 'http://127.0.0.1:1' } });
  await refused('sign-in-server', { authServers: ['http://127.0.0.1:1/b'] });
  setMods({ a: '1' });
  await refused('mods-removed', {});
  expect(readFiles(site)).toEqual(before);
  expect(await release({ ...usual, myNotes: 'x' }, '--allow=mods-removed')).toEqual(success('Warning'));
});

test('keeps three releases, prunes only its own files, and rolls back through them with today’s keys', async () => {
  const { publisher, site, setMods, release, mods, look } = await releasing();
  const own = { [`files/${'0'.repeat(64)}`]: 'mine', 'index.html': 'my page' };
  writeFiles(site, own);
  for (const a of ['1', '2', '3']) await (setMods({ a }), release({ name: `Vale ${a}` }));
  setMods({ a: '4' });
  const updates = publisher.updates('ac');
  await release({ name: 'Vale 4', updates }, '--allow=keys');
  expect([1, 2, 3, 4].map((a) => filesHolding(site, [`MARK-a-${a}`]).length)).toEqual([0, 1, 1, 1]);
  expect([await look(), readFiles(site)]).toEqual(['Vale 4', expect.objectContaining(own)]);

  fs.rmSync(path.join(publisher.folder, 'pack'), { recursive: true });
  for (const a of ['3', '2']) {
    expect(await publisher.run('rollback', { game, updates })).toEqual(success('updated mod A'));
    expect([await look(), mods(), publisher.feed.keys]).toEqual([`Vale ${a}`, `a-${a}`, updates.keys]);
  }
  expect(await publisher.run('rollback', { updates })).toEqual(failure('no earlier release'));
});

const lacking = ({ site, packFiles }) =>
  packFiles.filter((file) => !fs.existsSync(path.join(site, 'files', file.hash)));
const addConfigs = ({ folder }, mark) =>
  writeFiles(
    folder,
    Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`pack/config/${at}.txt`, `${mark} ${at}`])),
  );

test('killed at any moment it leaves a feed that works, and the next run finishes and tidies', async () => {
  const { publisher, site, release } = await releasing();
  await release();
  for (const changes of [1, 8, 60, 130, 200]) {
    addConfigs(publisher, `cut ${changes}`);
    const child = startAshgate(publisher.folder, ['release', '--key=a.key', '--yes', '--no-installers']);
    let seen = 0;
    const watchers = [site, path.join(site, 'files')].map((folder) =>
      fs.watch(folder, () => ++seen >= changes && child.kill('SIGKILL')),
    );
    await once(child, 'exit');
    for (const watcher of watchers) watcher.close();
    expect(lacking(publisher)).toEqual([]);
  }
  for (const mark of ['x', 'y', 'z']) expect(await (addConfigs(publisher, mark), release())).toEqual(success());
  expect([
    lacking(publisher),
    filesHolding(site, ['cut ']),
    filesUnder(site).filter((file) => /\.part|ashgate-(busy|unfinished)/.test(file)),
  ]).toEqual([[], [], []]);
}, 90_000);

test('of two at once, one refuses', async () => {
  const { publisher, host, release } = await releasing();
  await release();
  addConfigs(publisher, 'first');
  let second;
  // The first holds its lock while it reads the feed back.
  host.override('.json', async (request, answer) => {
    if (
      !second &&
      !request.path.endsWith('feed.json') &&
      fs.readdirSync(publisher.site).some((name) => name.includes('busy'))
    )
      await (second = release({ name: 'Second' }));
    return answer();
  });
  expect([await release(), await second]).toEqual([success(), failure('Another Ashgate command')]);
  expect([publisher.feed.community.name, lacking(publisher)]).toEqual(['Testvale', []]);
});

test('the read-back names a host that changes files as text', async () => {
  const { publisher, host, release } = await releasing();
  writeFiles(publisher.folder, { 'pack/config/a.txt': 'a\n' });
  host.override(hash('a\n', 'sha256'), { status: 200, body: 'a\r\n' });
  expect(await release()).toEqual(failure(/config\/a.txt\) was changed as text/));
});

test('a feed that launchers would refuse, or that brings a dropped key back, is not written', async () => {
  const { publisher, look } = await feedWorld();
  await publisher.publish();
  await look();
  expect(await publisher.publish({ updates: publisher.updates('cb') }, { key: 'c' })).toEqual(
    failure('Sign once with a key that both'),
  );
  await publisher.publish({ updates: publisher.updates('cb') }, { key: 'b' });
  expect(await publisher.publish({}, { key: 'b' })).toEqual(failure('was dropped before'));
  await publisher.publish({ name: 'Cvale', updates: publisher.updates('cb') }, { key: 'c' });
  expect(await look()).toBe('Cvale');
});

test('the serial is above a feed from a wrong clock, and above an installer’s, from a new computer too', async () => {
  const { publisher } = await feedWorld();
  const [builtAt, ahead] = [Date.now() + 8 * 3_600_000, Date.now() + 365 * 86_400_000];
  const built = writeFiles(tempFolder(), { [INSTALLER]: 'setup' });
  noteBuilds(built, [INSTALLER], '45.0.0', { builtAt, keys: publisher.updates().keys });
  await publisher.publish({}, { args: [`--installers=${built}`] });
  expect(publisher.feed.serial).toBeGreaterThan(builtAt);
  publisher.rewrite(() => ({ serial: ahead }));
  fs.rmSync(path.join(publisher.folder, '.ashgate'), { recursive: true });
  await publisher.publish({ updates: publisher.updates('bc') }, { key: 'b' });
  expect(publisher.feed.serial).toBeGreaterThan(ahead);
});

test('a move to an empty host carries the installers and what first installers need to trust it', async () => {
  const { publisher, site, newComputer } = await feedWorld();
  await publisher.publish({}, { args: [`--installers=${writeFiles(tempFolder(), { [INSTALLER]: 'setup' })}`] });
  await publisher.publish({ updates: publisher.updates('bc') }, { key: 'b' });
  const out = tempFolder();
  const { origin: url } = await running(serveFolder(out));
  await publisher.publish({ name: 'Moved', updates: { ...publisher.updates('c'), url } }, { key: 'c', out });
  expect(filesHolding(out, ['setup'])).toHaveLength(1);
  fs.cpSync(out, site, { recursive: true });
  expect(await (await newComputer().start()).look()).toBe('Moved');
});

test('the page offers the pack as a .mrpack and keeps the operator’s text as text, and no test build unasked', async () => {
  const { publisher, site, host } = await releasing();
  const built = writeFiles(tempFolder(), { [INSTALLER]: 'a', 'ashgate-test-1.0.0-linux-x64-test-build.zip': 'b' });
  await publisher.publish({ game, name: '<script>Oak' }, { args: [`--installers=${built}`] });
  const page = readFiles(site)['index.html'];
  expect([page.includes(`download="${INSTALLER}"`), page.includes('<script>Oak'), page.includes('linux-x64')]).toEqual([
    true,
    false,
    false,
  ]);
  const index = await withArchive(path.join(site, /files\/\w+\.mrpack/.exec(page)[0]), async ([first]) =>
    JSON.parse(await readEntry(first)),
  );
  expect(index.dependencies).toEqual({ minecraft: '1.21.4', 'fabric-loader': '0.16.10' });
  const bytes = Buffer.from(await (await fetch(index.files[0].downloads[0])).arrayBuffer());
  expect([index.files[0].hashes.sha512, index.files[0].downloads[0].startsWith(host.origin)]).toEqual([
    hash(bytes, 'sha512'),
    true,
  ]);
});

test('a password in the place of upload is refused, and not repeated', async () => {
  const outcome = await (await releasing()).release({ updates: { upload: 'sftp://oak:hunter22@127.0.0.1/www' } });
  expect([outcome, outcome.output.includes('hunter22')]).toEqual([failure('Take the password out'), false]);
});

test('a release offers an installer that was built later, and knows one with a dropped key as outdated', async () => {
  const { publisher } = await feedWorld();
  const name = 'ashgate-test-99.0.0-win-x64.exe';
  const release = (...flags) => ashgate(publisher.folder, 'release', '--key=b.key', ...flags);
  const write = (keys) => publisher.write({ updates: { ...publisher.updates(keys), upload: publisher.site } });
  write('ab');
  for (const builtAt of [1, 2]) {
    noteBuilds(writeFiles(path.join(publisher.folder, 'release'), { [name]: `setup ${builtAt}` }), [name], '45.0.0', {
      builtAt,
      ...publisher.updates(),
    });
    await release('--yes');
    expect(publisher.feed.installers).toMatchObject([{ hash: hash(`setup ${builtAt}`, 'sha256') }]);
  }
  const outdated = 'installers for Windows are missing or outdated';
  expect((await release('--dry-run')).output).not.toContain(outdated);
  write('bc');
  expect((await release('--dry-run', '--allow=keys')).output).toContain(outdated);
});
