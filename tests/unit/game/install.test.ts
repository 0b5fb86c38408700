import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { explainDiskError, inside } from '../../../core/disk/disk';
import { html } from '../../stand-ins/http';
import { failureIn } from '../../support/computer';
import { filesUnder } from '../../support/files';
import { gameFolder } from '../../support/game-folder';

const DAY = 25 * 3600_000;

test('a path from a manifest stays inside the folder or is refused', () => {
  const pieces = fc.array(fc.constantFrom('..', '.', '/', '\\', 'a', 'C:', ' ', '\0'), { maxLength: 8 });
  fc.assert(
    fc.property(pieces, (parts) => {
      let joined;
      try {
        joined = inside('/game', parts.join(''));
      } catch (error) {
        return void expect(error.failure.code).toBe('unsafePath');
      }
      expect(path.posix.normalize(joined.replaceAll(path.sep, '/'))).toMatch(/^\/game\/./);
      expect(path.win32.normalize(joined)).toMatch(/^\\game\\[^:]+$/);
    }),
    { numRuns: 1000 },
  );
});

describe('with the stand-in Java', () => {
  test('a complete install asks for nothing, and a changed or missing file is fetched again', async () => {
    const { run, at, fetched } = await gameFolder();
    await run({ loader: { id: 'fabric', version: '0.16.10' } });
    fetched();
    await run({ loader: { id: 'fabric', version: '0.16.10' } });
    expect(fetched()).toEqual([]);

    fs.writeFileSync(at('libraries/org/example/part1/1.0/part1-1.0.jar'), 'library X');
    fs.rmSync(at('assets/log_configs/client.xml'));
    await run({ loader: { id: 'fabric', version: '0.16.10' } });
    expect(fetched().sort()).toEqual(['client.xml', 'part1-1.0.jar']);
  });

  test('native libraries are unpacked, and again when one is taken away', async () => {
    const { run } = await gameFolder();
    const file = path.join((await run({ version: '1.8.9' })).nativeRoot, 'glue.so');
    fs.rmSync(file);
    await run({ version: '1.8.9' });
    expect(fs.readFileSync(file, 'utf8')).toBe('native code');
  });

  test('offline, the installed versions are offered and the newest is the default', async () => {
    const { run, mirror, use } = await gameFolder();
    await run();
    await mirror.stop();
    expect(await use(({ versions }) => versions.choices())).toEqual([{ id: '1.21.4', installed: true }]);
    expect(await use(({ versions }) => versions.latestRelease())).toBe('1.21.4');
  });

  test('a slow manifest is waited for when only an older version is installed', async () => {
    const { run, mirror, use } = await gameFolder();
    await run({ version: '1.8.9' });
    mirror.override('/version_manifest_v2.json', (_, answer) => sleep(2200).then(answer));
    expect(await use(({ versions }) => versions.latestRelease())).toBe('1.21.4');
  });

  test('a large file continues from where its connection broke', async () => {
    const { run, mirror, at } = await gameFolder({ clientBytes: 3e6 });
    const whole = mirror.files.get('/v1/objects/client.jar');
    async function* breaking() {
      yield whole.subarray(0, 1e6);
      await vi.waitFor(() => expect(fs.statSync(at('versions/1.21.4/1.21.4.jar.part')).size).toBe(1e6), 10_000);
      throw new Error('reset');
    }
    mirror.override('/client.jar', ({ headers }, answer) =>
      headers.range ? answer() : { status: 200, body: breaking() },
    );
    await run();
    expect(mirror.requests.map(({ headers }) => headers.range).filter(Boolean)).toEqual(['bytes=1000000-']);
    expect(fs.readFileSync(at('versions/1.21.4/1.21.4.jar')).equals(whole)).toBe(true);
  });

  test.each([
    ['a library', 'version', (file) => (file.libraries[0].downloads.artifact.path = '../../escape.jar')],
    ['the Log4j file', 'version', (file) => (file.logging.client.file.id = '../../../escape.xml')],
    ['the asset index', 'version', (file) => (file.assets = '../../../escape')],
    ['a Java file', 'java', ({ files }) => (files['../../../escape'] = files['bin/java'])],
    ['a Java link', 'java', ({ files }) => (files.out = { type: 'link', target: '../../..' })],
  ])('%s cannot leave the game folder', async (_, kind, change) => {
    const { run, outer } = await gameFolder({ edit: (name, document) => name === kind && change(document) });
    expect((await failureIn(run())).code).toBe('unsafePath');
    expect(fs.readdirSync(outer)).toHaveLength(1);
  });

  test.each([
    ['wrong bytes', { status: 200, body: Buffer.alloc(2000) }, 'badDownload'],
    ['too many bytes', { status: 200, body: Buffer.alloc(1e6) }, 'badDownload'],
    ['a 404', html(404), 'downloadMissing'],
    ['an outage', html(503), 'serverError'],
  ])('%s from a host are named, and leave no file', async (_, reply, code) => {
    const { run, mirror, at } = await gameFolder();
    mirror.override('/client.jar', reply);
    expect(await failureIn(run())).toMatchObject({ code, host: mirror.host });
    expect(filesUnder(at('versions')).map((file) => path.basename(file))).toEqual(['1.21.4.json']);
  });

  test.runIf(fs.existsSync('/dev/full'))('a full disk is named as such', async () => {
    const { run, at } = await gameFolder();
    fs.mkdirSync(at('versions/1.21.4'), { recursive: true });
    fs.symlinkSync('/dev/full', at('versions/1.21.4/1.21.4.jar.part'));
    expect((await run().catch(explainDiskError)).failure.code).toBe('diskFull');
    expect(fs.existsSync(at('versions/1.21.4/1.21.4.jar'))).toBe(false);
  });
});

test.each([
  [{ version: '1.99' }, 'unknownVersion'],
  [{ loader: { id: 'fabric', version: '9.9' } }, 'unknownLoader'],
])('%j fails as %s', async (request, code) => {
  expect((await failureIn((await gameFolder()).run(request))).code).toBe(code);
});

describe('authlib-injector', () => {
  test('a copy that is cut short is replaced, and without a good one there is no game', async () => {
    const { agent, at, mirror } = await gameFolder();
    const jar = at(await agent());
    fs.truncateSync(jar, 3);
    await agent();
    expect(fs.readFileSync(jar, 'utf8')).toBe('the agent');
    fs.truncateSync(jar, 3);
    await mirror.stop();
    expect((await failureIn(agent())).code).toBe('noAgent');
  });

  test('the last good copy stays until a newer one is good', async () => {
    const { agent, mirror } = await gameFolder();
    await agent();
    mirror.publishAgent(56, 'a newer agent');
    for (const ending of ['/latest.json', '/56/agent.jar']) {
      mirror.override(ending, html(200));
      expect(await agent(DAY)).toBe('authlib-injector/authlib-injector-55.jar');
      mirror.override(ending);
    }
    expect(await agent(DAY)).toBe('authlib-injector/authlib-injector-56.jar');
  });
});
