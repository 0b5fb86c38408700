import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { MAX_SPARE_TEXTURES, TextureCache } from '../../../electron/profiles/texture-cache';
import { serve } from '../../stand-ins/http';
import { art } from '../../stand-ins/users';
import { loopbackHttp, running, tempFolder } from '../../support/computer';
import { writeFiles } from '../../support/files';

test('a cached skin that was cut short is replaced at the next fetch', async () => {
  const host = await running(serve(() => ({ status: 200, body: art('mage') })));
  const folder = tempFolder();
  const cache = new TextureCache(loopbackHttp(), folder);
  const id = await cache.fetch('skin', host.origin);
  fs.truncateSync(path.join(folder, `${id}.png`), 40);
  await cache.fetch('skin', host.origin);
  expect(await cache.dataUrl(id)).toBe(`data:image/png;base64,${art('mage').toString('base64')}`);
});

test('the cache keeps what accounts wear, and a bounded number of others', async () => {
  const folder = writeFiles(tempFolder(), Object.fromEntries(Array.from({ length: 99 }, (_, id) => [`${id}.png`, ''])));
  const host = await running(serve(() => ({ status: 200, body: art('mage') })));
  const id = await new TextureCache(loopbackHttp(), folder, () => ['0']).fetch('skin', host.origin);
  expect(fs.readdirSync(folder)).toHaveLength(MAX_SPARE_TEXTURES + 2);
  expect(fs.readdirSync(folder)).toEqual(expect.arrayContaining(['0.png', `${id}.png`]));
});
