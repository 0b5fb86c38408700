import fs from 'node:fs';
import { expect, test } from 'vitest';
import { ashgate, homeOf } from '../support/command';
import { running, tempFolder } from '../support/computer';
import { feedWorld } from '../support/feed-world';
import { filesHolding, readFiles, writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';
import { failure, success } from '../support/outcomes';
import { run as runProgram } from '../support/run';
import { hash } from '../support/zip';
import { startFtps, startS3, startSftp } from './servers';

const game = { version: '1.21.4', fabric: '0.16.10', pack: 'pack' };
const jarOf = (round) => fabricJar('a', { version: `${round}.0.0` }, { bulk: Buffer.alloc(400_000, `${round}\n`) });
const KINDS = { SFTP: startSftp, FTPS: startFtps, S3: startS3 };

async function hosted(start) {
  const { publisher, site, host } = await feedWorld();
  const server = await running(start({ folder: site, home: homeOf(publisher.folder), own: tempFolder() }));
  const { url = host.origin, upload } = server;
  const run = (command, flags = [], env = {}) =>
    publisher.run(command, { game, updates: { url, upload } }, ...flags, { ...server.env, ...env });
  const edit = (round) =>
    writeFiles(publisher.folder, { 'pack/mods/a.jar': jarOf(round), 'pack/config/same.txt': 'same\n' });
  edit(1);
  return { publisher, site, server, url, run, edit };
}

test.each(Object.keys(KINDS))('over %s, a release sends what the host lacks, prunes, and rolls back', async (kind) => {
  const { publisher, server, url, run, edit } = await hosted(KINDS[kind]);
  expect(await run('release', server.flags)).toEqual(success('read back'));
  // The mod, the pack's list, its .mrpack, and the feed before.
  for (const round of [2, 3, 4]) expect(await (edit(round), run('release'))).toEqual(success('4 new files'));
  const isServed = async (round) => (await fetch(`${url}/files/${hash(jarOf(round), 'sha256')}`)).ok;
  expect(await Promise.all([1, 2, 3, 4].map(isServed))).toEqual([false, true, true, true]);
  expect(await run('rollback')).toEqual(success('updated mod a 4.0.0 to 3.0.0'));
  expect([publisher.folder, homeOf(publisher.folder)].flatMap((folder) => filesHolding(folder, ['tr0ub4dor']))).toEqual(
    [],
  );
});

test('an unknown or changed SSH host key is refused until it is named', async () => {
  const { server, site, run } = await hosted(startSftp);
  expect(await run('release')).toEqual(failure(server.flags[0]));
  expect(fs.readdirSync(site)).toEqual([]);
  await run('release', server.flags);
  const trust = await server.renewHostKey();
  expect(await run('release', server.flags)).toEqual(failure('has changed'));
  expect(await run('release', [trust])).toEqual(success());
});

test('FTPS needs a trusted certificate and the right password, and S3 the right signature', async () => {
  const [ftps, s3] = [await hosted(startFtps), await hosted(startS3)];
  expect(await ftps.run('release', [], { NODE_EXTRA_CA_CERTS: '' })).toEqual(failure('certificate'));
  const refused = await ftps.run('release', [], { ASHGATE_UPLOAD_PASSWORD: 'wr0ng' });
  expect([refused, refused.output.includes('wr0ng')]).toEqual([failure('530'), false]);
  expect(await s3.run('release', [], { AWS_SECRET_ACCESS_KEY: 'wr0ng' })).toEqual(failure('SignatureDoesNotMatch'));
});

test('a game server is brought up to the pack over SFTP', async () => {
  const target = writeFiles(tempFolder(), { 'world/level.dat': 'world', 'config/same.txt': 'edited' });
  const { publisher, server, edit } = await hosted((places) => startSftp({ ...places, folder: target }));
  publisher.write({ game });
  const sync = () => ashgate(publisher.folder, 'server', server.upload, '--yes', ...server.flags);
  expect(await sync()).toEqual(success('Back up first'));
  expect(await (edit(2), sync())).toEqual(success(/Write +mods\/a.jar\n\n/));
  expect(readFiles(target)).toMatchObject({
    'world/level.dat': 'world',
    'config/same.txt': 'same\n',
    'mods/a.jar': String(jarOf(2)),
  });
});

test('a transfer that fails over FTPS is named, and the next run finishes', async () => {
  const { site, run } = await hosted(startFtps);
  writeFiles(site, { files: 'in the way of the folder' });
  expect(await run('release')).toEqual(failure(/A transfer at 127.0.0.1 failed.*: 55\d/));
  fs.rmSync(`${site}/files`);
  expect(await run('release')).toEqual(success('read back'));
});

// Each races the handshake of its connection, so it takes many to lose one.
test('empty files arrive over FTPS', async () => {
  const [folder, own] = [tempFolder(), writeFiles(tempFolder(), { empty: '' })];
  const { upload, env } = await running(startFtps({ folder, own }));
  const script = `const remote = await require('./operator/site/upload/ftps.ts').connect(new URL('${upload}'));
    for (let at = 0; at < 300; at++) await remote.write(String(at), '${own}/empty');
    remote.close();`;
  await runProgram(process.execPath, ['--import', 'tsx', '-e', `(async () => { ${script} })()`], {
    env: { ...process.env, ...env },
  });
  expect(Object.values(readFiles(folder))).toEqual(Array(300).fill(''));
});
