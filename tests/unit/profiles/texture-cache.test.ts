import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { TextureCache } from '../../../electron/profiles/texture-cache';
import { serve } from '../../stand-ins/http';
import { art } from '../../stand-ins/users';
import { loopbackHttp, running, tempFolder } from '../../support/computer';

test('a cached skin that was cut short is replaced at the next fetch', async () => {
  const host = await running(serve(() => ({ status: 200, body: art('mage') })));
  const folder = tempFolder();
  const cache = new TextureCache(loopbackHttp(), folder);
  const id = await cache.fetch('skin', host.origin);
  fs.truncateSync(path.join(folder, `${id}.png`), 40);
  await cache.fetch('skin', host.origin);
  expect(await cache.dataUrl(id)).toBe(`data:image/png;base64,${art('mage').toString('base64')}`);
});
