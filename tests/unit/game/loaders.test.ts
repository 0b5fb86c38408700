import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildCommand } from '../../../electron/play/launch/arguments';
import { GameInstaller } from '../../../electron/install/game-installer';
import { failureIn } from '../../support/computer';
import { writeFiles } from '../../support/files';
import { gameFolder, moddedFolder } from '../../support/game-folder';
import { mrpackOf } from '../../support/packs';

const FORGE = { loader: { id: 'forge', version: '54.1.0' } };
const NEOFORGE = { loader: { id: 'neoforge', version: '21.4.100' } };
const OLD_FORGE = { version: '1.8.9', loader: { id: 'forge', version: '11.15.1.2318' } };
const QUILT = { loader: { id: 'quilt', version: '0.28.1' } };
const PATCHED = 'libraries/net/minecraftforge/forge/1.21.4-54.1.0/forge-1.21.4-54.1.0-client.jar';
const INSTALLER = '/maven/net/minecraftforge/forge/1.21.4-54.1.0/forge-1.21.4-54.1.0-installer.jar';

const commandOf = (folder, plan, more = {}) =>
  buildCommand({
    ...plan,
    folder,
    memoryMb: 2048,
    launcherVersion: '1',
    signIn: { account: { name: 'Rowan', uuid: '0' }, secret: { accessToken: 't' } },
    ...more,
  });
const runsIn = ({ at }) => (fs.existsSync(at('libraries/runs')) ? fs.statSync(at('libraries/runs')).size : 0);

describe.skipIf(process.platform === 'win32')('with a script as Java', () => {
  test.each([
    [FORGE, 'net.minecraftforge.Main', 1, false],
    [NEOFORGE, 'net.neoforged.Main', 1, true],
    [OLD_FORGE, 'net.minecraft.launchwrapper.Launch', 0, true],
    [QUILT, 'org.quiltmc.loader.impl.launch.knot.KnotClient', 0, true],
  ])(
    '%j installs through the mirror, and then needs no processor and no network',
    async (request, mainClass, runs, hasLog4jFix) => {
      const game = await gameFolder();
      const command = await commandOf(game.folder, await game.run(request));
      expect(command).toContain(mainClass);
      expect(command.filter((argument) => argument.includes('${'))).toEqual([]);
      expect(command[command.indexOf('-cp') + 1].split(path.delimiter).filter((file) => !fs.existsSync(file))).toEqual(
        [],
      );
      expect(command.some((argument) => argument.startsWith('-Dlog4j.configurationFile='))).toBe(hasLog4jFix);

      game.fetched();
      expect(await commandOf(game.folder, await game.run(request))).toEqual(command);
      expect([game.fetched(), runsIn(game)]).toEqual([[], runs]);
      await game.use((installer) => installer.lookForRepublished({ version: '1.21.4', ...request }));
      expect(fs.existsSync(game.at('incoming/documents.json'))).toBe(false);
    },
  );

  test('a product that rots is made again, offline', async () => {
    const game = await gameFolder();
    await game.run(FORGE);
    await game.mirror.stop();
    fs.writeFileSync(game.at(PATCHED), 'rotten');
    await game.run(FORGE);
    expect([runsIn(game), fs.readFileSync(game.at(PATCHED), 'latin1').slice(0, 2)]).toEqual([2, 'PK']);
  });

  test.each([
    ['crash', FORGE, 'Patch does not fit'],
    ['crash', NEOFORGE, 'Patch does not fit'],
    ['junk', FORGE, 'client.jar'],
  ])('a processor that ends in %s is named, and runs again at the next Play', async (trouble, request, detail) => {
    const game = await gameFolder();
    writeFiles(game.folder, { 'libraries/trouble': trouble });
    expect(await failureIn(game.run(request))).toMatchObject({
      code: 'processorFailed',
      subject: 'tool-1.jar',
      detail: expect.stringContaining(detail),
    });
    fs.rmSync(game.at('libraries/trouble'));
    await game.run(request);
    expect(runsIn(game)).toBe(2);
  });

  test('cancelling ends a processor, and its half-written output is not trusted', async () => {
    const game = await gameFolder();
    const controller = new AbortController();
    writeFiles(game.folder, { 'libraries/trouble': 'hang' });
    const install = failureIn(
      GameInstaller.use({ ...game.tools, signal: controller.signal }, (installer) =>
        installer.install({ version: '1.21.4', ...FORGE }),
      ),
    );
    await expect.poll(() => fs.existsSync(game.at(PATCHED)), { timeout: 20_000 }).toBe(true);
    controller.abort();
    expect((await install).code).toBe('cancelled');
    fs.rmSync(game.at('libraries/trouble'));
    await game.run(FORGE);
    expect(fs.readFileSync(game.at(PATCHED), 'latin1')).toMatch(/^PK/);
  });

  test('a move to another loader leaves nothing of the old one in the command', async () => {
    const game = await moddedFolder();
    game.publish(mrpackOf([], {}, { dependencies: { minecraft: '1.21.4', forge: '54.1.0' } }));
    await game.play();
    game.publish(mrpackOf([], {}, { dependencies: { minecraft: '1.21.4', 'neo-forge': '21.4.100' } }));
    const command = (await commandOf(game.folder, (await game.play()).plan)).join(' ');
    expect(command).toContain('neoforged');
    expect(command).not.toMatch(/minecraftforge|log4j-core/);
  });
});

test.each([
  [FORGE, INSTALLER],
  [OLD_FORGE, '/maven/org/scala-lang/scala-library/2.11.1/scala-library-2.11.1.jar'],
  [OLD_FORGE, '/libraries/net/minecraft/launchwrapper/1.12/launchwrapper-1.12.jar'],
  [QUILT, '/maven/org/quiltmc/quilt-loader/0.28.1+b/quilt-loader-0.28.1+b.jar'],
])('%j refuses a swapped %s', async (request, file) => {
  const game = await gameFolder();
  game.mirror.files.set(file, Buffer.from('swapped'));
  expect(await failureIn(game.run(request))).toMatchObject({ code: 'badDownload', subject: path.posix.basename(file) });
});

test('a build that does not exist, or is for another game version, is the operator’s mistake', async () => {
  const game = await gameFolder();
  for (const request of [
    { loader: { id: 'forge', version: '1.2.3' } },
    { ...OLD_FORGE, loader: { id: 'forge', version: '9' } },
    { ...NEOFORGE, version: '1.8.9' },
  ])
    expect((await failureIn(game.run(request))).code).toBe('unknownLoader');
});

test('the operator’s Java options replace our collector, and never the player’s memory', async () => {
  const game = await gameFolder();
  const jvmArgs = ['-XX:+UseZGC', '-Xmx9G', '-Xms4G', '-Xms512m', '-Dmotto=a b ${auth_access_token}'];
  const command = await commandOf(game.folder, await game.run(), { jvmArgs });
  expect(command.filter((flag) => /GC$|G1|^-Xm|motto/.test(flag))).toEqual([
    '-Xmx2048M',
    '-XX:+UseZGC',
    '-Xms512m',
    jvmArgs[4],
  ]);
});
