import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readCommunity } from '../../../core/community/read';
import manifest from '../../../package.json';
import { ashgate } from '../../support/command';
import { running, tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';
import { fabricJar } from '../../support/jars';
import { serveFolder } from '../../support/publisher';
import { failure, success } from '../../support/outcomes';

test('tells its version, explains each subcommand, and suggests the nearest one', async () => {
  const folder = tempFolder();
  expect(await ashgate(folder, '--version')).toEqual({ failed: false, output: `${manifest.version}\n` });
  for (const name of ['init', 'check', 'preview', 'dist', 'release', 'rollback', 'server'])
    expect(await ashgate(folder, name, '--help')).toEqual({
      failed: false,
      output: expect.stringContaining(`Usage: ashgate ${name}`),
    });
  expect(await ashgate(folder, 'chekc')).toEqual(failure('Did you mean check?'));
  expect(await ashgate(folder, 'dist', '--ofline')).toEqual(failure('Did you mean --offline?'));
  expect(await ashgate(folder, 'preview')).toEqual(failure('ashgate init'));
});

test('init writes a file that the app reads, with its schema, and never overwrites', async () => {
  const folder = tempFolder();
  const flags = ['--name', 'Café "Oak" $1', '--auth=skin.oak.example', '--server=play.oak.example', '--game=1.20'];
  expect((await ashgate(folder, 'init', 'new', ...flags)).failed).toBe(false);
  const read = () => readCommunity(path.join(folder, 'new'));
  const first = read();
  expect(first).toMatchObject({
    warnings: [],
    community: {
      id: 'cafe-oak-1',
      name: 'Café "Oak" $1',
      authServers: [{ url: 'https://skin.oak.example' }],
      game: { version: '1.20', server: 'play.oak.example' },
    },
  });
  expect(fs.readFileSync(path.join(folder, 'new', first.community.$schema), 'utf8')).toContain('authServers');
  expect(await ashgate(folder, 'init', 'new', '--id=other')).toEqual(failure('already exists'));
  expect(read()).toEqual(first);
});

test.each([
  [[], '--id and --name'],
  [['--name=橡木谷'], '--id and --name'],
  [['--id=oak vale'], '"--id" takes'],
  [['--id=oak', '--auth=two words'], '"--auth" must be a web address'],
])('init %j names the cause and writes nothing', async (flags, cause) => {
  const folder = tempFolder();
  expect(await ashgate(folder, 'init', ...flags)).toEqual(failure(cause));
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('init takes a pack and makes an icon and keys, so that a bare release works', async () => {
  const [folder, site] = [tempFolder(), tempFolder()];
  const host = await running(serveFolder(site));
  const pack = writeFiles(tempFolder(), {
    'minecraftinstance.json': JSON.stringify({
      gameVersion: '1.21.4',
      baseModLoader: { name: 'fabric-0.16.10-1.21.4' },
    }),
    'mods/a.jar': fabricJar('a'),
  });
  await ashgate(
    folder,
    'init',
    '--name=Oak',
    '--id=oak',
    `--pack=${pack}`,
    `--updates=${host.origin}`,
    `--upload=${site}`,
  );
  expect(await ashgate(folder, 'release', '--yes', '--no-installers')).toEqual(
    success(`The link for players: ${host.origin}/`),
  );
  expect(fs.readFileSync(path.join(site, 'index.html'), 'utf8')).toMatch(/<img src="files\/\w+\.png"/);
});
