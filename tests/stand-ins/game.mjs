// Stands in for Java and the game. It knows only its command line, and joins the way the game does.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import readline from 'node:readline';
import yggdrasil from 'yggdrasil';

const args = process.argv.slice(2);
const valueOf = (flag) => (args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined);
const prefixed = (prefix) => args.find((arg) => arg.startsWith(prefix))?.slice(prefix.length);
if (args.includes('org.example.Processor')) {
  await (await import('./processor.mjs')).runProcessor(args, valueOf);
  process.exit(0);
}
const token = valueOf('--accessToken');

// As the JVM does, split the agent's path from its options at the first `=`.
const [agentJar, root] = prefixed('-javaagent:')?.split(/=(.*)/) ?? [];
const needed = [agentJar, prefixed('-Dlog4j.configurationFile='), ...valueOf('-cp').split(path.delimiter)];
for (const file of needed.filter(Boolean)) fs.accessSync(file);

const [host, port] = valueOf('--quickPlayMultiplayer')?.split(':') ?? [valueOf('--server'), valueOf('--port')];
const socket = net.connect(Number(port), host, () => socket.write(`LOGIN ${valueOf('--username')}\n`));
const say = (value) => socket.write(`${JSON.stringify(value)}\n`);

readline.createInterface(socket).on('line', async (line) => {
  const order = JSON.parse(line);
  if (order.serverId) {
    const sessions = yggdrasil.server({
      host: root ? `${root.replace('behind.invalid', '127.0.0.1')}/sessionserver` : order.officialSessionServer,
    });
    await sessions
      .join(token, valueOf('--uuid'), order.serverId, Buffer.from('secret'), Buffer.from('key'))
      .catch(() => {});
    say({
      args: args.map((arg) => (arg === token ? createHash('sha1').update(arg).digest('hex') : arg)),
      pid: process.pid,
    });
  }
  if (order.ping) say('alive');
  if (order.env) say(process.env);
  if (order.hang) say(Boolean(process.on('SIGTERM', () => {})));
  if (order.exit === undefined) return;
  // Old versions print the token, and a pipe may cut it anywhere.
  process.stdout.write(`(Session ID is token:${token.slice(0, 10)}`);
  await new Promise((resolve) => setTimeout(resolve, 50));
  process.stdout.write(`${token.slice(10)}:${valueOf('--uuid')})\n`);
  if (order.exit !== 0) fs.writeFileSync(`hs_err_pid${process.pid}.log`, `Command Line: ${args.join(' ')}\n`);
  process.stderr.write(`${order.says ?? 'java.lang.OutOfMemoryError: Java heap space'}\n`, () =>
    process.exit(order.exit),
  );
});
// The launcher may have closed, and Java does not mind that.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
socket.on('close', () => process.exit(0));
