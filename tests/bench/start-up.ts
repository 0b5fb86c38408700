import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readCommunity } from '../../core/community/read';
import { PROJECT } from '../e2e/driver';
import { startMirror } from '../stand-ins/mirror';
import { startHost } from '../support/packs';
import { measure, measureBare, median, report, reportRatio } from './measure';
import { benchPack } from './packs';
import { pressPlay, STAMPING_JAVA } from './play';

// Start-up time varies far more from run to run than memory does.
const TIMED_PAIRS = 31;
const ACCOUNT_PAIRS = 15;
const SETTLED_PAIRS = 5;

async function pairsOf(count, first, second) {
  const pairs = [];
  // The first pair only warms the disk cache.
  for (let pair = 0; pair <= count; pair++) pairs.push([await first(), await second()]);
  return (key) => pairs.slice(1).map((pair) => pair.map((side) => side[key]));
}

export async function benchStartUp(app, server) {
  const host = await startHost();
  fs.writeFileSync(path.join(app.folder, 'oak.mrpack'), benchPack(host, 300, 2000));
  const mirror = await startMirror({ assetCount: 4000, java: STAMPING_JAVA });
  const { news } = readCommunity(path.join(PROJECT, 'examples/oakvale')).community;
  app.brand({ authServers: [server.root], news, game: { pack: 'oak.mrpack', mirror: mirror.origin } });
  await pressPlay(app);
  // A second time, to leave the home screen as it now is.
  await pressPlay(app);
  await Promise.all([host.stop(), mirror.stop()]);
  server.override('', (_, answer) => sleep(2000).then(answer));

  const againstBare = (count, settle) =>
    pairsOf(
      count,
      () => measure(app.flags, app.env, settle),
      () => measureBare(app, settle),
    );
  reportRatio('Process start to the profile on screen', (await againstBare(TIMED_PAIRS, false))('ms'), 'ms');
  const settled = await againstBare(SETTLED_PAIRS, true);
  reportRatio('Memory once settled (PSS)', settled('mb'), 'MB');
  const [ours, bare] = [0, 1].map((side) => median(settled('cpu').map((pair) => pair[side])));
  report('Idle CPU', `${(ours - bare).toFixed(1)} points`, `${ours.toFixed(1)}% against ${bare.toFixed(1)}%`);

  const one = app.config;
  const others = Array.from({ length: 99 }, (_, index) => ({
    ...one.accounts[0],
    id: `id${index}`,
    entry: `entry${index}`,
    name: `Player${index}`,
  }));
  const startWith = (accounts) => () => {
    // It would fit only one of the two.
    fs.rmSync(path.join(app.dataFolder, 'last-screen.json'), { force: true });
    fs.writeFileSync(app.configFile, JSON.stringify({ ...one, accounts }));
    return measure(app.flags, app.env, false);
  };
  reportRatio(
    'Start with 100 accounts, against 1',
    (await pairsOf(ACCOUNT_PAIRS, startWith([...one.accounts, ...others]), startWith(one.accounts)))('ms'),
    'ms',
  );
  server.override('');
}
