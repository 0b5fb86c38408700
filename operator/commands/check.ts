import * as v from 'valibot';
import type { Community, PresetServer } from '../../core/community/schema';
import { parseJson } from '../../core/parse/json';
import { answersAsYggdrasil, discover } from '../../core/yggdrasil/discovery';
import { parseMetadata } from '../../core/yggdrasil/metadata';
import { MAX_NEWS_BYTES, parseNews } from '../../core/feed/news-parser';
import { hostOf, isInsecure } from '../../shared/address';
import { Failed } from '../../shared/failure';
import { matchLanguage } from '../../shared/languages';
import { describeFailure, loadCommunity } from '../community-file';
import { checkHost } from '../site/check-host';
import { readIcon } from '../packaging/icons';
import { type Finding, refusal, showFindings, warning } from '../findings';
import { compareGameServers } from '../game-server/compare';
import { type Home, manualPage } from '../home';
import { describeGame, gatherGames } from '../packs/describe-game';
import { faultOfTarget } from '../site/upload';
import { http } from '../http';
import { counted, row } from '../report';

export interface CheckOptions {
  quick?: boolean;
  allow?: string[];
}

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

async function describeNews({ news }: Community): Promise<string | undefined> {
  if (typeof news !== 'string') return news && counted(news.length, 'item');
  const reply = await http.send({ url: news, maxBytes: MAX_NEWS_BYTES }).catch(() => undefined);
  const items = reply && parseNews(reply.bytes, news, reply.headers['content-type']);
  return items ? `${counted(items.length, 'item')} from ${news}` : `WARNING: ${news} gives no RSS or Atom feed now`;
}

export async function check(home: Home, file: string, { quick = false, allow }: CheckOptions): Promise<void> {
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

  const findings: Finding[] = [];
  for (const preset of community.authServers)
    await describeServer(preset).then(
      (description) => row('Sign-in server', description),
      (error: unknown) =>
        findings.push(refusal(`The sign-in server ${preset.url} cannot be used: ${describeFailure(error)}`)),
    );
  if (community.authServers.length === 0 && !community.microsoftClientId)
    findings.push(
      warning(
        `Players have no way to sign in, unless they know of a site to add. Add "authServers" or "microsoftClientId"; see ${manualPage(home, 'own-sign-in')}`,
      ),
    );
  row('Other servers', community.allowOtherServers ? 'players may add them' : 'not allowed');
  row('Microsoft sign-in', community.microsoftClientId && 'offered');
  const games = await gatherGames(community, { downloads: quick ? 'none' : 'all' });
  for (const game of games) describeGame(game);
  row('News', await describeNews(community));
  const uploadFault = faultOfTarget(community.updates?.upload ?? '');
  findings.push(...games.flatMap((game) => game.findings), ...(uploadFault ? [refusal(uploadFault)] : []));
  findings.push(...(await compareGameServers(games)), ...(await checkHost(community, games, quick)));
  if (!showFindings(findings, allow)) throw new Error('Players would meet these faults. Correct them first.');
}
