import { unescape } from 'node:querystring';
import { formatGameAddress, parseGameAddress } from '../../shared/address';
import type { ProxyChoice } from '../../shared/view';

export interface ProxyLogin {
  user: string;
  password: string;
}

export interface ProxyServer {
  isSocks: boolean;
  host: string;
  port: number;
}

/** The part of the network stack that knows about proxies. */
export interface ProxyControl {
  use(choice: ProxyChoice, login: () => Promise<ProxyLogin | undefined>): void;
  /** The proxy that a request to this address would take. */
  serverFor(url: string): Promise<ProxyServer | undefined>;
}

/** A proxy as people copy it: `host:port`, with or without a scheme and a login. */
export function parseProxyAddress(text: string): (ProxyServer & Partial<ProxyLogin> & { address: string }) | undefined {
  const [, scheme = 'http', user, password, place = ''] =
    /^(?:(http|socks5?h?):\/\/)?(?:([^:]*)(?::(.*))?@)?(.*)$/is.exec(text.trim()) ?? [];
  const server = place.includes('://') ? undefined : parseGameAddress(place);
  if (!server?.port) return undefined;
  const isSocks = /^socks/i.test(scheme);
  const address = `${isSocks ? 'socks5' : 'http'}://${formatGameAddress(server)}`;
  return {
    isSocks,
    host: server.host,
    port: server.port,
    address,
    user: user && unescape(user),
    password: password && unescape(password),
  };
}
