// A game server that nobody here wrote: minecraft-protocol's, in online mode.
import { once } from 'node:events';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** `refuse(client)` may return a text component, which is sent where the game checks its whitelist and bans. */
export async function startLoginServer(sessionServer, { version = '1.20.1', refuse = undefined, ...options } = {}) {
  const protocol = require('minecraft-protocol');
  const yggdrasil = createRequire(require.resolve('minecraft-protocol'))('yggdrasil');
  const beforeLogin = (client) => {
    const reason = refuse?.(client);
    if (reason) client.end('', JSON.stringify(reason));
  };
  // The library has no option for the session server, and would ask Mojang's. Its `agent` option carries ours.
  yggdrasil.official ??= yggdrasil.server;
  yggdrasil.server = ({ agent, ...rest }) => yggdrasil.official(agent ? { host: agent } : rest);
  const server = protocol.createServer({
    host: '127.0.0.1',
    // Port 0 would become 25565; the text does not.
    port: '0',
    version,
    'online-mode': true,
    agent: sessionServer,
    hideErrors: true,
    beforeLogin,
    ...options,
  });
  await once(server, 'listening');
  const { port } = server.socketServer.address();
  const [admitted, sentAfterLogin] = [[], []];
  server.on('login', (client) => {
    admitted.push(client.username);
    client.on('packet', (_, { name }) => sentAfterLogin.push(name));
  });
  return { server, port, address: `127.0.0.1:${port}`, admitted, sentAfterLogin, stop: () => server.close() };
}
