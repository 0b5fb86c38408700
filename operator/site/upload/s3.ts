import { openAsBlob } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { AwsV4Signer } from 'aws4fetch';
import { isInsecure, parseWebUrl } from '../../../shared/address';
import { withTimeLimit } from '../../../core/async/waiting';
import type { Connect, RemoteFile } from './remote';

const TRIES = 4;
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.json': 'application/json',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
};

const tagIn = (xml: string, name: string): string | undefined => new RegExp(`<${name}>([^<]*)<`).exec(xml)?.[1];

/** `s3://bucket/folder`, with the keys, endpoint and region in Amazon's usual variables, or `?endpoint=` and `?region=`. */
export const connect: Connect = (address) => {
  const { env } = process;
  const {
    AWS_ACCESS_KEY_ID: accessKeyId,
    AWS_SECRET_ACCESS_KEY: secretAccessKey,
    AWS_SESSION_TOKEN: sessionToken,
  } = env;
  if (!accessKeyId || !secretAccessKey)
    throw new Error('Set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY to the keys of your storage.');
  const region = address.searchParams.get('region') ?? env.AWS_REGION ?? env.AWS_DEFAULT_REGION ?? 'us-east-1';
  const endpoint =
    address.searchParams.get('endpoint') ??
    env.AWS_ENDPOINT_URL_S3 ??
    env.AWS_ENDPOINT_URL ??
    `https://s3.${region}.amazonaws.com`;
  if (!parseWebUrl(endpoint) || isInsecure(endpoint))
    throw new Error(`The endpoint ${endpoint} must start with https://.`);
  const bucket = `${endpoint.replace(/\/+$/, '')}/${address.hostname}`;
  const keyOf = (name: string): string => path.posix.join('/', decodeURIComponent(address.pathname), name).slice(1);
  const urlOf = (name: string): string => `${bucket}/${keyOf(name).split('/').map(encodeURIComponent).join('/')}`;

  /** Nothing where there is no such file. */
  async function send(
    method: string,
    url: string,
    body?: Blob,
    headers: Record<string, string> = {},
  ): Promise<Buffer | undefined> {
    for (let tries = 1; ; tries++) {
      const signed = await new AwsV4Signer({
        method,
        url,
        headers,
        accessKeyId: accessKeyId ?? '',
        secretAccessKey: secretAccessKey ?? '',
        sessionToken,
        region,
        service: 's3',
      }).sign();
      // A minute, and time for the body on a slow line.
      const { status, bytes } = await withTimeLimit(60_000 + (body?.size ?? 0) / 20, async (signal) => {
        const reply = await fetch(signed.url, { method, headers: signed.headers, body, signal, redirect: 'error' });
        return { status: reply.status, bytes: Buffer.from(await reply.arrayBuffer()) };
      }).catch(() => ({ status: 0, bytes: Buffer.alloc(0) }));
      const code = status >= 300 ? tagIn(String(bytes), 'Code') : undefined;
      if (status >= 200 && status < 300) return bytes;
      if (status === 404 && code !== 'NoSuchBucket' && method !== 'PUT') return undefined;
      if (tries === TRIES || (status >= 300 && status < 500 && status !== 429))
        throw new Error(
          status
            ? `${new URL(url).host} refused (HTTP ${status}${code ? `, ${code}` : ''}). Check the bucket, its region and your keys.`
            : `${new URL(url).host} could not be reached.`,
        );
      await sleep(250 * 2 ** tries);
    }
  }

  return Promise.resolve({
    lanes: 16,
    async list(folder) {
      const prefix = keyOf(`${folder}/`);
      const files = new Map<string, RemoteFile>();
      for (let next: string | undefined = ''; next !== undefined;) {
        const query = Object.entries({
          'list-type': '2',
          delimiter: '/',
          prefix,
          ...(next && { 'continuation-token': next }),
        });
        const xml: string = String(
          (await send('GET', `${bucket}?${query.map((pair) => pair.map(encodeURIComponent).join('=')).join('&')}`)) ??
            '',
        );
        for (const item of xml.split('<Contents>').slice(1))
          files.set(path.posix.basename(tagIn(item, 'Key') ?? ''), {
            size: Number(tagIn(item, 'Size')),
            stamp: tagIn(item, 'ETag') ?? '',
          });
        next = tagIn(xml, 'IsTruncated') === 'true' ? tagIn(xml, 'NextContinuationToken') : undefined;
      }
      return files;
    },
    read: (name) => send('GET', urlOf(name)),
    write: async (name, localFile) =>
      void (await send('PUT', urlOf(name), await openAsBlob(localFile), {
        'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream',
        'cache-control': name.includes('/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      })),
    remove: async (name) => void (await send('DELETE', urlOf(name))),
    close: () => {},
  });
};
