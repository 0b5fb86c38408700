import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseMotd } from '../../../core/minecraft/motd';
import { pingServer } from '../../../core/minecraft/ping';
import { resolveSrv } from '../../../core/minecraft/srv';
import { listen, statusPacket } from '../../stand-ins/game-server';
import { running } from '../../support/computer';
import { turn } from '../../support/fakes';

async function ping(onSocket, timeoutMs?) {
  return pingServer({ host: '127.0.0.1', port: (await running(listen(onSocket))).port }, timeoutMs);
}

test('a status that arrives byte by byte is read', async () => {
  const status = { players: { online: 3, max: 20 }, description: '橡木'.repeat(30) };
  const trickle = async (socket) => {
    for (const byte of statusPacket(status)) await turn(socket.setNoDelay().write(Buffer.from([byte])));
  };
  expect(await ping(trickle)).toMatchObject({ players: status.players, message: [{ text: status.description }] });
});

test.each([
  ['is silent', () => {}, 100],
  ['is a web server', (socket) => socket.end('HTTP/1.1 400 Bad Request\r\n\r\n')],
  ['sends too much', (socket) => socket.write(statusPacket({ description: 'x'.repeat(3e6) }))],
])('a server that %s is not online', async (_, onSocket, timeoutMs) => {
  expect(await ping(onSocket, timeoutMs)).toEqual({ online: false });
});

test('the best SRV record is used, only for a name on the default port', async () => {
  const lookUp = async (name) => [
    { name: 'spare.example', port: 2, priority: 9, weight: 0 },
    { name: name.replace('_minecraft._tcp.play', 'node'), port: 1, priority: 1, weight: 0 },
  ];
  expect(await resolveSrv({ host: 'play.example' }, lookUp)).toEqual({ host: 'node.example', port: 1 });
  expect(await resolveSrv({ host: 'play.example', port: 7 }, lookUp)).toEqual({ host: 'play.example', port: 7 });
  expect(await resolveSrv({ host: 'play.example' }, () => Promise.reject(new Error()))).toEqual({
    host: 'play.example',
  });
});

test('codes and components become styled text', () => {
  expect(parseMotd('§a§lOak§r <b>§x§1§2§3§4§5§6hex')).toEqual([
    { text: 'Oak', color: '#55ff55', bold: true },
    { text: ' <b>' },
    { text: 'hex', color: '#123456' },
  ]);
  expect(parseMotd({ text: 'A', color: 'gold', extra: [{ text: 'B', italic: true, color: 'url(x)' }] })).toEqual([
    { text: 'A', color: '#ffaa00' },
    { text: 'B', color: '#ffaa00', italic: true },
  ]);
});

test('any message gives bounded text, and only real colours', () => {
  const coded = fc.string({ unit: fc.constantFrom('§', 'x', 'a', '1', 'r', '<'), size: 'large' });
  const component = fc.record({ text: coded, color: fc.string(), extra: fc.array(fc.oneof(coded, fc.jsonValue())) });
  fc.assert(
    fc.property(fc.oneof(coded, component, fc.jsonValue()), (description) => {
      const runs = parseMotd(description);
      expect(runs.map(({ text }) => text).join('')).toMatch(/^[^§]{0,400}$/);
      expect(runs.filter(({ color = '#000000' }) => !/^#[\da-f]{6}$/i.test(color))).toEqual([]);
    }),
  );
});

test('bytes after the status, as modded servers send them, are ignored', async () => {
  const packet = Buffer.concat([
    statusPacket({ description: ['A', { translate: 'B %s', with: [1] }] }),
    Buffer.from([1, 2, 3]),
  ]);
  packet[0] += 3;
  const { message } = await ping((socket) => socket.end(packet));
  expect(message.map(({ text }) => text).join('')).toBe('AB 1');
});

test.each(['ETIMEOUT', 'EBADRESP'])('an SRV look-up that ends in %s is asked again', async (code) => {
  const lookUp = vi
    .fn()
    .mockRejectedValueOnce(Object.assign(new Error(), { code }))
    .mockResolvedValue([{ name: 'node.example', port: 1 }]);
  expect(await resolveSrv({ host: 'play.example' }, lookUp)).toEqual({ host: 'node.example', port: 1 });
});

test('a status ends with the closing ping, for which BungeeCord gives the connection back', async () => {
  let last;
  await ping((socket) =>
    socket
      .once('data', () => socket.write(statusPacket({})))
      .on('data', (data) => (last = data).length === 10 && socket.end(data)),
  );
  expect([...last.subarray(0, 2)]).toEqual([9, 1]);
});
