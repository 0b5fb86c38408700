// `npm run bench`, or `npm run bench -- PART…` for some. The method is in docs/performance.md.
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { script } from '../../operator/system/processes';
import { startPrivateKeyring } from '../../scripts/lib/desktop';
import { App } from '../e2e/driver';
import { startYggdrasil } from '../stand-ins/yggdrasil';
import { benchOperator } from './operator';
import { benchPacks } from './packs';
import { benchPlay } from './play';
import { benchMemory, benchStartUp, benchUpdates, installed } from './start-up';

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
  const isWanted = (name) => process.argv.length === 2 || process.argv.includes(name);
  const ofPlayers = Object.entries({ start: benchStartUp, updates: benchUpdates, memory: benchMemory }).filter(
    ([name]) => isWanted(name),
  );
  const community = ofPlayers.length > 0 && (await installed(app, server));
  for (const [, part] of ofPlayers) await part(app, server, community);
  await community.stop?.();
  for (const [name, part] of Object.entries({ operator: benchOperator, install: benchPlay, packs: benchPacks })) {
    for (const kept of fs.readdirSync(app.dataFolder).filter((file) => /^(feed|game$)/.test(file)))
      fs.rmSync(path.join(app.dataFolder, kept), { recursive: true });
    if (isWanted(name)) await part(app, server);
  }
});
