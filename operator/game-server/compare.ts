// The running game server against what players will get, as far as its status and first login packet tell.
import { withTimeLimit } from '../../core/async/waiting';
import { tryLogin } from '../../core/minecraft/login';
import { readStatus, type Status } from '../../core/minecraft/ping';
import { modsListedIn } from '../../core/minecraft/server-mods';
import { isLoadedMod } from '../../core/packs/paths';
import { type GameAddress, parseGameAddress } from '../../shared/address';
import { type Finding, warning } from '../findings';
import type { Gathered } from '../packs/gather';

const TIMEOUT_MS = 3000;
const STRANGER = { name: 'AshgateCheck', uuid: '0'.repeat(32) };
const OWN_IDS = /^(minecraft|forge|neoforge|fml|mcp)$/i;

/** Nothing where the server turned the stranger away before it came to that. */
async function checksSignIns(address: GameAddress, protocol: number): Promise<boolean | undefined> {
  let wasAsked = false;
  const join = (): Promise<void> => {
    wasAsked = true;
    return Promise.reject(new Error('There is no account to prove.'));
  };
  const outcome = await withTimeLimit(TIMEOUT_MS, (signal) =>
    tryLogin({ address, protocol, player: STRANGER, join, signal }),
  ).catch(() => undefined);
  return wasAsked || (outcome?.end === 'admitted' ? false : undefined);
}

function modDifferences(status: Status, { pack }: Gathered): string[] {
  const files = pack?.files.filter(({ path }) => isLoadedMod(path)) ?? [];
  const mods = files.flatMap(({ facts }) => facts?.mods ?? []);
  const areAllKnown = files.every(({ facts }) => facts?.mods.length);
  return modsListedIn(status)
    .filter(({ id }) => !OWN_IDS.test(id))
    .flatMap(({ id, version }) => {
      const own = mods.filter((mod) => mod.id === id);
      if (own.length === 0) return areAllKnown ? `${id} is not in the pack` : [];
      return version &&
        own.every((mod) => mod.version !== version && /^\d/.test(mod.version) && mod.version !== '0.0NONE')
        ? `${id} is ${version} there and ${own[0]?.version} in the pack`
        : [];
    });
}

async function compare(gathered: Gathered): Promise<string[]> {
  const {
    game: { server = '' },
    version,
  } = gathered;
  const address = parseGameAddress(server);
  const status = address && (await readStatus(address, TIMEOUT_MS));
  if (!address || !status)
    return address ? [`The game server ${server} is not answering now, so it was not compared.`] : [];
  // A proxy names a range, or itself, and so says nothing.
  const name = status.version?.name ?? '';
  const [named, ...more] = /\dx|\.x|velocity|bungee|waterfall/i.test(name)
    ? []
    : (name.match(/\b\d+\.\d+(\.\d+)?\b/g) ?? []);
  const mods = modDifferences(status, gathered);
  const isOpen = (await checksSignIns(address, Math.max(status.version?.protocol ?? 0, 47))) === false;
  return [
    version &&
      named &&
      more.length === 0 &&
      named !== version &&
      `The game server ${server} runs Minecraft ${named}, and players get ${version}. Update the server, or change "version" or the pack.`,
    isOpen &&
      `The game server ${server} does not check sign-ins, so anyone can join under any name. Set online-mode=true in its server.properties; "ashgate server" prints the rest.`,
    mods.length > 0 &&
      `The game server ${server} has other mods: ${mods.slice(0, 20).join('; ')}. Run "ashgate server", then restart it.`,
  ].filter((text) => typeof text === 'string' && text !== '') as string[];
}

export async function compareGameServers(games: Gathered[]): Promise<Finding[]> {
  const texts: string[] = [];
  // One after the other, since proxies limit connections from one address.
  for (const game of games) texts.push(...(await compare(game)));
  return texts.map(warning);
}
