import * as v from 'valibot';
import { type Game, gamesOf } from '../../core/community/games';
import type { Community, PresetServer } from '../../core/community/schema';
import { pingServer } from '../../core/minecraft/ping';
import { parseJson } from '../../core/parse/json';
import { answersAsYggdrasil, discover } from '../../core/yggdrasil/discovery';
import { parseMetadata } from '../../core/yggdrasil/metadata';
import { MAX_NEWS_BYTES, parseNews } from '../../core/feed/news-parser';
import { hostOf, isInsecure, parseGameAddress } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { matchLanguage } from '../../shared/languages';
import { describeFailure, loadCommunity } from '../community-file';
import { checkHost } from '../feed/check-host';
import { readIcon } from '../packaging/icons';
import { checkGame } from '../packs/check-game';
import { http } from '../packs/open-pack';
import { counted, row } from '../report';

async function sharedClientId(url: string): Promise<string | undefined> {
  const reply = await http.send({ url }).catch(() => undefined);
  return parseJson(v.object({ shared_client_id: v.string() }), reply?.text ?? '')?.shared_client_id;
}

async function describeServer(preset: PresetServer): Promise<string> {
  const server = await discover(http, preset.url, preset.layout);
  // The app takes the operator's word for this layout, so it is tried here.
  if (preset.layout === 'flat' && !(await answersAsYggdrasil(http, server)))
    throw new Failed('notFound', { host: hostOf(server.root) });
  const metadata = parseMetadata(server.metadata);
  const clientId = metadata?.openIdUrl && (preset.clientId ?? (await sharedClientId(metadata.openIdUrl)));
  return [
    `${preset.name ?? metadata?.name ?? hostOf(server.root)} at ${server.root}`,
    clientId && 'with browser sign-in',
    metadata?.openIdUrl && !clientId && 'browser sign-in needs a "clientId"',
    isInsecure(server.root) && 'players are warned: plain HTTP',
    server.layout === 'flat' && 'flat layout: players can sign in, but not press Play',
  ]
    .filter(Boolean)
    .join('; ');
}

const describeLanguage = (tag: string): string =>
  matchLanguage(tag) ? tag : `${tag}, which Ashgate does not have: players get their own or English`;

async function describeGameServer({ server = '' }: Game): Promise<void> {
  const address = parseGameAddress(server);
  if (address) row('Game server', `${server} (${(await pingServer(address)).online ? 'online' : 'not answering now'})`);
}

async function describeNews({ news }: Community): Promise<string | undefined> {
  if (typeof news !== 'string') return news && counted(news.length, 'item');
  const reply = await http.send({ url: news, maxBytes: MAX_NEWS_BYTES }).catch(() => undefined);
  const items = reply && parseNews(reply.bytes, news, reply.headers['content-type']);
  return items ? `${counted(items.length, 'item')} from ${news}` : `WARNING: ${news} gives no RSS or Atom feed now`;
}

export async function check(file: string, { quick = false }): Promise<void> {
  const community = loadCommunity(file);
  const icon = community.icon ? readIcon(community.icon) : undefined;

  console.log('Players will see:');
  row('Name', `${community.name} (id ${community.id})`);
  row('Tagline', community.tagline);
  row(
    'Icon',
    icon
      ? `${icon.width}×${icon.height}${Math.max(icon.width, icon.height) < 256 ? ', which will look blocky' : ''}`
      : "Ashgate's",
  );
  row('Background', community.background ?? "Ashgate's");
  row('Accent', community.accent);
  row('Language', community.language && describeLanguage(community.language));
  for (const { label, url } of community.links) row('Link', `${label}: ${url}`);

  let failures = 0;
  for (const preset of community.authServers) {
    const description = await describeServer(preset).catch((error: unknown) => {
      failures++;
      return `ERROR at ${preset.url}: ${describeFailure(error)}`;
    });
    row('Sign-in server', description);
  }
  row('Other servers', community.allowOtherServers ? 'players may add them' : 'not allowed');
  row('Microsoft sign-in', community.microsoftClientId && 'offered');
  let arePacksSound = true;
  for (const game of gamesOf(community)) {
    arePacksSound = (await checkGame(game, { downloads: !quick })) && arePacksSound;
    await describeGameServer(game);
  }
  row('News', await describeNews(community));
  const isHostSound = await checkHost(community, quick);
  if (!arePacksSound) throw new Error('A pack cannot be used until this is corrected.');
  if (!isHostSound) throw new Error('The file itself is correct, but its feed is not served as it should be.');
  if (failures > 0) throw new Error('The file itself is correct, but not every sign-in server could be used.');
}
