import { hostOf } from '../../shared/address';
import { Failed, type FailureCode } from '../../shared/failure';
import type { Clock } from '../async/clock';
import { pause } from '../async/waiting';
import { Host } from './host';

const HOST_FAULTS: FailureCode[] = ['unreachable', 'timeout', 'serverError', 'serverBusy'];
const LASTING_FAULTS: FailureCode[] = ['hostNotFound', 'certificate', 'proxy', 'proxyLogin'];
/** A mirror that redirects picks another node each time. */
const NODE_TRIES = 25;
const LINE_TRIES = 8;
/** For a host that delivers other files meanwhile. */
const FLAKY_TRIES = 4;
const PLAIN_TRIES = 2;
/** A line that has worked is given this long to come back, and no file waits longer while nothing arrives at all. */
const OUTAGE_MS = 25_000;
const STEP_MS = 250;

export interface Attempt<T> {
  /** `onBytes` takes how much of the whole is there. */
  (source: string, onBytes: (received: number) => void, mayBeQueued: () => boolean): Promise<T>;
}

interface Source {
  url: string;
  host: Host;
  tries: number;
  failure?: Failed;
  isSpent?: boolean;
}

/** Decides which source is asked for something, when, and how often. */
export class Retries {
  private readonly hosts = new Map<string, Host>();
  private lastByteAt: number | undefined;

  constructor(private readonly clock: Clock) {}

  /** Goes on for as long as there is progress. The first source's fault is the one reported. */
  async run<T>(urls: string[], signal: AbortSignal, attempt: Attempt<T>): Promise<T> {
    const sources = urls.map((url): Source => ({ url, host: this.hostOf(url), tries: 0 }));
    const beganAt = this.clock.now();
    let most = 0;
    let mayStartOver = true;

    for (let source = this.next(sources); source; source = this.next(sources)) {
      const { host } = source;
      if (source.tries > 1 && !this.isNodeFault(source))
        await pause(this.clock, Math.min(STEP_MS * 2 ** (source.tries - 2), 4000), signal);
      await host.waitForTurn(signal);
      const [sentAt, mostBefore, activityBefore] = [this.clock.now(), most, host.activity];
      let seen = host.activity;
      const onBytes = (received: number): void => {
        host.activity++;
        this.lastByteAt = this.clock.now();
        most = Math.max(most, received);
      };
      // On a slow line a request can wait long for a free connection. That is no fault while its host is delivering.
      const mayBeQueued = (): boolean => seen < (seen = host.activity);
      try {
        const result = await attempt(source.url, onBytes, mayBeQueued);
        host.succeeded();
        return result;
      } catch (error) {
        if (!(error instanceof Failed) || error.failure.code === 'cancelled') throw error;
        const { code, retryAfterMs } = error.failure;
        source.failure = error;
        // What had arrived was thrown away, so growing again is progress. Only once, or it could go on for ever.
        if (code === 'badDownload' && mayStartOver) [most, mayStartOver] = [0, false];
        const isThrottled = code === 'serverBusy' || retryAfterMs !== undefined;
        if (isThrottled && host.slowDown(sentAt, retryAfterMs)) continue;
        if (HOST_FAULTS.includes(code) && most > mostBefore) source.tries = 0;
        else this.countFault(source, sources, { isThrottled, isSilent: host.activity === activityBefore, beganAt });
      }
    }
    throw sources.find(({ failure }) => failure)?.failure ?? new Failed('unexpected');
  }

  private countFault(
    source: Source,
    all: Source[],
    facts: { isThrottled: boolean; isSilent: boolean; beganAt: number },
  ): void {
    const { host, failure } = source;
    const code = failure?.failure.code ?? 'unexpected';
    const quietMs = this.clock.now() - Math.max(this.lastByteAt ?? 0, facts.beganAt);
    source.tries++;
    if (this.isNodeFault(source)) {
      source.isSpent = source.tries >= NODE_TRIES || quietMs > OUTAGE_MS;
      return;
    }
    const isLasting = LASTING_FAULTS.includes(code);
    if (!isLasting && !HOST_FAULTS.includes(code)) {
      source.isSpent = code !== 'badDownload' || source.tries >= PLAIN_TRIES;
      return;
    }
    const isCertain = facts.isThrottled || (facts.isSilent && (isLasting || code === 'timeout'));
    host.failed(isCertain);
    // A broken connection to a host that has delivered is most likely the player's line, which comes back.
    const lineMayReturn = host.activity > 0 && failure?.failure.status === undefined;
    const tries = isCertain ? 1 : host.isFailing || host.activity === 0 ? PLAIN_TRIES : FLAKY_TRIES;
    source.isSpent = quietMs > OUTAGE_MS || source.tries >= (lineMayReturn ? LINE_TRIES : tries);
    if (isCertain) for (const other of all) if (other !== source && other.host === host) other.isSpent = true;
  }

  private isNodeFault({ url, failure }: Source): boolean {
    const host = failure?.failure.host;
    return host !== undefined && URL.canParse(url) && host !== hostOf(url);
  }

  /** Every source gets its turn before any gets a second one, except that a mirror is asked for another node at once. */
  private next(sources: Source[]): Source | undefined {
    const rank = (source: Source): number =>
      (this.isNodeFault(source) ? Math.floor(source.tries / 3) : source.tries) * 2 + Number(source.host.isFailing);
    return sources.filter(({ isSpent }) => !isSpent).sort((a, b) => rank(a) - rank(b))[0];
  }

  private hostOf(url: string): Host {
    const origin = url.split('/', 3).join('/');
    const host = this.hosts.get(origin) ?? new Host(this.clock);
    this.hosts.set(origin, host);
    return host;
  }
}
