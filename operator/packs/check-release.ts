// Whether a game's version and loader exist, asked where a launcher would ask.
import { VersionManifest } from '../../core/minecraft/manifests';
import { LOADER_HOSTS, sourcesOf, VERSION_MANIFEST } from '../../core/minecraft/sources';
import { parseJson } from '../../core/parse/json';
import { editDistance } from '../../core/community/nearest-key';
import { LOADER_NAMES, type LoaderChoice } from '../../shared/loaders';
import { compareVersions } from '../../shared/versions';
import { type Finding, refusal } from '../findings';
import { http } from '../http';
import type { Memory } from './memory';

const TIMEOUT_MS = 5000;

async function textsAt(
  url: string,
  mirror: string | undefined,
  isEnough: (text: string) => boolean,
): Promise<string[]> {
  const texts: string[] = [];
  for (const source of sourcesOf(url, mirror)) {
    const reply = await http.send({ url: source, timeoutMs: TIMEOUT_MS, maxBytes: 2 ** 24 }).catch(() => undefined);
    if (reply?.ok && texts.push(reply.text) && isEnough(reply.text)) break;
  }
  return texts;
}

function nearest(typed: string, real: string[]): string {
  const [best] = real.toSorted((a, b) => editDistance(typed, a) - editDistance(typed, b) || compareVersions(b, a));
  return best ? ` The nearest is ${best}.` : '';
}

/** Each of these resolves to true, to a fault, or to nothing where no host would say. */
async function gameExists(version: string, mirror?: string): Promise<Finding | true | undefined> {
  const idsIn = (text: string): string[] => parseJson(VersionManifest, text)?.versions.map(({ id }) => id) ?? [];
  const ids = (await textsAt(VERSION_MANIFEST, mirror, (text) => idsIn(text).includes(version))).flatMap(idsIn);
  if (ids.length === 0) return undefined;
  return ids.includes(version) || refusal(`There is no Minecraft ${version}.${nearest(version, ids)}`, 'version');
}

async function loaderExists(
  game: string,
  { id, version }: LoaderChoice,
  mirror?: string,
): Promise<Finding | true | undefined> {
  const statuses: number[] = [];
  for (const url of sourcesOf(LOADER_HOSTS[id].build(game, version), mirror)) {
    const status = await http
      .stream({ url, timeoutMs: TIMEOUT_MS, headers: { range: 'bytes=0-' } }, async (head, body) => {
        // The first bytes are enough.
        for await (const chunk of body) if (chunk) break;
        return head.status;
      })
      .catch(() => 0);
    if (status === 200 || status === 206) return true;
    statuses.push(status);
  }
  if (!statuses.some((status) => status === 400 || status === 404)) return undefined;
  const [list = ''] = await textsAt(LOADER_HOSTS[id].list(game), mirror, () => true);
  const pattern = new RegExp(`(?:"version"\\s*:\\s*"|<version>|"(?=${game}-))(?:${game}-)?([\\w.+-]+)`, 'g');
  const builds = [...list.matchAll(pattern)].map(([, build = '']) => build).filter((build) => build !== game);
  // Old Forge builds have a branch's name after their number, which only the list knows.
  if (builds.some((build) => `${build}-`.startsWith(`${version}-`) && id === 'forge')) return true;
  if (builds.length === 0 && id === 'forge' && compareVersions(game, '1.13') < 0) return undefined;
  return refusal(
    `There is no ${LOADER_NAMES[id]} ${version} for Minecraft ${game}.${nearest(version, builds)}`,
    'loader-version',
  );
}

export async function checkRelease(
  version: string,
  loader: LoaderChoice | undefined,
  mirror: string | undefined,
  { releases }: Memory,
): Promise<Finding[]> {
  const key = JSON.stringify([version, loader, mirror]);
  if (releases.get(key)) return [];
  const game = await gameExists(version, mirror);
  const both = game === true && loader ? await loaderExists(version, loader, mirror) : game;
  if (both === true) releases.set(key, true);
  return typeof both === 'object' ? [both] : [];
}
