// The wrapper round @xmcl/core's argument builder, which covers its pitfalls.
import path from 'node:path';
import { DEFAULT_EXTRA_JVM_ARGS, generateArguments, type ResolvedVersion } from '@xmcl/core';
import { formatGameAddress, type GameAddress } from '../../../shared/address';
import { Failed } from '../../../shared/failure';
import type { ProxyServer } from '../../../core/net/proxy';
import type { SavedSignIn } from '../../storage/records';
import { inside, readIfPresent, writeWhole } from '../../../core/disk/disk';
import { UTF8_OUTPUT } from '../../install/plan/java-process';
import type { GamePlan } from '../../install/plan/plan';
import { DEFAULT_PORT } from '../../../core/minecraft/srv';
import { fitsCommandLine } from './command-line';

export interface LaunchRequest extends Omit<GamePlan, 'files' | 'steps' | 'made'> {
  /** With the versions, libraries and assets that all games share. */
  folder: string;
  /** Where the game starts, with its mods and saves. */
  gameFolder?: string;
  jvmArgs?: string[];
  signIn: SavedSignIn;
  memoryMb: number;
  launcherVersion: string;
  /** authlib-injector, for accounts that are not Microsoft's. */
  agent?: { jar: string; metadata?: string };
  server?: GameAddress;
  proxy?: ProxyServer;
  resolveSrv: (address: GameAddress) => Promise<GameAddress>;
}

const SESSION_LINE_FILTER = '<RegexFilter regex="(?s).*Session ID is.*" onMatch="DENY" onMismatch="NEUTRAL"/>';

/** Versions before 1.9 log the token. Their Log4j file, the one with a RegexFilter, gets a copy that drops that line. */
async function withSafeLogging(folder: string, version: ResolvedVersion): Promise<ResolvedVersion> {
  const client = version.logging?.client;
  if (!client) return version;
  const config = await readIfPresent(inside(folder, 'assets/log_configs', client.file.id));
  // @xmcl/core would go on without it, and old versions can then be taken over through chat.
  if (!config) throw new Failed('badGameFile', { subject: client.file.id });
  if (!config.includes('<RegexFilter')) return version;

  const id = `no-token-${path.basename(client.file.id)}`;
  await writeWhole(
    inside(folder, 'assets/log_configs', id),
    config.replace('<RegexFilter', `${SESSION_LINE_FILTER}$&`),
  );
  return { ...version, logging: { client: { ...client, file: { ...client.file, id } } } };
}

async function joinArguments({ version, server, resolveSrv }: LaunchRequest): Promise<string[]> {
  if (!server) return [];
  // Quick Play looks the SRV record up itself, and mods want the original name; `--server` does not.
  if (JSON.stringify(version.arguments.game).includes('is_quick_play_multiplayer')) {
    return ['--quickPlayMultiplayer', formatGameAddress(server)];
  }
  const { host, port = DEFAULT_PORT } = await resolveSrv(server);
  return ['--server', host, '--port', String(port)];
}

/** Java's own connections take the properties. The game's sign-in library takes only a SOCKS proxy, by its own flags. */
function proxyArguments(proxy: ProxyServer | undefined): { jvm: string[]; game: string[] } {
  if (!proxy) return { jvm: [], game: [] };
  const { host, port, isSocks } = proxy;
  const prefixes = isSocks ? ['socksProxy'] : ['http.proxy', 'https.proxy'];
  return {
    jvm: prefixes.flatMap((prefix) => [`-D${prefix}Host=${host}`, `-D${prefix}Port=${port}`]),
    game: isSocks ? ['--proxyHost', host, '--proxyPort', String(port)] : [],
  };
}

const MEGABYTES: Record<string, number | undefined> = { k: 1 / 1024, m: 1, g: 1024 };

/** The operator's options after ours, less what Java would refuse or what would overrule the player's memory. */
function tuningArguments({ jvmArgs = [], memoryMb, platform }: LaunchRequest): string[] {
  const picksCollector = jvmArgs.some((flag) => /^-XX:\+Use\w+GC$/.test(flag));
  const defaults = DEFAULT_EXTRA_JVM_ARGS.filter((flag) => !(picksCollector && flag.includes('G1')));
  // The version file asks for it on "x86", a name that @xmcl/core does not know.
  return [...(platform.arch === 'x32' ? ['-Xss1M'] : []), ...defaults, ...jvmArgs].filter((flag) => {
    const [, amount = 0, unit = ''] = /^-Xms(\d+)([kmg])$/i.exec(flag) ?? [];
    return !flag.startsWith('-Xmx') && Number(amount) * (MEGABYTES[unit.toLowerCase()] ?? 0) <= memoryMb;
  });
}

/** The command, Java first. It holds the token: never log it. */
export async function buildCommand(request: LaunchRequest): Promise<string[]> {
  const { folder, gameFolder = folder, agent } = request;
  const { account, secret } = request.signIn;
  // @xmcl/core would quietly start as "Steve" with a made-up token.
  if (!secret.accessToken || !account.name) throw new Failed('signInNeeded');

  const proxy = proxyArguments(request.proxy);
  const command = await generateArguments({
    gamePath: gameFolder,
    resourcePath: folder,
    version: await withSafeLogging(folder, request.version),
    platform: request.platform,
    javaPath: request.javaPath,
    nativeRoot: request.nativeRoot,
    gameProfile: { id: account.uuid, name: account.name },
    accessToken: secret.accessToken,
    properties: Object.fromEntries(secret.userProperties?.map(({ name, value }) => [name, [value]]) ?? []),
    // These two feed only the game's telemetry, and would stay as `${clientid}` if left empty.
    features: { identity: { clientid: '0', auth_xuid: '0' } },
    launcherName: 'Ashgate',
    launcherBrand: request.launcherVersion,
    maxMemory: request.memoryMb,
    extraJVMArgs: [...tuningArguments(request), '-Dlog4j2.formatMsgNoLookups=true', ...UTF8_OUTPUT, ...proxy.jvm],
    extraMCArgs: [...proxy.game, ...(await joinArguments(request))],
    yggdrasilAgent: agent && {
      jar: path.relative(gameFolder, path.join(folder, agent.jar)).replaceAll(path.sep, '/'),
      server: account.root,
      prefetched: agent.metadata && Buffer.from(agent.metadata).toString('base64'),
    },
  });
  // Without the metadata the agent fetches it itself, which fails only while the sign-in server is down.
  const lean = command.filter((argument) => !argument.startsWith('-Dauthlibinjector.yggdrasil.prefetched='));
  const fitting = [command, lean].find((candidate) => fitsCommandLine(candidate, request.platform.name));
  if (!fitting) throw new Failed('commandTooLong');
  return fitting;
}
