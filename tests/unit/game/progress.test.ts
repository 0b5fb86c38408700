import { expect, test } from 'vitest';
import { ProgressMeter, Tally } from '../../../core/download/progress-meter';
import { FakeClock } from '../../support/fakes';

function meter() {
  const [clock, reports] = [new FakeClock(), []];
  const { count } = new ProgressMeter(clock, (progress) => reports.push(progress));
  const tally = (files, phase?) => new Tally(files, (one) => count({ ...one, phase }));
  return { clock, reports, count, tally };
}

test('a resumed download shows the line’s speed, and no time left until that has settled', async () => {
  const { clock, reports, tally } = meter();
  const file = { size: 40e6 };
  const counting = tally([file]);
  counting.skip(file, 28e6);
  for (let step = 1; step <= 20; step++) await (counting.count(file, 28e6 + step * 250e3), clock.advance(250));
  expect(Math.max(...reports.map(({ bytesPerSecond }) => bytesPerSecond))).toBe(1e6);
  expect([reports[4].secondsLeft, reports.at(-1).secondsLeft]).toEqual([undefined, 7]);
});

test('the bar moves within a file of no stated size, and goes on from the mods to the game', async () => {
  const { clock, reports, count, tally } = meter();
  const [mod, client] = [{}, { size: 3e6 }];
  const after = async (step) => (step(), await clock.advance(250), reports.at(-1).fraction);
  count({ laterBytes: client.size });
  const mods = tally([mod], 'pack');
  expect([await after(() => mods.count(mod, 50, 100)), await after(() => mods.finish(mod))]).toEqual([0.125, 0.25]);
  const game = tally([client]);
  expect([await after(() => {}), await after(() => game.finish(client))]).toEqual([0.25, 1]);
});
