import type { SrvRecord } from 'node:dns';
import { Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { type GameAddress, parseGameAddress } from '../../../shared/address';

export const DEFAULT_PORT = 25565;

function askDns(name: string): Promise<SrvRecord[]> {
  return new Resolver({ timeout: 2000, tries: 1 }).resolveSrv(name);
}

/** Where the game would connect: the SRV record for a name on the default port, else the address itself. */
export async function resolveSrv(address: GameAddress, lookUp = askDns): Promise<GameAddress> {
  const { host, port = DEFAULT_PORT } = address;
  if (port !== DEFAULT_PORT || isIP(host) || host === 'localhost') return address;
  const records = await lookUp(`_minecraft._tcp.${host}`).catch(() => []);
  const [best] = records.toSorted((a, b) => a.priority - b.priority || b.weight - a.weight);
  return (best && parseGameAddress(`${best.name}:${best.port}`)) ?? address;
}
