import { canonicalRoot, parseServerAddress, parseWebUrl } from '../../shared/address';
import { Failed } from '../../shared/failure';
import type { Http, Reply } from '../net/http';
import { outageFailure } from '../net/network-failure';
import { type Api, type Layout, serviceUrl } from './api';
import { parseJson } from '../parse/json';
import { ErrorBody } from './error-body';
import { parseMetadata } from './metadata';

export interface Discovered extends Api {
  metadata?: string;
}

const LOCATION_HEADER = 'x-authlib-injector-api-location';

/** Where a page says that the API is, unless that is the page itself. */
function locationIn({ headers, url }: Reply): URL | undefined {
  const header = headers[LOCATION_HEADER];
  const location = header ? parseWebUrl(header, url) : undefined;
  return location && canonicalRoot(location) !== canonicalRoot(new URL(url)) ? location : undefined;
}

/** Asks about a made-up token. Only a Yggdrasil server refuses it in Yggdrasil's way. */
export async function answersAsYggdrasil(http: Http, api: Api, signal?: AbortSignal): Promise<boolean> {
  const json = { accessToken: '0'.repeat(32), clientToken: '0'.repeat(32) };
  const post = (call: string): Promise<Reply | undefined> =>
    http.send({ url: serviceUrl(api, 'authserver', call), method: 'POST', json, signal }).catch(() => undefined);
  const reply = await post('validate');
  if (!reply || ![401, 403].includes(reply.status)) return false;
  // An empty refusal proves nothing where every path gets one, as behind a firewall.
  if (!reply.text.trim()) return (await post('no-such-call'))?.status !== reply.status;
  return parseJson(ErrorBody, reply.text)?.error.endsWith('Exception') ?? false;
}

/** The one resolver for typed, dropped and preset addresses. It never falls back from https to http. */
export async function discover(http: Http, typed: string, layout?: Layout, signal?: AbortSignal): Promise<Discovered> {
  const address = parseServerAddress(typed);
  if (!address) throw new Failed('badAddress');
  if (new URL(address).hostname === 'authserver.mojang.com') throw new Failed('mojangClosed');
  if (layout === 'flat') return { root: address, layout };

  const get = (url: string): Promise<Reply> => http.send({ url, signal, allowDowngrade: true });
  const follow = async (front: Reply): Promise<Reply> => {
    const location = locationIn(front);
    const page = location ? await get(location.href) : front;
    // Some servers route only the spelling with a final slash.
    return page.status === 404 && location && !page.url.endsWith('/') ? get(`${page.url}/`) : page;
  };

  const front = await get(address);
  // The address has lost its final slash, which decides where a relative location leads. A folder's spelling goes first.
  const isRelative = /^(?![a-z]+:|\/)./i.test(front.headers[LOCATION_HEADER] ?? '');
  const mayBeFolder = !front.url.endsWith('/') && (front.status === 404 || isRelative);
  const asFolder = mayBeFolder ? await get(`${front.url}/`).then(follow, () => undefined) : undefined;
  const page = asFolder?.ok && parseMetadata(asFolder.text) ? asFolder : await follow(front);
  const root = canonicalRoot(new URL(page.url));
  if (page.ok && parseMetadata(page.text)) return { root, layout: 'injector', metadata: page.text };
  if (page.status === 429 || page.status >= 500) throw Failed.from(outageFailure(page));

  // Blessing Skin can be set not to announce its API.
  const usual = await get(`${address}/api/yggdrasil`).catch(() => undefined);
  if (usual?.ok && parseMetadata(usual.text))
    return { root: canonicalRoot(new URL(usual.url)), layout: 'injector', metadata: usual.text };

  // A site's front page may redirect to its login page, while the API stays at the address that was given.
  for (const candidate of new Set([locationIn(front) ? root : address, root])) {
    for (const api of [
      { root: candidate, layout: 'flat' },
      { root: candidate, layout: 'injector' },
    ] as const) {
      if (await answersAsYggdrasil(http, api, signal)) return api;
    }
  }
  throw new Failed('notSignInServer', { host: page.host, status: page.status });
}
