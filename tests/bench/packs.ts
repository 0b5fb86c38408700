import fs from 'node:fs';
import path from 'node:path';
import { startMirror } from '../stand-ins/mirror';
import { mrpackOf, startHost } from '../support/packs';
import { report, reportRatio } from './measure';
import { pressPlay, STAMPING_JAVA } from './play';

function benchPack(host, mods, configs, { changed = '', modBytes = 100_000 } = {}) {
  const listed = Array.from({ length: mods }, (_, at) =>
    host.mod(`mods/mod${at}.jar`, Buffer.alloc(modBytes, `${at} ${at === 0 ? changed : ''}`)),
  );
  const overrides = Array.from({ length: configs }, (_, at) => [
    `config/mod${at % 100}/${at}.toml`,
    `value = ${at}\n`.repeat(100),
  ]);
  return mrpackOf(listed, Object.fromEntries(overrides));
}

export async function benchPacks(app, server) {
  const mirror = await startMirror({ assetCount: 4000, java: STAMPING_JAVA });
  const host = await startHost();
  const game = { version: '1.21.4', fabric: '0.16.10', mirror: mirror.origin };
  app.brand({ authServers: [{ url: server.root }], game: { ...game, pack: 'oak.mrpack' } });
  const publish = (bytes) => fs.writeFileSync(path.join(app.folder, 'oak.mrpack'), bytes);
  const install = (bytes) => {
    for (const name of ['mods', 'config', '.ashgate'])
      fs.rmSync(path.join(app.dataFolder, 'game', name), { recursive: true, force: true });
    publish(bytes);
    return pressPlay(app);
  };
  await install(mrpackOf());

  const [small, large] = [await install(benchPack(host, 50, 2000)), await install(benchPack(host, 500, 20_000))];
  reportRatio('Pack of 20,500 files, against 2,050', [[large.ms, small.ms]], 'ms');
  const [light, heavy] = [
    await install(benchPack(host, 1, 0, { modBytes: 100e6 })),
    await install(benchPack(host, 1, 0, { modBytes: 1000e6 })),
  ];
  reportRatio('Peak memory, 1 GB mod against 100 MB', [[heavy.mb, light.mb]], 'MB');
  host.files.clear();

  await install(benchPack(host, 300, 2000));
  publish(benchPack(host, 300, 2000, { changed: 'new' }));
  host.fetched();
  await pressPlay(app);
  report('Downloads for one changed mod', String(host.fetched().length), '');

  await Promise.all([mirror.stop(), host.stop()]);
}
