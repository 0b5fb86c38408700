import type { SrvRecord } from 'node:dns';
import { Resolver } from 'node:dns/promises';
import { isIP } from 'node:net';
import { type GameAddress, parseGameAddress } from '../../shared/address';
import { errorCode } from '../log/error-code';

export const DEFAULT_PORT = 25565;

/** Only these say that there is no record. Anything else is no answer. */
const NO_RECORD = ['ENOTFOUND', 'ENODATA'];
const TRIES = 3;

function askDns(name: string): Promise<SrvRecord[]> {
  return new Resolver({ timeout: 1200, tries: 1 }).resolveSrv(name);
}

/** Where the game would connect: the SRV record for a name on the default port, else the address itself. */
export async function resolveSrv(address: GameAddress, lookUp = askDns): Promise<GameAddress> {
  const { host, port = DEFAULT_PORT } = address;
  if (port !== DEFAULT_PORT || isIP(host) || host === 'localhost') return address;
  const ask = (triesLeft: number): Promise<SrvRecord[]> =>
    lookUp(`_minecraft._tcp.${host}`).catch((error: unknown) =>
      triesLeft > 1 && !NO_RECORD.includes(errorCode(error) ?? '') ? ask(triesLeft - 1) : [],
    );
  const records = await ask(TRIES);
  const [best] = records.toSorted((a, b) => a.priority - b.priority || b.weight - a.weight);
  return (best && parseGameAddress(`${best.name}:${best.port}`)) ?? address;
}
