import path from 'node:path';
import { expect, test } from 'vitest';
import { offloadVariables, preferFastCard } from '../../../electron/play/launch/fast-graphics';
import { tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';

const VENDORS = { intel: '0x8086', amd: '0x1002', nvidia: '0x10de' };

test.each([
  [['intel', 'nvidia'], true, {}, '__NV_PRIME_RENDER_OFFLOAD'],
  [['intel', 'amd'], true, {}, 'DRI_PRIME'],
  [['intel', 'amd'], true, { DRI_PRIME: '0' }, undefined],
  [['amd', 'amd'], false, {}, undefined],
  [['amd', 'intel'], true, {}, undefined],
  [['nvidia', 'intel'], true, {}, undefined],
  [['intel'], true, {}, undefined],
])('Linux with %j, laptop: %s, and %j sets %s', (cards, isLaptop, env, expected) => {
  const root = writeFiles(tempFolder(), {
    'proc/driver/nvidia/version': '',
    [`sys/class/drm/card0-${isLaptop ? 'eDP' : 'DP'}-1/status`]: '',
  });
  for (const [at, card] of cards.entries())
    writeFiles(path.join(root, `sys/class/drm/card${at}/device`), {
      vendor: `${VENDORS[card]}\n`,
      boot_vga: at === 0 ? '1\n' : '0\n',
    });
  expect(Object.keys(offloadVariables(env, root))[0]).toBe(expected);
});

test.each([
  [undefined, ['GpuPreference=2;', undefined]],
  ['GpuPreference=1;', ['GpuPreference=1;', 'GpuPreference=1;']],
])('Windows, with the preference %s, on and then off', async (first, expected) => {
  const java = path.join(tempFolder(), 'runtime/bin/javaw.exe');
  let value = first;
  const reg = async (_, [verb, ...args]) => {
    if (verb === 'query') return value ?? Promise.reject(new Error('not found'));
    value = verb === 'add' ? args.at(-2) : undefined;
  };
  expect([
    await preferFastCard(java, true, reg).then(() => value),
    await preferFastCard(java, false, reg).then(() => value),
  ]).toEqual(expected);
});
