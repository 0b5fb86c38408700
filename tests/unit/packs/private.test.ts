import path from 'node:path';
import { expect, test } from 'vitest';
import { stageCommunity } from '../../../operator/packaging/stage';
import { secretsIn } from '../../../operator/packs/secrets';
import { json, serve } from '../../stand-ins/http';
import { ashgate } from '../../support/command';
import { running, tempFolder } from '../../support/computer';
import { feedWorld } from '../../support/feed-world';
import { filesHolding, filesUnder, writeFiles } from '../../support/files';
import { gathered } from '../../support/gathered';
import { fabricJar } from '../../support/jars';
import { failure, success } from '../../support/outcomes';
import { packwizOf, startHost } from '../../support/packs';
import { hash } from '../../support/zip';

const game = { version: '1.21.4', fabric: '0.16.10', pack: 'pack' };
const OWNERS = [
  'saves/Home/level.dat',
  'logs/latest.log',
  'screenshots/1.png',
  'command_history.txt',
  'launcher_accounts.json',
  'essential/microsoft_accounts.json',
  'config/ias.json',
  'config/jei/world/server/oak/bookmarks.ini',
  'XaeroWaypoints/Multiplayer_oak/dim%0/waypoints.txt',
  'journeymap/data/mp/oak/waypoints/home.json',
  'mods/mcef-cache/Cookies',
  'mods/old.jar.disabled',
  '.fabric/remappedJars/client.jar',
  'a-mod-nobody-knows/state.json',
];
const playedFolder = () => ({
  ...Object.fromEntries(OWNERS.map((name) => [name, `PRIVATE ${name}`])),
  'mods/a.jar': fabricJar('a'),
  'config/a.toml': 'a = 1',
});

test('of a played folder, nothing of its owner’s is published or built in, and the operator sees both lists', async () => {
  const { publisher, site } = await feedWorld();
  const pack = writeFiles(path.join(publisher.folder, 'pack'), playedFolder());
  const { output } = await publisher.publish({ game });
  expect(output).toMatch(
    /Becomes public +config\/ +1 file, 1 kB +\(new\)\n +mods\/ +1 file[^]*Left out[^]*saves\/Home/,
  );
  const built = tempFolder();
  await stageCommunity({ id: 'oak', name: 'Oak', game: { ...game, pack } }, [await gathered({ ...game, pack })], built);
  for (const folder of [site, built])
    expect([filesHolding(folder, ['PRIVATE']), filesHolding(folder, ['a = 1']).length]).toEqual([[], 1]);
});

test('"exclude" and "include" have the last word, and the operator’s own keys are not published', async () => {
  const { publisher } = await feedWorld();
  writeFiles(path.join(publisher.folder, 'pack'), playedFolder());
  await publisher.run('release', { game: { ...game, exclude: ['Config\\*.toml'], include: ['saves/Home'] } });
  expect(publisher.packFiles.map((file) => file.path).sort()).toEqual(['mods/a.jar', 'saves/Home/level.dat']);
  expect(JSON.stringify(publisher.feed)).not.toMatch(/exclude|include|upload/);
});

test('a tidy pack keeps all its files', async () => {
  const files = {
    'config/a.toml': 'a',
    'saves/Tutorial/level.dat': 'w',
    'my-folder/notes.txt': 'n',
    'options.txt': 'o',
  };
  expect((await gathered({ ...game, pack: writeFiles(tempFolder(), files) })).paths).toEqual(Object.keys(files).sort());
});

test('a credential stops publish and dist, by file and line but never by value', async () => {
  const { publisher, site } = await feedWorld();
  writeFiles(publisher.folder, { 'pack/config/db.toml': '[db]\npassword = "tr0ub4dor"' });
  for (const outcome of [await publisher.publish({ game }), await ashgate(publisher.folder, 'dist', '--offline')]) {
    expect(outcome).toEqual(failure('config/db.toml, line 2, holds a password'));
    expect(outcome.output).not.toContain('tr0ub4dor');
  }
  expect(filesUnder(site)).toEqual([]);
  expect(await publisher.publish({ game: { ...game, include: ['config/db.toml'] } })).toEqual(success());
});

const WEBHOOK = `https://discord.com/api/webhooks/${'1'.repeat(18)}/${'aB3_'.repeat(17)}`;

test.each([
  `url: '${WEBHOOK}'`,
  `# was ${WEBHOOK}`,
  'rcon.password=hunter22',
  '{"botToken": "9f8e7d6c5b4a39281706"}',
  'S:dbPassword=correcthorse',
  'url = "mysql://oak:tr0ub4dor@db.example/oak"',
  'jdbc:mysql://db.example/oak?user=oak&password=tr0ub4dor',
  '<apiKey>9f8e7d6c5b4a39281706</apiKey>',
])('%s is a credential, in any encoding', (line) => {
  for (const bytes of [Buffer.from(`a\r\n${line}`), Buffer.from(`\ufeffa\n${line}`, 'utf16le')])
    expect(secretsIn('config/a.cfg', bytes).map(([at]) => at)).toEqual([2]);
});

test.each([
  'password = ""',
  'password = "changeme"',
  'token: YOUR_TOKEN_HERE_123',
  'webhook = "https://discord.com/api/webhooks/ID/TOKEN"',
  'requirePassword = true',
  'key_key.secret:key.keyboard.f12',
  'token = "minecraft:gold_nugget"',
  'B:allowBypass=sometimes',
  '# password = "from the comment"',
  '"wrongPassword": "That is not right."',
])('%s is none', (line) => expect(secretsIn('config/a.cfg', Buffer.from(line))).toEqual([]));

test('Modrinth is asked once for all hashes, after its pause, and never again', async () => {
  const host = await running(startHost());
  const jars = ['a', 'b'].map((id) => fabricJar(id));
  const fileOf = (jar) => ({ url: host.put(`${hash(jar)}.jar`, jar), size: jar.length, hashes: { sha1: hash(jar) } });
  const modrinth = await running(
    serve(() =>
      modrinth.requests.length === 1
        ? json(429, {}, { 'x-ratelimit-reset': '0.1' })
        : json(200, Object.fromEntries(jars.map((jar) => [hash(jar), { files: jars.map(fileOf) }]))),
    ),
  );
  const { publisher } = await feedWorld();
  const entries = jars.map((jar, at) => [
    `mods/${at}.pw.toml`,
    { filename: `${at}.jar`, download: { 'hash-format': 'sha1', hash: hash(jar) } },
  ]);
  writeFiles(path.join(publisher.folder, 'pack'), packwizOf(Object.fromEntries(entries)));
  const publish = () =>
    publisher.publish({ game: { pack: 'pack' } }, { args: [{ MODRINTH_API_URL: modrinth.origin }] });
  expect(await publish()).toEqual(success());
  expect(publisher.packFiles.map(({ urls }) => urls)).toEqual(jars.map((jar) => [fileOf(jar).url]));
  await host.stop();
  expect(await publish()).toEqual(success('Nothing has changed'));
  expect(
    modrinth.requests.map(({ json: body, headers }) => [body.hashes.length, headers['user-agent'].split('/')[0]]),
  ).toEqual(Array(2).fill([2, 'Ashgate']));
});
