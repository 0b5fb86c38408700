import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CONTAINED } from '../support/flags';
import { cpuMs, median, probed, pssMb, report, reportRatio } from './measure';

// Start-up time varies far more from run to run than memory does.
const TIMED_PAIRS = 31;
const SETTLED_PAIRS = 7;
const SETTLE_MS = 7000;
const IDLE_MS = 3000;

async function measure(flags, env, settle) {
  const began = Date.now();
  const run = await probed(flags, env);
  const result = { ms: run.printed - began };
  await sleep(settle ? SETTLE_MS : 500);
  if (settle) {
    const before = cpuMs(run.pid);
    await sleep(IDLE_MS);
    Object.assign(result, { cpu: ((cpuMs(run.pid) - before) / IDLE_MS) * 100, mb: pssMb(run.pid) });
  }
  await run.stop();
  return result;
}

export const measureBare = (app, settle = false) =>
  measure(
    [path.join(import.meta.dirname, 'bare'), ...CONTAINED, `--user-data-dir=${path.join(app.folder, 'bare')}`],
    app.env,
    settle,
  );

async function pairsOf(count, first, second) {
  const pairs = [];
  // The first pair only warms the disk cache.
  for (let pair = 0; pair <= count; pair++) pairs.push([await first(), await second()]);
  return (key) => pairs.slice(1).map((pair) => pair.map((side) => side[key]));
}

export async function benchStartUp(app, server) {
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
    fs.writeFileSync(app.configFile, JSON.stringify({ ...one, accounts }));
    return measure(app.flags, app.env, false);
  };
  reportRatio(
    'Start with 100 accounts, against 1',
    (await pairsOf(TIMED_PAIRS, startWith([...one.accounts, ...others]), startWith(one.accounts)))('ms'),
    'ms',
  );
  server.override('');
}
