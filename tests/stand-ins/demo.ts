// The server behind `npm start`. It keeps its port and its tokens' hashes, so that the next start signs in by itself.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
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
server.override('', async (_, answer) => {
  const reply = await answer();
  server.requests.length = 0;
  save();
  return reply;
});
save();

const tagline = `Try one@example.com (one character), two@example.com (two) or none@example.com (none). The password is ${PASSWORD}.`;
const community = { id: 'demo', name: 'Ashgate demo', tagline, authServers: [{ url: server.root }] };
writeFileSync(path.join(folder, 'community.json'), JSON.stringify(community, null, 2));
console.log(`Demo server: ${server.root}\n${tagline}`);
process.on('disconnect', () => process.exit());
process.send?.('ready');
