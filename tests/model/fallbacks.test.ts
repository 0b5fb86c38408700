// Feeds move a game between versions and packs, hosts fail, and the Mods dialog opens at any moment.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { GameInstaller } from '../../electron/install/game-installer';
import { Failed } from '../../shared/failure';
import { html } from '../stand-ins/http';
import { Computer, running } from '../support/computer';
import { turn } from '../support/fakes';
import { writeFiles } from '../support/files';
import { backupsIn, mrpackOf, packFilesIn, startHost } from '../support/packs';

const VERSIONS = ['1.9', '1.10', '1.21'];
const Release = fc.record({ version: fc.constantFrom(...VERSIONS), edition: fc.option(fc.nat(3), { freq: 3 }) });
const Round = fc.record({
  feed: fc.option(Release),
  fault: fc.constantFrom(undefined, undefined, 'mod', 'pack', 'game'),
  dialogAfterTurns: fc.option(fc.nat(40)),
});

test('whatever fails, a whole release starts, never below the last one, and worlds are copied before a change', async () => {
  const host = await running(startHost());
  let brokenVersion;
  const install = vi.spyOn(GameInstaller.prototype, 'install').mockImplementation(async ({ version }) => {
    if (version === brokenVersion) throw new Failed('unknownVersion');
    return {};
  });
  const announce = vi.spyOn(GameInstaller.prototype, 'announce').mockResolvedValue();
  onTestFinished(() => [install, announce].forEach((spy) => spy.mockRestore()));
  const modsOf = ({ version, edition }) =>
    edition === null ? [] : ['a', 'b'].map((name) => `mods/${name}-${version}-${edition}.jar`);
  const keysOf = (release, name) => {
    if (release.edition === null) return { version: release.version };
    const [listed, own] = modsOf(release);
    const pack = mrpackOf([host.mod(listed)], { [own]: 'own' }, { dependencies: { minecraft: release.version } });
    return { pack: host.put(name, pack) };
  };

  const rulesHold = fc.asyncProperty(
    Release,
    fc.array(Round, { minLength: 2, maxLength: 5 }),
    async (builtIn, rounds) => {
      const computer = await new Computer([], { game: keysOf(builtIn, 'built-in.mrpack') }).start();
      const { application } = computer;
      const folder = path.join(computer.dataFolder, 'game');
      let [wanted, last] = [builtIn, undefined];
      for (const [round, { feed, fault, dialogAfterTurns }] of rounds.entries()) {
        if (feed)
          computer.services.env.community.replace({
            community: { ...computer.community, game: keysOf((wanted = feed), 'feed.mrpack') },
          });
        brokenVersion = fault === 'game' && wanted.version;
        host.override('.jar', fault === 'mod' ? html(404) : undefined);
        host.override('feed.mrpack', fault === 'pack' ? html(404) : undefined);
        computer.clock.time += 1000;
        const commands = await application.game();
        const dialog = async () => {
          for (let turns = 0; turns < dialogAfterTurns; turns++) await turn();
          if (dialogAfterTurns !== null) await commands.mods.list(new AbortController().signal).catch(() => {});
        };
        const [, failed] = await Promise.all([
          dialog(),
          application.onGameFolder((_, signal) => commands.repair(false, signal)).catch((error) => error),
        ]);
        if (!fault) expect([failed, computer.view.packReport?.failure]).toEqual([undefined, undefined]);
        const fellBack = computer.view.packReport?.failure;
        application.playState.report(undefined);
        if (failed) continue;

        const { version } = JSON.parse(fs.readFileSync(path.join(folder, '.ashgate/last-run.json'), 'utf8'));
        const mods = Object.keys(packFilesIn(folder))
          .filter((name) => name.startsWith('mods/'))
          .sort();
        const started = (fellBack ? [last, builtIn] : [wanted]).find(
          (one) => one?.version === version && String(modsOf(one)) === String(mods),
        );
        expect(started, `round ${round} left ${version} with ${mods}`).toBeDefined();
        if (fellBack && last) expect(VERSIONS.indexOf(version)).toBeGreaterThanOrEqual(VERSIONS.indexOf(last.version));
        if (last && last.version !== version)
          expect(backupsIn(folder)).toContainEqual(['saves/w/level.dat', packFilesIn(folder)['saves/w/level.dat']]);
        writeFiles(folder, { 'saves/w/level.dat': 'x'.repeat(round + 1) });
        last = started;
      }
    },
  );
  await fc.assert(rulesHold, { numRuns: process.platform === 'win32' ? 15 : 120 });
}, 120_000);
