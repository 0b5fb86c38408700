import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { TLSSocket } from 'node:tls';
import { Client, FTPError } from 'basic-ftp';
import { passwordFor } from '../../ask';
import { messageOf } from '../../system/processes';
import { type Connect, unfinished } from './remote';

const IMPLICIT_PORT = 990;

const unlessMissing = (error: unknown): undefined => {
  if (!(error instanceof FTPError && [450, 501, 550].includes(error.code))) throw error;
  return undefined;
};

/** The library takes a resumed session for a finished handshake, and would end an empty file in the middle of it. */
async function* bytesFor(client: Client, file: string): AsyncGenerator<Buffer> {
  // Not in the parameters, which are read before the transfer has its socket.
  const { dataSocket } = client.ftp;
  if (dataSocket instanceof TLSSocket && !dataSocket.getFinished()) await once(dataSocket, 'secureConnect');
  yield* fs.createReadStream(file);
}

/** `ftps://user@host/folder`, from where the account starts. Never without TLS, or with a certificate that is not trusted. */
export const connect: Connect = async (address) => {
  const [host, port, user] = [address.hostname, Number(address.port || 21), decodeURIComponent(address.username)];
  const password = await passwordFor(`${user}@${host}`);
  const client = new Client(30_000);
  const signIn = (): Promise<unknown> =>
    client.access({ host, port, user, password, secure: port === IMPLICIT_PORT ? 'implicit' : true });
  await signIn();
  const root = path.posix.join('/', decodeURIComponent(address.pathname));
  const at = (name: string): string => path.posix.join(root, name);
  const made = new Set<string>();
  /** One call at a time. A server hangs up on an operator who reads the plan at leisure. */
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => {
    const result = queue.then(() => client.closed && signIn()).then(work);
    queue = result.catch(() => {});
    return result.catch((error: unknown) => {
      throw new Error(`A transfer at ${host} failed, and the next run goes on from there: ${messageOf(error).trim()}`);
    });
  };

  return {
    lanes: 1,
    list: (folder) =>
      inTurn(async () => {
        const entries = await client.list(at(folder)).catch(unlessMissing);
        return new Map(
          entries?.map(({ name, size, rawModifiedAt, isDirectory }) => [
            name,
            { size, stamp: `${size} ${rawModifiedAt}`, isFolder: isDirectory },
          ]),
        );
      }),
    read: (name) =>
      inTurn(async () => {
        const stream = new PassThrough();
        const bytes = buffer(stream).catch(() => undefined);
        return (await client.downloadTo(stream, at(name)).catch(unlessMissing)) && bytes;
      }),
    write: (name, localFile) =>
      inTurn(async () => {
        const folder = path.posix.dirname(at(name));
        if (!made.has(folder)) await client.ensureDir(folder).then(() => made.add(folder));
        await client.uploadFrom(Readable.from(bytesFor(client, localFile)), at(unfinished(name)));
        const rename = (): Promise<unknown> => client.rename(at(unfinished(name)), at(name));
        // Windows' servers rename over nothing.
        await rename().catch(() => client.remove(at(name), true).then(rename));
      }),
    remove: (name) => inTurn(async () => void (await client.remove(at(name), true))),
    close: () => client.close(),
  };
};
