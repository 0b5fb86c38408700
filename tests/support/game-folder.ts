import fs from 'node:fs';
import path from 'node:path';
import { ensureAgent } from '../../core/minecraft/agent';
import { GameInstaller } from '../../electron/install/game-installer';
import { startMirror } from '../stand-ins/mirror';
import { loopbackHttp, running, tempFolder } from './computer';
import { FakeClock } from './fakes';
import { backupsIn, packFilesIn, startHost } from './packs';
import { prepare } from './prepare';

/** Time passes only by waiting, and waiting takes none: pauses cost a test nothing, and a slow machine changes nothing. */
export function leapingClock() {
  const clock = new FakeClock();
  clock.after = (ms, action) => {
    const at = clock.time + ms;
    const timer = setTimeout(
      () => {
        clock.time = Math.max(clock.time, at);
        action();
      },
      Math.min(ms / 20, 20),
    );
    return () => clearTimeout(timer);
  };
  return clock;
}

/** A game folder and a mirror, with the install pipeline between them. */
export async function gameFolder(options = {}) {
  const mirror = await running(startMirror(options));
  const outer = tempFolder();
  const folder = path.join(outer, '测试 mc=1');
  const { signal } = new AbortController();
  const tools = { folder, http: loopbackHttp(), clock: leapingClock(), mirror: mirror.origin, signal };
  const use = (work) => GameInstaller.use(tools, work);
  return {
    mirror,
    outer,
    folder,
    tools,
    use,
    run: (request = {}) => use((installer) => installer.install({ version: '1.21.4', ...request })),
    at: (file) => path.join(folder, file),
    agent: (later = 0) => use(({ downloader }) => ensureAgent(folder, downloader, Date.now() + later)),
    fetched: () => mirror.requests.splice(0).map((request) => path.posix.basename(request.path)),
  };
}

/** The same with a host for packs. `play` makes the game ready; its pack is a file by path unless told otherwise. */
export async function moddedFolder() {
  const game = await gameFolder({ assetCount: 1 });
  const host = await running(startHost());
  const packFile = path.join(game.outer, 'oak.mrpack');
  fs.mkdirSync(game.folder);
  return {
    ...game,
    host,
    packFile,
    publish: (bytes) => fs.writeFileSync(packFile, bytes),
    play: (keys = {}, wishes = {}) =>
      game.use((installer) =>
        prepare(installer, { game: { id: '', name: 'Oak', pack: packFile, ...keys }, ...wishes }),
      ),
    files: () => packFilesIn(game.folder),
    backups: () => backupsIn(game.folder),
  };
}
