// Real upload servers on loopback. Each keeps its own files in `own`, and gives the `upload` address and the command's environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { connect } from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AwsClient } from 'aws4fetch';
import { html, serve } from '../stand-ins/http';
import { writeFiles } from '../support/files';
import { run } from '../support/run';

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, '127.0.0.1', () => (socket.destroy(), resolve(true))).on('error', () =>
      resolve(false),
    );
  });

/** None of them can pick a port itself, and a free one can be taken before it starts. */
async function startOnFreePort(commandFor, env = {}) {
  for (let attempt = 0; attempt < 5; attempt++) {
    const { port, stop } = await serve(() => html(404));
    await stop();
    const [command, ...args] = commandFor(port);
    const child = spawn(command, args, { stdio: 'ignore', env: { ...process.env, ...env }, timeout: 600_000 });
    const ended = once(child, 'exit');
    while (child.exitCode === null && !(await isListening(port))) await sleep(50);
    if (child.exitCode === null) return { port, stop: async () => void (child.kill('SIGKILL'), await ended) };
  }
  throw new Error(`${commandFor(0)[0]} did not start.`);
}

const newSshKey = (file) => run('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', file]);

/** OpenSSH, which lets in the key that it puts into `home`. */
export async function startSftp({ folder, home, own }) {
  const [hostKey, userKey] = [path.join(own, 'host'), path.join(home, '.ssh/id_ed25519')];
  fs.mkdirSync(path.dirname(userKey), { recursive: true });
  if (process.getuid() === 0) fs.mkdirSync('/run/sshd', { recursive: true });
  await newSshKey(userKey);
  const renewHostKey = async () => {
    fs.rmSync(hostKey, { force: true });
    await newSshKey(hostKey);
    return `--allow=host-key:${/SHA256:\S+/.exec(await run('ssh-keygen', ['-lf', hostKey]))[0].replace(/\++/g, '_')}`;
  };
  const trust = await renewHostKey();
  const options = [
    `HostKey=${hostKey}`,
    `AuthorizedKeysFile=${userKey}.pub`,
    'StrictModes=no',
    'PidFile=none',
    'PasswordAuthentication=no',
    'KbdInteractiveAuthentication=no',
    'Subsystem=sftp internal-sftp',
  ];
  const { port, stop } = await startOnFreePort((at) => [
    '/usr/sbin/sshd',
    '-D',
    '-f',
    '/dev/null',
    ...[`ListenAddress=127.0.0.1:${at}`, ...options].flatMap((one) => ['-o', one]),
  ]);
  return {
    stop,
    port,
    userKey,
    upload: `sftp://${os.userInfo().username}@127.0.0.1:${port}${folder}`,
    flags: [trust],
    env: {},
    renewHostKey,
  };
}

/** vsftpd. Its guest account takes only the listed password, which needs no user on this system. */
export async function startFtps({ folder, own }) {
  writeFiles(own, { passwords: 'tr0ub4dor\n' });
  const [key, certificate] = ['key.pem', 'certificate.pem'].map((name) => path.join(own, name));
  await run('openssl', [
    'req',
    '-x509',
    '-newkey',
    'rsa:2048',
    '-nodes',
    '-subj',
    '/CN=a',
    '-addext',
    'subjectAltName=IP:127.0.0.1',
    '-keyout',
    key,
    '-out',
    certificate,
  ]);
  const yes =
    'listen run_as_launching_user anonymous_enable write_enable anon_upload_enable anon_mkdir_write_enable anon_other_write_enable ssl_enable allow_anon_ssl force_anon_logins_ssl force_anon_data_ssl secure_email_list_enable';
  const settings = [
    ...yes.split(' ').map((name) => `${name}=YES`),
    ...['seccomp_sandbox', 'anon_world_readable_only', 'isolate', 'isolate_network'].map((name) => `${name}=NO`),
    ...['listen_address=127.0.0.1', 'anon_umask=022', 'delay_failed_login=0', `email_password_file=${own}/passwords`],
    ...[`rsa_cert_file=${certificate}`, `rsa_private_key_file=${key}`],
  ];
  const { port, stop } = await startOnFreePort((at) => [
    '/usr/sbin/vsftpd',
    `${writeFiles(own, { conf: [...settings, `listen_port=${at}\n`].join('\n') })}/conf`,
  ]);
  return {
    stop,
    upload: `ftps://anonymous@127.0.0.1:${port}${folder}`,
    flags: [],
    env: { NODE_EXTRA_CA_CERTS: certificate, ASHGATE_UPLOAD_PASSWORD: 'tr0ub4dor' },
  };
}

/** MinIO, with one bucket that anybody may read. */
export async function startS3({ own: data }) {
  const [accessKeyId, secretAccessKey] = ['operator', 'tr0ub4dor'];
  const quiet = { MINIO_UPDATE: 'off', MINIO_BROWSER: 'off', MINIO_CALLHOME_ENABLE: 'off', HOME: data };
  const { port, stop } = await startOnFreePort(
    (at) => [process.env.ASHGATE_MINIO, 'server', '--quiet', '--address', `127.0.0.1:${at}`, data],
    {
      ...quiet,
      MINIO_ROOT_USER: accessKeyId,
      MINIO_ROOT_PASSWORD: secretAccessKey,
    },
  );
  const [origin, client] = [`http://127.0.0.1:${port}`, new AwsClient({ accessKeyId, secretAccessKey, service: 's3' })];
  const Statement = [{ Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource: 'arn:aws:s3:::oak/*' }];
  await client.fetch(`${origin}/oak`, { method: 'PUT' });
  await client.fetch(`${origin}/oak?policy`, {
    method: 'PUT',
    body: JSON.stringify({ Version: '2012-10-17', Statement }),
  });
  const env = { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey, AWS_ENDPOINT_URL: origin };
  return { stop, upload: 's3://oak/the launcher', url: `${origin}/oak/the%20launcher`, flags: [], env };
}
