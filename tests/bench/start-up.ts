// What a player waits for, in a large community.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';
import { largeCommunity, writeConfigs, writeMods } from './community';
import {
  measure,
  measureBare,
  median,
  pairsOf,
  peakMb,
  probed,
  pssMb,
  report,
  reportRatio,
  SETTLE_MS,
} from './measure';
import { clickToJava, javaStarted, pressPlay } from './play';

const of = (key, pairs) => pairs.map((pair) => pair.map((side) => side[key]));

export async function installed(app, server) {
  const community = await largeCommunity(app, server);
  await community.publish();
  community.handTo(app);
  const first = await pressPlay(app, { watchesStalls: true });
  return { ...community, first, game: path.join(app.dataFolder, 'game') };
}

export async function benchStartUp(app, server, { game }) {
  const bare = () => measureBare(app);
  reportRatio(
    'Start until Play takes a click, to a bare window',
    of('ms', await pairsOf(31, () => measure(app.flags, app.env), bare)),
    'ms',
  );
  reportRatio('Click to Java, to a bare start', of('ms', await pairsOf(9, () => pressPlay(app), bare)), 'ms');
  const clickAtOnce = async () => {
    const run = await probed(app.flags, { ...app.env, CLICK_AT_ONCE: '1' });
    const ms = (await javaStarted(app)) - run.began;
    return run.stop().then(() => ({ ms }));
  };
  reportRatio('Start to Java, clicking at once, to a bare start', of('ms', await pairsOf(15, clickAtOnce, bare)), 'ms');

  const own = path.join(writeFiles(app.folder, { 'own.jar': fabricJar('own') }), 'own.jar');
  const withOwnMod = async () => {
    fs.linkSync(own, path.join(game, 'mods/own.jar'));
    return pressPlay(app).finally(() => fs.rmSync(path.join(game, 'mods/own.jar')));
  };
  reportRatio(
    'Play with the mod check, to without',
    of('ms', await pairsOf(9, withOwnMod, () => pressPlay(app))),
    'ms',
  );
}

export async function benchUpdates(app, server, { first, host, pack, publish }) {
  const untilQuiet = async () => {
    do host.requests.length = 0;
    while (await sleep(2500).then(() => host.requests.length > 0));
  };
  const update = async () => (writeMods(pack, 40, 5e6), await publish(), pressPlay(app, { before: untilQuiet }));
  reportRatio(
    'Play after a 200 MB update, to plain Play',
    of('ms', await pairsOf(5, update, () => pressPlay(app))),
    'ms',
  );

  writeMods(pack, 450, 100_000);
  writeConfigs(pack, ' ');
  await publish();
  const whole = await pressPlay(app, { watchesStalls: true });
  report(
    'Longest stall of the main process',
    `${Math.round(Math.max(first.stallMs, whole.stallMs))} ms`,
    `${Math.round(first.stallMs)} ms installing, ${Math.round(whole.stallMs)} ms updating every file`,
  );
}

export async function benchMemory(app, server, { publisher, game }) {
  const settled = await pairsOf(
    3,
    () => measure(app.flags, app.env, true),
    () => measureBare(app, true),
  );
  reportRatio('Memory once settled, to a bare window', of('mb', settled), 'MB');
  const [ours, bare] = [0, 1].map((side) => median(of('cpu', settled).map((pair) => pair[side])));
  report('Idle CPU', `${(ours - bare).toFixed(1)} points`, `${ours.toFixed(1)}% against ${bare.toFixed(1)}%`);

  let run = await probed(app.flags, app.env);
  const settledMb = () => sleep(SETTLE_MS).then(() => pssMb(run.pid));
  const atStart = await settledMb();
  for (let round = 0; round < 60; round++) {
    publisher.rewrite(({ community }) => ({ community: { ...community, tagline: `Round ${round}` } }));
    await clickToJava(app, run);
    await sleep(700);
  }
  reportRatio('Memory after 60 feeds and 60 Plays, to the start', [[await settledMb(), atStart]], 'MB');
  await run.stop();

  run = await probed(app.flags, app.env);
  await clickToJava(app, run);
  const before = [await settledMb(), peakMb(run.pid)];
  writeFiles(game, { script: 'yes "$(head -c 60000 /dev/zero | tr "\\0" x)" | head -c 200000000; exit 1' });
  await clickToJava(app, run);
  report(
    'Memory added by a crash after 200 MB of log',
    `${Math.round((await settledMb()) - before[0])} MB`,
    `${Math.round(peakMb(run.pid) - before[1])} MB more at the peak`,
  );
  fs.rmSync(path.join(game, 'script'));
  await run.stop();
}
