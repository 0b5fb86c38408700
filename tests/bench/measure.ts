import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { start } from '../../operator/system/processes';
import { ELECTRON } from '../e2e/driver';
import { CONTAINED } from '../support/flags';
import { allProcesses, procFile, statOf } from '../support/processes';

/** Starts Electron with the probe, and resolves when Play takes a click. */
export async function probed(flags, env) {
  const began = Date.now();
  const child = start(ELECTRON, ['-r', path.join(import.meta.dirname, 'probe.cjs'), ...flags], {
    env,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  // The output closes only when the helper processes have ended too.
  const ended = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const next = async () => Number((await lines.next()).value);
  const readyMs = (await next()) - began;
  return {
    began,
    readyMs,
    pid: child.pid,
    ask: (order) => (child.stdin.write(`${order}\n`), next()),
    stop: () => (child.kill('SIGUSR2'), ended),
  };
}

/** The first pair only warms the disk's cache. */
export async function pairsOf(count, first, second) {
  const pairs = [];
  for (let pair = 0; pair <= count; pair++) pairs.push([await first(), await second()]);
  return pairs.slice(1);
}

export async function timed(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function treeOf(root) {
  const processes = allProcesses();
  const tree = [root];
  for (const member of tree) tree.push(...processes.filter(({ parent }) => parent === member).map(({ pid }) => pid));
  return tree;
}

const sumOver = (root, value) => treeOf(root).reduce((sum, pid) => sum + (value(pid) || 0), 0);

export const pssMb = (root) => sumOver(root, (pid) => /^Pss:\s+(\d+)/m.exec(procFile(pid, 'smaps_rollup'))?.[1] / 1024);
export const peakMb = (pid) => /^VmHWM:\s+(\d+)/m.exec(procFile(pid, 'status'))[1] / 1024;
/** User and system time; the kernel counts it in hundredths of a second. */
export const cpuMs = (root) => sumOver(root, (pid) => statOf(pid).ticks * 10);

export function report(figure, value, detail) {
  console.log(`${figure.padEnd(52)}${value.padEnd(14)}${detail}`);
}

export function reportRatio(figure, pairs, unit) {
  const [ours, theirs] = [0, 1].map((side) => Math.round(median(pairs.map((pair) => pair[side]))));
  report(figure, `${median(pairs.map(([a, b]) => a / b)).toFixed(2)}x`, `${ours} ${unit} against ${theirs} ${unit}`);
}

/** V8 gives memory back by itself after half a minute of quiet. */
export const SETTLE_MS = 40_000;
const IDLE_MS = 3000;

export async function measure(flags, env, settle) {
  const run = await probed(flags, env);
  const result = { ms: run.readyMs };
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
