import fs from 'node:fs';
import path from 'node:path';
import { gamesOf } from '../../core/community/games';
import type { Community } from '../../core/community/schema';
import { hashOfFile, SHA256 } from '../../core/disk/wanted-file';
import { ensureAgent } from '../../core/minecraft/agent';
import { sourcesOf } from '../../core/minecraft/sources';
import { isAmong } from '../../core/packs/named-mods';
import type { PackFile } from '../../core/packs/pack';
import { isLoadedMod } from '../../core/packs/paths';
import { discover } from '../../core/yggdrasil/discovery';
import { describeRelease } from '../../shared/loaders';
import { type Consent, mayGoOn } from '../ask';
import { describeFailure, loadCommunity, plain } from '../community-file';
import { Desk } from '../desk';
import { type Finding, showFindings, warning } from '../findings';
import { planServer } from '../game-server/server-update';
import { http } from '../http';
import { gather, type Gathered } from '../packs/gather';
import { Memory } from '../packs/memory';
import { downloaderIn } from '../packs/open-pack';
import { counted, row } from '../report';
import { liesIn } from '../site/site';
import { isFolder, openRemote } from '../site/upload';
import { withLock } from '../site/upload/lock';
import { cacheFolder } from '../system/cache';

const AGENT_FILE = 'authlib-injector.jar';
const SHOWN_FILES = 30;

/** Held to the hash that its makers publish. */
async function agentFile(mirror: string | undefined): Promise<PackFile> {
  const folder = cacheFolder('agent');
  fs.mkdirSync(folder, { recursive: true });
  const entry = path.join(
    folder,
    await ensureAgent(folder, await downloaderIn(folder, { sourcesOf: (url) => sourcesOf(url, mirror) }), Date.now()),
  );
  return { path: AGENT_FILE, entry, hash: await hashOfFile(entry, SHA256), size: fs.statSync(entry).size };
}

async function signInLines({ authServers: [preset] }: Community): Promise<string[]> {
  if (!preset) return ['In server.properties:', '  online-mode=true'];
  // authlib-injector finds the API from the site's address too.
  const { root, metadata = '' } = await discover(http, preset.url, preset.layout).catch(() => ({
    root: preset.url,
    metadata: '',
  }));
  const signsChat = /"feature\.enable_profile_key"\s*:\s*true/.test(metadata);
  return [
    "Put this before -jar in the server's start command, or in user_jvm_args.txt:",
    `  -javaagent:${AGENT_FILE}=${root}`,
    'In server.properties:',
    '  online-mode=true',
    `  enforce-secure-profile=${signsChat}`,
  ];
}

function unsettledIn({ game, pack }: Gathered): Finding[] {
  const settled = [...(game.serverOnly ?? []), ...(game.bothSides ?? [])];
  const unsettled = (pack?.files ?? []).filter(
    (file) =>
      isLoadedMod(file.path) &&
      !file.notes?.isSideStated &&
      !isAmong(file, settled) &&
      !file.facts?.mods.some(({ format, isNested }) => !isNested && /fabric|quilt/.test(format)),
  );
  const advice = 'They are put on the server. To settle it, list each under "clientOnly", "serverOnly" or "bothSides".';
  return unsettled.length > 0
    ? [
        warning(
          `Neither the pack nor the jar says which side these are for: ${unsettled.map(({ path: file, facts }) => (unsettled.length > 5 && facts?.mods[0]?.id) || file).join(', ')}. ${advice}`,
        ),
      ]
    : [];
}

function showFiles(label: string, names: string[]): void {
  const [mods, others] = [names.filter(isLoadedMod), names.filter((name) => !isLoadedMod(name))];
  const shown = [
    ...mods,
    ...others.slice(0, SHOWN_FILES),
    ...(others.length > SHOWN_FILES ? [`and ${counted(others.length - SHOWN_FILES, 'more file')}`] : []),
  ];
  for (const [index, name] of shown.entries()) row(index === 0 ? label : '', name);
}

export async function server(given: string, file: string, options: Consent & { game?: string }): Promise<void> {
  const community = loadCommunity(file, options);
  const games = gamesOf(community);
  const game = options.game === undefined ? games[0] : games.find(({ id }) => id === options.game?.toLowerCase());
  if (!game)
    throw new Error(
      `There is no game "${options.game}". The ids are: ${games.flatMap(({ id }) => id || []).join(', ') || 'none'}.`,
    );
  const target = isFolder(given) ? path.resolve(given) : given;
  if (isFolder(target) ? !fs.existsSync(target) : !/^sftp:/i.test(target))
    throw new Error("Name the game server's folder, which must be there, or its sftp:// address.");
  if (isFolder(target) && game.pack && (liesIn(target, game.pack) || liesIn(game.pack, target)))
    throw new Error("The server's folder and the pack must not lie in one another.");

  const gathered = await gather(game, { side: 'server', downloads: 'unknown mods' }, new Memory());
  const { pack = { files: [] }, origin, version = 'unknown', loader } = gathered;
  if (!showFindings([...gathered.findings, ...unsettledIn(gathered)], options.allow))
    throw new Error('Nothing was changed.');
  const agent =
    community.authServers.length > 0
      ? [await agentFile(game.mirror).catch((error: unknown) => Promise.reject(new Error(describeFailure(error))))]
      : [];
  const remote = await openRemote(target, '.', { desk: new Desk(file, community.id), allow: options.allow });
  const files = [...pack.files.filter((own) => agent.length === 0 || own.path !== AGENT_FILE), ...agent];
  const plan = await planServer(remote, target, { pack: { ...pack, files }, origin, release: { version, loader } });

  console.log(
    `\n${plain(target)}, for ${plain(game.name)}${gathered.version ? `, which must run ${describeRelease(version, loader)}` : ''}:`,
  );
  showFiles('Write', plan.writes);
  showFiles('Remove', plan.removals);
  showFiles('Back up first', plan.backups);
  showFiles('Not ours, stays', plan.strangers);
  const hasChanges = plan.writes.length + plan.removals.length > 0;
  if (!hasChanges) console.log('  It is up to date.');
  const goesOn = hasChanges ? await mayGoOn('Change the server? Stop it first, if it runs.', options) : !options.dryRun;
  if (goesOn) await withLock(remote, options.allow, () => plan.apply());
  remote.close();
  console.log(`\n${(await signInLines(community)).map(plain).join('\n')}`);
  if (goesOn && hasChanges) console.log('\nDone. Restart the server for this to take effect.');
}
