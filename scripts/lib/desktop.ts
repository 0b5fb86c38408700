// The parts of a Linux desktop that Electron and keytar need, for machines that lack them.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { firstLine, start, succeeds } from '../../operator/system/processes';

export interface Keyring {
  env: { DBUS_SESSION_BUS_ADDRESS: string };
  daemonPid: number | undefined;
  stop(): void;
}

const SECRET_SERVICE = 'org.freedesktop.secrets';

/** A private display on Linux, so that windows never cover the developer's own. */
export async function startVirtualDisplay(): Promise<NodeJS.ProcessEnv> {
  if (process.platform !== 'linux') return process.env;
  const args = ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'];
  const display = await firstLine(start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] }));
  return { ...process.env, DISPLAY: `:${display}`, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' };
}

export function hasSecretService(): boolean {
  if (process.platform !== 'linux') return true;
  const ping = ['--session', '--print-reply', `--dest=${SECRET_SERVICE}`, '/', 'org.freedesktop.DBus.Peer.Ping'];
  return Boolean(process.env.DBUS_SESSION_BUS_ADDRESS) && succeeds('dbus-send', ping);
}

/** A real gnome-keyring on a bus of its own, kept in `folder`, so that nobody's own keyring is touched. */
export async function startPrivateKeyring(folder: string): Promise<Keyring> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  // Socket paths must be short, so they cannot live under `folder`.
  const runtimeFolder = mkdtempSync(path.join(tmpdir(), 'ashgate-bus-'));
  const base = { PATH: process.env.PATH, HOME: folder, XDG_DATA_HOME: folder, XDG_RUNTIME_DIR: runtimeFolder };
  const busArgs = ['--session', '--nofork', '--print-address', `--address=unix:path=${runtimeFolder}/bus`];
  const bus = start('dbus-daemon', busArgs, { env: base, stdio: ['ignore', 'pipe', 'ignore'] });
  const env = { DBUS_SESSION_BUS_ADDRESS: await firstLine(bus) };

  const daemonArgs = ['--unlock', '--components=secrets', '--foreground'];
  const daemon = start('gnome-keyring-daemon', daemonArgs, {
    env: { ...base, ...env },
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  daemon.stdin?.end('demo');
  const stop = (): void => {
    process.off('exit', stop);
    daemon.kill('SIGKILL');
    bus.kill();
    rmSync(runtimeFolder, { recursive: true, force: true });
  };
  process.on('exit', stop);

  // Asks the bus, not the service: a call to the service would auto-start a second, locked keyring.
  const hasOwner = [
    '--session',
    '--print-reply',
    '--dest=org.freedesktop.DBus',
    '/',
    'org.freedesktop.DBus.GetNameOwner',
  ];
  for (let attempt = 0; attempt < 200; attempt++) {
    if (succeeds('dbus-send', [...hasOwner, `string:${SECRET_SERVICE}`], { ...base, ...env })) {
      return { env, daemonPid: daemon.pid, stop };
    }
    await sleep(50);
  }
  throw new Error('The private keyring did not start.');
}
