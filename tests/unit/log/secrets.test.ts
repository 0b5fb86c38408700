import fs from 'node:fs';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LogTail } from '../../../electron/play/launch/log-tail';
import { LogFile } from '../../../electron/log/log';
import { Scrubber } from '../../../core/log/scrubber';
import { tempFolder } from '../../support/computer';
import { turn } from '../../support/fakes';

const knowing = (...secrets) => {
  const scrubber = new Scrubber();
  scrubber.learn(...secrets);
  return scrubber;
};

test.each([
  '(Session ID is token:s3cr3t:5f3c9a1e)',
  '--accessToken s3cr3t --uuid 1',
  "[ '--accessToken', 's3cr3t' ]",
  '{"refresh_token":"s3cr3t"}',
  'Authorization: Bearer s3cr3t',
  'password=s3cr3t&x=1',
  'eyJhbGciOiJSUzI1NiJ9.s3cr3t.sig',
])('an unknown secret is masked by its place in %s', (text) => {
  expect(knowing().scrub(text)).toMatch(/^(?!.*s3cr3t).*\[hidden\]/);
});

test('an empty token leaves the text readable', () => {
  expect(knowing('', undefined).scrub('All is well')).toBe('All is well');
});

test('a known token is masked in the game’s output wherever the chunks cut it', async () => {
  await fc.assert(
    fc.asyncProperty(fc.stringMatching(/^[\w.+/=-]{20,60}$/), fc.nat(70), async (token, cut) => {
      const [tail, stream, line] = [new LogTail(), new PassThrough(), `Using ${token} now\n`];
      tail.follow(stream);
      for (const chunk of [line.slice(0, cut), line.slice(cut)]) await turn(stream.write(chunk));
      expect(tail.text((text) => knowing(token).scrub(text))).toBe('Using [hidden] now');
    }),
  );
});

test('the log is scrubbed, takes no forged line, and stays within two files', () => {
  const folder = tempFolder();
  const log = new LogFile(folder, knowing('the-token'));
  log.write('Failed\n2030-01-01 forged', Object.assign(new Error('the-token'), { spawnargs: ['argument'] }));
  expect(log.lastLines(99).join('\n')).toMatch(/^(?![^]*(the-token|argument)).*Failed\n {2}2030.*\[hidden\]/);
  for (let line = 0; line < 600; line++) log.write('x'.repeat(3000));
  const sizes = fs.readdirSync(folder).map((name) => fs.statSync(path.join(folder, name)).size);
  expect(sizes).toHaveLength(2);
  expect(Math.max(...sizes)).toBeLessThan(520 * 1024);
});

test('the end of the game’s output is bounded in bytes', async () => {
  const [tail, stream] = [new LogTail(), new PassThrough()];
  tail.follow(stream);
  for (let line = 0; line < 100; line++) await turn(stream.write(`${'x'.repeat(60_000)}\n`));
  expect(tail.text(String, 1000).split('\n').length).toBeLessThan(20);
});
