import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import ssh2, { type AnyAuthMethod, type ServerHostKeyAlgorithm, type SFTPWrapper } from 'ssh2';
import { passwordFor } from '../../ask';
import { messageOf } from '../../system/processes';
import { KnownHost } from './known-hosts';
import { type Access, type Connect, unfinished } from './remote';

const NO_SUCH_FILE = 2;
const STREAMED_BYTES = 256 * 1024;
/** Long enough for the operator to read a fingerprint and type a password. */
const READY_MS = 5 * 60_000;

const unlessMissing = (error: unknown): undefined => {
  if (!(error instanceof Error && 'code' in error && error.code === NO_SUCH_FILE)) throw error;
  return undefined;
};

/** The agent, then the usual key files, then a password. */
async function* waysIn(username: string, host: string): AsyncGenerator<AnyAuthMethod, undefined> {
  const agent = process.env.SSH_AUTH_SOCK;
  if (agent) yield { type: 'agent', username, agent };
  for (const file of ['id_ed25519', 'id_ecdsa', 'id_rsa'].map((name) => path.join(os.homedir(), '.ssh', name))) {
    const key = fs.existsSync(file) && fs.readFileSync(file);
    if (key && !(ssh2.utils.parseKey(key) instanceof Error)) yield { type: 'publickey', username, key };
  }
  const password = await passwordFor(`${username}@${host}`);
  yield { type: 'password', username, password };
  yield {
    type: 'keyboard-interactive',
    username,
    prompt: (_name, _text, _language, prompts, finish) => finish(prompts.map(() => password)),
  };
}

function signIn(address: URL, access: Access): Promise<ssh2.Client> {
  const [host, port] = [address.hostname.replace(/^\[|\]$/g, '').toLowerCase(), Number(address.port || 22)];
  const username = decodeURIComponent(address.username) || os.userInfo().username;
  const [known, ways, client] = [new KnownHost(host, port, access), waysIn(username, host), new ssh2.Client()];
  return new Promise((resolve, reject) => {
    const silence = setTimeout(() => reject(new Error(`${host} does not answer as an SSH server.`)), 20_000);
    client
      .on('ready', () => resolve(client.setNoDelay(true)))
      .on(
        'error',
        (error) => error.level === 'agent' || reject(new Error(`Could not sign in at ${host}: ${messageOf(error)}`)),
      )
      .on('close', () => reject(new Error(`${host} hung up.`)))
      .connect({
        host,
        port,
        username,
        readyTimeout: READY_MS,
        keepaliveInterval: 15_000,
        algorithms: { serverHostKey: known.algorithms as ServerHostKeyAlgorithm[] },
        hostVerifier(key: Buffer, done: (isRight: boolean) => void) {
          clearTimeout(silence);
          known.accepts(key).then(done, reject);
        },
        authHandler: (_left, _partial, next) =>
          void ways
            .next()
            .then(
              ({ value }) =>
                value ? next(value) : reject(new Error(`${host} did not accept the key or password of ${username}.`)),
              reject,
            ),
      });
  });
}

/** `sftp://user@host/folder`, or `/~/folder` for one in the user's home. */
export const connect: Connect = async (address, access) => {
  const client = await signIn(address, access);
  const sftp = await promisify(client.sftp.bind(client))();
  const lost = new Promise<never>((_, reject) =>
    client.on('close', () => reject(new Error(`The connection to ${address.hostname} was lost.`))),
  );
  lost.catch(() => {});
  /** The library never answers a call that is made after the connection has ended. */
  const call = <T = void>(
    start: (done: (error?: Error | null, value?: T) => void, to: SFTPWrapper) => void,
  ): Promise<T> =>
    Promise.race([
      lost,
      new Promise<T>((resolve, reject) => start((error, value) => (error ? reject(error) : resolve(value as T)), sftp)),
    ]);
  const root = decodeURIComponent(address.pathname).replace(/^\/~(\/|$)/, './') || '.';
  const at = (name: string): string => path.posix.join(root, name);

  const folders = new Map<string, Promise<void>>();
  const makeFolder = (folder: string): Promise<void> => {
    const make = async (): Promise<void> => {
      if (await call<unknown>((done) => sftp.stat(folder, done)).catch(unlessMissing)) return;
      await makeFolder(path.posix.dirname(folder));
      await call((done) => sftp.mkdir(folder, done));
    };
    if (!folders.has(folder)) folders.set(folder, make());
    return folders.get(folder) ?? Promise.resolve();
  };
  const remove = (name: string): Promise<void> => call((done) => sftp.unlink(at(name), done)).catch(unlessMissing);

  return {
    lanes: 16,
    remove,
    async list(folder) {
      const entries = await call<ssh2.FileEntryWithStats[]>((done) => sftp.readdir(at(folder), done)).catch(
        unlessMissing,
      );
      return new Map(
        entries?.map(({ filename, attrs }) => [
          filename,
          { size: attrs.size, stamp: `${attrs.size} ${attrs.mtime}`, isFolder: attrs.isDirectory() },
        ]),
      );
    },
    read: (name) => call<Buffer>((done) => sftp.readFile(at(name), done)).catch(unlessMissing),
    async write(name, localFile) {
      const [part, target] = [at(unfinished(name)), at(name)];
      await makeFolder(path.posix.dirname(target));
      await call((done) =>
        fs.statSync(localFile).size > STREAMED_BYTES
          ? sftp.fastPut(localFile, part, done)
          : sftp.writeFile(part, fs.readFileSync(localFile), { mode: 0o644 }, done),
      );
      // Plain SFTP renames over nothing. Where a server lacks OpenSSH's way, the file is absent for a moment.
      await call((done) => sftp.ext_openssh_rename(part, target, done)).catch(async () => {
        await remove(name);
        await call((done) => sftp.rename(part, target, done));
      });
    },
    close: () => void client.end(),
  };
};
