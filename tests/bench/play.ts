import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { startMirror } from '../stand-ins/mirror';
import { median, peakMb, probed, report, reportRatio } from './measure';

export const STAMPING_JAVA = '#!/bin/sh\ndate +%s%3N > started\n[ ! -f script ] || . ./script\n';
const ROUNDS = 3;
// About the size of the game's own small assets.
const ASSET_BYTES = 20_000;

const stampOf = (app) => path.join(app.dataFolder, 'game', 'started');

/** When "Java", a shell script, has run. */
export async function javaStarted(app) {
  while (!fs.statSync(stampOf(app), { throwIfNoEntry: false })?.size) await sleep(20);
  const time = Number(fs.readFileSync(stampOf(app), 'utf8'));
  fs.rmSync(stampOf(app));
  return time;
}

export const clickToJava = async (app, run) => -(await run.ask('click')) + (await javaStarted(app));

export async function pressPlay(app, { before = () => sleep(2500), watchesStalls = false } = {}) {
  const run = await probed(app.flags, app.env);
  if (watchesStalls) await sleep(500).then(() => run.ask('watchStalls'));
  await before();
  const result = { ms: await clickToJava(app, run), mb: peakMb(run.pid) };
  if (watchesStalls) result.stallMs = await sleep(1500).then(() => run.ask('longestStall'));
  await run.stop();
  return result;
}

async function plainDownload(app, urls) {
  const folder = fs.mkdtempSync(path.join(app.folder, 'plain-'));
  fs.writeFileSync(path.join(folder, 'urls.json'), JSON.stringify(urls));
  const args = [path.join(import.meta.dirname, 'plain-download.cjs')];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: folder, env: app.env, timeout: 300_000 });
  fs.rmSync(folder, { recursive: true });
  return Number(stdout);
}

async function installs(app, server, options, rounds, compare = false) {
  const mirror = await startMirror({ assetBytes: ASSET_BYTES, java: STAMPING_JAVA, ...options });
  if (options.latencyMs) mirror.override('', (_, answer) => sleep(options.latencyMs).then(answer));
  app.brand({ authServers: [{ url: server.root }], game: { version: '1.21.4', mirror: mirror.origin } });
  const results = [];
  for (let round = 0; round < rounds; round++) {
    fs.rmSync(path.join(app.dataFolder, 'game'), { recursive: true, force: true });
    mirror.requests.length = 0;
    const result = await pressPlay(app);
    const urls = [...new Set(mirror.requests.map(({ url }) => url.href))];
    if (compare) result.plainMs = await plainDownload(app, urls);
    results.push(result);
  }
  await mirror.stop();
  return results;
}

export async function benchPlay(app, server) {
  const few = await installs(app, server, { assetCount: 400, clientBytes: 2.5e6 }, ROUNDS);
  const [large] = await installs(app, server, { assetCount: 400, clientBytes: 100e6 }, 1);
  const [huge] = await installs(app, server, { assetCount: 400, clientBytes: 1000e6 }, 1);
  const many = await installs(app, server, { assetCount: 4000, clientBytes: 25e6 }, ROUNDS, true);
  const distant = await installs(app, server, { assetCount: 4000, clientBytes: 25e6, latencyMs: 50 }, ROUNDS, true);
  const againstPlain = (results) => results.map(({ ms, plainMs }) => [ms, plainMs]);
  reportRatio('First install, against a plain download', againstPlain(many), 'ms');
  reportRatio('  with 50 ms of latency', againstPlain(distant), 'ms');
  reportRatio(
    'Install of 4,000 assets, against 400',
    [[median(many.map(({ ms }) => ms)), median(few.map(({ ms }) => ms))]],
    'ms',
  );
  report(
    'Peak memory, 1 GB file against 100 MB',
    `${(huge.mb / large.mb).toFixed(2)}x`,
    `${Math.round(huge.mb)} MB against ${Math.round(large.mb)} MB`,
  );
}
