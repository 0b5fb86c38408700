import fs from 'node:fs';
import path from 'node:path';
import { PassThrough } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { Downloader } from '../../../core/download/downloader';
import { VerifiedFiles } from '../../../core/disk/verified-files';
import { never, serve } from '../../stand-ins/http';
import { failureIn, loopbackHttp, running, tempFolder } from '../../support/computer';
import { FakeClock } from '../../support/fakes';

/** Downloads two files. The first trickles in for a minute, and the second gets no answer meanwhile. */
async function afterAMinuteInLine(answerSecond) {
  const trickle = new PassThrough();
  const { promise: turn, resolve: giveTurn } = deferred();
  const host = await running(
    serve(({ path: name }) => (name === '/first' ? { status: 200, body: trickle } : turn.then(answerSecond))),
  );
  const [clock, folder, onProgress] = [new FakeClock(), tempFolder(), vi.fn()];
  const { signal } = new AbortController();
  const downloader = new Downloader({
    http: loopbackHttp(clock),
    clock,
    verified: await VerifiedFiles.open(folder),
    signal,
    onProgress,
  });
  const entry = (name) => ({ urls: [`${host.origin}/${name}`], file: path.join(folder, name), size: 6 });
  const result = failureIn(downloader.ensure([entry('first'), entry('second')]));

  await vi.waitFor(() => expect(host.requests).toHaveLength(2), 10_000);
  for (let bytes = 1; bytes <= 6; bytes++) {
    trickle.write('x');
    await vi.waitFor(
      () => expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ doneBytes: bytes })),
      10_000,
    );
    await clock.advance(10_000);
  }
  trickle.end();
  await vi.waitFor(() => fs.statSync(entry('first').file), 10_000);
  giveTurn();
  return { clock, host, result };
}

function deferred() {
  let resolve;
  const promise = new Promise((done) => (resolve = done));
  return { promise, resolve };
}

test('a file that waits its turn behind a slow one does not time out', async () => {
  const { host, result } = await afterAMinuteInLine(() => ({ status: 200, body: 'second' }));
  expect((await result).code).toBe('no failure');
  expect(host.requests).toHaveLength(2);
});

test('it does time out once nothing at all arrives', async () => {
  const { clock, result } = await afterAMinuteInLine(never);
  let failure;
  void result.then((value) => (failure = value));
  await vi.waitFor(async () => {
    await clock.advance(20_000);
    expect(failure?.code).toBe('timeout');
  }, 10_000);
});
