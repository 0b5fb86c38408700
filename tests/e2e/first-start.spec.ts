// What every real user goes through: Electron's official zip, from an empty cache. The test runtime stands in for it.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { cached, cacheFolder } from '../../operator/system/cache';
import { TEST_RUNTIME_MARK, TEST_RUNTIME_NAME } from '../../operator/system/test-runtime';
import { html, serve } from '../stand-ins/http';
import { outcomeOf, run } from '../support/run';
import { ELECTRON, PROJECT } from './driver';
import { expect, test as base } from './fixtures';
import { drive } from './installed';

const NODES = process.env.ASHGATE_NODES?.split(path.delimiter) ?? [process.execPath];
const { version } = JSON.parse(fs.readFileSync(path.join(PROJECT, 'node_modules/electron/package.json'), 'utf8'));
const ZIP = `electron-v${version}-linux-${process.arch}.zip`;

/** Deflated, as the official one is: it was large deflated entries that stalled on newer Node. */
async function runtimeZip() {
  const runtime = path.dirname(fs.realpathSync(ELECTRON));
  const folder = await cached(`zip-of-${path.basename(runtime)}`, async (work) => {
    await run('7za', ['a', '-mx=1', `-x!${TEST_RUNTIME_MARK}`, path.join(work, 'zip/runtime.zip'), '.'], {
      cwd: runtime,
    });
    return path.join(work, 'zip');
  });
  return fs.readFileSync(path.join(folder, 'runtime.zip'));
}

const test = base.extend({
  /** The command beside an electron package that has not downloaded itself, and a mirror that has its zip. */
  async newcomer({ app, folder, standIns }, use) {
    const at = (name) => path.join(folder, name);
    const zip = await runtimeZip();
    for (const name of ['package.json', 'dist', 'node_modules/electron/package.json'])
      fs.cpSync(path.join(PROJECT, name), at(`package/${name}`), { recursive: true });
    for (const name of ['@electron', 'keytar'])
      fs.symlinkSync(path.join(PROJECT, 'node_modules', name), at(`package/node_modules/${name}`));
    const checksums = { [ZIP]: createHash('sha256').update(zip).digest('hex') };
    fs.writeFileSync(at('package/node_modules/electron/checksums.json'), JSON.stringify(checksums));
    const whole = { status: 200, headers: { 'content-length': zip.length }, body: zip };
    const mirror = await standIns.add(serve((request) => (request.path === `/v${version}/${ZIP}` ? whole : html(404))));
    const env = { ...app.env, XDG_CACHE_HOME: at('cache'), ELECTRON_MIRROR: `${mirror.origin}/` };
    const command = [at('package/dist/cli/ashgate.cjs'), `--community=${app.communityFile}`];
    const open = (node, look) => drive(node, env, look, [], command);
    await use({ mirror, whole, env, command, open, cache: at('cache/ashgate') });
  },
});
test.setTimeout(180_000);

for (const [index, node] of NODES.entries())
  test(`the first start downloads Electron, shows progress and signs in, on Node #${index + 1} @nodes`, async ({
    newcomer,
  }) => {
    const output = await newcomer.open(node, (screens) => screens.signIn());
    expect(output).toMatch(/Downloading Electron[^]* [1-9]\d% of [\d.]+ MB[^]*100% of/);
    expect(output).not.toContain('for testing only');

    expect(await newcomer.open(node, (screens) => screens.expectSignedIn())).not.toContain('Downloading');
    expect(newcomer.mirror.requests).toHaveLength(1);
  });

test('a download that is cut off, is wrong or fills the disk says so, and the next try works', async ({ newcomer }) => {
  const { mirror, whole, env, command, cache } = newcomer;
  const failure = async (...nodeFlags) => {
    const { code, output } = await outcomeOf(process.execPath, [...nodeFlags, ...command], { env });
    expect([code, fs.readdirSync(cache)]).toEqual([1, []]);
    return output;
  };
  async function* breaking() {
    yield whole.body.subarray(0, 20e6);
    yield whole.body.subarray(20e6, 21e6);
    throw new Error('cut');
  }
  mirror.override(ZIP, () => ({ ...whole, body: breaking() }));
  expect(await failure()).toContain('The download of Electron was cut off');
  mirror.override(ZIP, html(200));
  expect(await failure()).toContain('its checksum is wrong');
  mirror.override(ZIP);
  // The kernel's own full disk takes the place of the zip.
  const fullDisk = `import fs from 'node:fs'; const { open } = fs;
    fs.open = (file, flags, ...rest) => open(/\\.zip$/.test(file) && flags === 'w' ? '/dev/full' : file, flags, ...rest);`;
  expect(await failure('--import', `data:text/javascript,${encodeURIComponent(fullDisk)}`)).toContain(
    'The disk is full',
  );

  await newcomer.open(process.execPath, (screens) => screens.signIn());
});

test('the test runtime is asked about in a terminal, once, and warned of without one', async ({ newcomer }) => {
  test.skip(!fs.existsSync(cacheFolder(TEST_RUNTIME_NAME)), 'The tests run on the official Electron here.');
  const { mirror, env, command, cache } = newcomer;
  mirror.override(ZIP, html(404));
  // A runtime that ends at once, so that the command does too.
  fs.mkdirSync(path.join(cache, TEST_RUNTIME_NAME), { recursive: true });
  for (const [name, text] of Object.entries({
    electron: '#!/bin/sh\necho opened',
    version: '33',
    [TEST_RUNTIME_MARK]: '',
  }))
    fs.writeFileSync(path.join(cache, TEST_RUNTIME_NAME, name), text, { mode: 0o755 });
  const line = `stty cols 200; "${process.execPath}" "${command[0]}"`;
  const inTerminal = async (input) =>
    (await outcomeOf('script', ['-qec', line, '/dev/null'], { env, input, timeout: 30_000 })).output;

  expect(await run(process.execPath, command, { env })).toMatch(/for testing only[^]*opened/);
  const refused = await inTerminal('n');
  expect(refused).toMatch(/third party[^]*Stopped/);
  expect(refused).not.toContain('opened');
  expect(await inTerminal('y')).toMatch(/third party[^]*opened/);
  expect(await inTerminal('')).not.toContain('third party');
});
