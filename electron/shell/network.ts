import type { LookupFunction } from 'node:net';
import type { Readable } from 'node:stream';
import { app, type Session, session } from 'electron';
import type { ProxyChoice } from '../../shared/view';
import { lazy } from '../../core/async/lazy';
import { networkFailure } from '../../core/net/network-failure';
import { parseProxyAddress, type ProxyControl, type ProxyLogin, type ProxyServer } from '../../core/net/proxy';
import type { Transport, TransportReply, TransportRequest } from '../../core/net/transport';
import { sendThroughChromium, userAgent } from './chromium-transport';

/**
 * Chromium's network stack, so that the system's proxy and certificates apply. Its session is its own, in memory, and
 * apart from the window's. Bulk downloads that need neither take a faster way.
 */
export class Network implements ProxyControl {
  private login = (): Promise<ProxyLogin | undefined> => Promise.resolve(undefined);
  private mode: ProxyChoice['mode'] = 'system';
  private proxySet: Promise<unknown> = Promise.resolve();
  /** By origin. */
  private readonly goesDirect = new Map<string, Promise<boolean>>();

  private readonly session = lazy(async (): Promise<Session> => {
    // Left alone, Electron shows the player's first client certificate to any host that asks.
    app.on('select-client-certificate', (event, _contents, _url, _certificates, choose) => {
      event.preventDefault();
      choose();
    });
    await app.whenReady();
    return session.fromPartition('network', { cache: false });
  });

  private readonly direct = lazy(async () =>
    (await import('../../core/net/direct-transport')).directTransport(this.lookUp, userAgent()),
  );

  readonly transport: Transport = async (request) => {
    await this.proxySet;
    const reply = request.isBulk ? await this.tryDirect(request) : undefined;
    return reply ?? sendThroughChromium(request, await this.session(), this.login);
  };

  use({ mode, address }: ProxyChoice, login: () => Promise<ProxyLogin | undefined>): void {
    this.login = login;
    if (mode === 'system' && this.mode === 'system') return;
    this.mode = mode;
    this.goesDirect.clear();
    this.proxySet = this.proxySet.then(this.session).then(async (own) => {
      await own.setProxy(mode === 'manual' ? { proxyRules: address } : { mode: mode === 'none' ? 'direct' : 'system' });
      await own.clearAuthCache();
    });
  }

  async serverFor(url: string): Promise<ProxyServer | undefined> {
    await this.proxySet;
    const [, kind = '', place] = /^(\w+) ([^;]+)/.exec(await (await this.session()).resolveProxy(url)) ?? [];
    return place ? parseProxyAddress(`${kind.startsWith('SOCKS') ? 'socks5://' : ''}${place}`) : undefined;
  }

  private async tryDirect(request: TransportRequest): Promise<TransportReply | undefined> {
    const { origin } = new URL(request.url);
    if (!this.goesDirect.has(origin))
      this.goesDirect.set(
        origin,
        this.serverFor(origin).then((proxy) => !proxy),
      );
    if (!(await this.goesDirect.get(origin))) return undefined;
    try {
      const reply = await (await this.direct())(request);
      if (!reply.headers['content-encoding']) return reply;
      (reply.body as Readable).destroy();
    } catch (error) {
      // The system may trust a certificate that Node does not, such as a virus scanner's.
      if (networkFailure(error, '').failure.code !== 'certificate') throw error;
    }
    this.goesDirect.set(origin, Promise.resolve(false));
    return undefined;
  }

  /** Names are still Chromium's to resolve, with its cache and its rules. */
  private readonly lookUp: LookupFunction = (host, { all }, done) =>
    void this.session()
      .then((own) => own.resolveHost(host))
      .then(
        ({ endpoints }) => {
          const found = endpoints.map(({ address, family }) => ({ address, family: family === 'ipv6' ? 6 : 4 }));
          done(null, all ? found : (found[0]?.address ?? ''), found[0]?.family);
        },
        (error: Error) => done(error, ''),
      );
}
