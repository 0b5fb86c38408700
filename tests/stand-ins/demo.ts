// The server behind `npm start`. It keeps its port and its tokens' hashes, so that the next start signs in by itself.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { hash, zipOf } from '../support/zip';
import { DIALECTS } from './dialects';
import { PASSWORD } from './users';
import { startYggdrasil } from './yggdrasil';

const folder = process.argv[2];
const stateFile = path.join(folder, 'server.json');
const state = existsSync(stateFile) ? JSON.parse(readFileSync(stateFile, 'utf8')) : { port: 0, tokens: [] };
mkdirSync(folder, { recursive: true });

const server = await startYggdrasil(DIALECTS.spec, state.port).catch(() => {
  console.error(`The demo's port ${state.port} is in use. Close the other demo, or delete ${folder} to start afresh.`);
  process.exit(1);
});
server.site.meta.serverName = 'Demo server';
server.auth.tokens = new Map(state.tokens);

const save = () => writeFileSync(stateFile, JSON.stringify({ port: server.port, tokens: [...server.auth.tokens] }));
server.override('', async (request, answer) => {
  if (request.path.endsWith('.jar')) return { status: 200, body: mod };
  const reply = await answer();
  server.requests.length = 0;
  save();
  return reply;
});
save();

const tagline = `Try one@example.com (one character), two@example.com (two) or none@example.com (none). The password is ${PASSWORD}.`;
// A pack that needs no other host: its one optional mod is an empty one, served from here.
const mod = zipOf({
  'fabric.mod.json': { schemaVersion: 1, id: 'demo-minimap', version: '1.0.0', name: 'Demo minimap' },
});
const listed = {
  path: 'mods/demo-minimap-1.0.0.jar',
  hashes: { sha1: hash(mod), sha512: hash(mod, 'sha512') },
  env: { client: 'optional' },
  downloads: [`${server.origin}/demo-minimap-1.0.0.jar`],
};
const index = {
  formatVersion: 1,
  game: 'minecraft',
  name: 'Demo pack',
  versionId: '1.0',
  dependencies: { minecraft: '1.21.4', 'fabric-loader': '0.16.10' },
  files: [listed],
};
writeFileSync(
  path.join(folder, 'demo.mrpack'),
  zipOf({ 'modrinth.index.json': index, 'overrides/options.txt': 'guiScale:3\n' }),
);
const community = {
  id: 'demo',
  name: 'Ashgate demo',
  tagline,
  authServers: [{ url: server.root }],
  game: { pack: 'demo.mrpack' },
};
writeFileSync(path.join(folder, 'community.json'), JSON.stringify(community, null, 2));
console.log(`Demo server: ${server.root}\n${tagline}`);
process.on('disconnect', () => process.exit());
process.send?.('ready');
