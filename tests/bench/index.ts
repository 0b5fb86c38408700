// `npm run bench`, or `npm run bench -- start` or `-- play` or `-- packs` for one part. The method is in docs/performance.md.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { script } from '../../operator/system/processes';
import { startPrivateKeyring } from '../../scripts/lib/desktop';
import { App } from '../e2e/driver';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { benchPacks } from './packs';
import { benchPlay } from './play';
import { benchStartUp } from './start-up';

script(async () => {
  if (process.platform !== 'linux') throw new Error('The benchmark reads /proc, so it runs on Linux only.');
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'ashgate-bench-'));
  const keyring = await startPrivateKeyring(path.join(folder, 'keyring'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  const server = await startYggdrasil();
  const app = new App(folder, { ...process.env, ...keyring.env, LANGUAGE: 'en_US' });
  app.brand({ authServers: [{ url: server.root }] });

  console.log('Measuring; this takes several minutes. Figures are medians.\n');
  await app.start();
  await app.signIn();
  while (!app.config.looks) await sleep(100);
  await app.close();
  for (const [name, part] of Object.entries({ start: benchStartUp, play: benchPlay, packs: benchPacks }))
    if ((process.argv[2] ?? name) === name) await part(app, server);
});
