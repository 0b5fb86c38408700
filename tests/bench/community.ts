// A community as they really run: a feed at a distance, news, artwork, and a large pack.
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { readCommunity } from '../../core/community/read';
import { PROJECT } from '../e2e/driver';
import { startMirror } from '../stand-ins/mirror';
import { writeFiles } from '../support/files';
import { fabricJar } from '../support/jars';
import { Publisher, serveFolder } from '../support/publisher';
import { STAMPING_JAVA } from './play';

export const [MODS, CONFIGS] = [450, 8000];
const LATENCY_MS = 50;

export function writeMods(pack, count, bytes) {
  for (let at = 0; at < count; at++) {
    const about = {
      name: `Mod ${at}`,
      description: 'Adds a thing or two to the game, and does it well. '.repeat(2),
      depends: { [`mod${at >> 1}`]: '>=1', minecraft: '~1.21' },
    };
    writeFiles(pack, { [`mods/mod${at}.jar`]: fabricJar(`mod${at}`, about, { bulk: randomBytes(bytes) }) });
  }
}

export function writeConfigs(pack, mark = '') {
  for (let at = 0; at < CONFIGS; at++)
    writeFiles(pack, { [`config/mod${at % MODS}/${at}.toml`]: `value = ${at}${mark}\n`.repeat(100) });
}

export async function largeCommunity(app, server, modBytes = 100_000) {
  const [desk, site] = ['desk-', 'site-'].map((name) => fs.mkdtempSync(path.join(app.folder, name)));
  const [host, mirror] = [await serveFolder(site), await startMirror({ assetCount: 4000, java: STAMPING_JAVA })];
  const publisher = new Publisher(desk, site, host.origin);
  const [example, pack] = [path.join(PROJECT, 'examples/oakvale'), path.join(desk, 'pack')];
  for (const name of ['icon.png', 'spawn.png']) fs.copyFileSync(path.join(example, name), path.join(desk, name));
  writeMods(pack, MODS, modBytes);
  writeConfigs(pack);
  const keys = {
    icon: 'icon.png',
    background: 'spawn.png',
    news: readCommunity(example).community.news,
    authServers: [server.root],
    game: { version: '1.21.4', fabric: '0.16.10', pack: 'pack', mirror: mirror.origin },
  };
  return {
    ...{ publisher, host, pack, keys },
    async publish() {
      const { failed, output } = await publisher.publish(keys);
      if (failed) throw new Error(output);
    },
    handTo(player) {
      host.override('', (_, answer) => sleep(LATENCY_MS).then(answer));
      player.brand({ authServers: [server.root], updates: publisher.updates() });
    },
    stop: () => Promise.all([host.stop(), mirror.stop()]),
  };
}
