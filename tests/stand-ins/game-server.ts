// A game server: it answers the status ping, and lets the stand-in game in if the session server confirms it.
// A login in the game's own protocol is handed to a real server.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { createInterface } from 'node:readline';
import yggdrasil from 'yggdrasil';
import { startLoginServer } from './login-server';

const LOGIN_STATE = 2;

const varInt = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varInt(value >>> 7)]);
const withLength = (bytes) => Buffer.concat([Buffer.from(varInt(bytes.length)), bytes]);
export const statusPacket = (status) =>
  withLength(Buffer.concat([Buffer.from([0]), withLength(Buffer.from(JSON.stringify(status)))]));

export async function listen(onSocket) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on('error', () => {}));
    onSocket(socket);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const stop = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port, address: `127.0.0.1:${port}`, stop };
}

export async function startGameServer(sessionServer) {
  const players = [];
  const status = {
    version: { name: '1.20.1', protocol: 763 },
    players: { online: 12, max: 60 },
    description: '§aOakvale §7· §6§lSeason 4§r\n§7Survival, towns and <b>no</b> resets',
  };

  async function login(socket, name) {
    const lines = createInterface(socket)[Symbol.asyncIterator]();
    const ask = async (order) => {
      socket.write(`${JSON.stringify(order)}\n`);
      return JSON.parse((await lines.next()).value ?? 'null');
    };
    const serverId = `server-${players.length}`;
    const game = await ask({ serverId, officialSessionServer: sessionServer });
    const confirmed = yggdrasil
      .server({ host: sessionServer })
      .hasJoined(name, serverId, Buffer.from('secret'), Buffer.from('key'));
    players.push({ ...game, name, ask, profile: await confirmed.catch(() => undefined) });
  }

  let real;
  async function handOver(socket, handshake) {
    const { port } = await (real ??= startLoginServer(sessionServer));
    const upstream = connect(port, '127.0.0.1').on('error', () => socket.destroy());
    upstream.write(handshake);
    socket.pipe(upstream).pipe(socket);
  }

  const server = await listen((socket) =>
    socket.once('data', (data) => {
      const name = /^LOGIN (.*)\n/.exec(String(data))?.[1];
      if (name) void login(socket, name);
      else if (data[data[0]] === LOGIN_STATE) void handOver(socket.pause(), data);
      else socket.end(statusPacket(status));
    }),
  );
  return { ...server, players, status, stop: async () => (server.stop(), (await real)?.stop()) };
}
