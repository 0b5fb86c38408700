import type { Clock } from '../async/clock';
import { pause } from '../async/waiting';

const FAULTS_TO_DEMOTE = 3;
const FIRST_GAP_MS = 50;
const MAX_GAP_MS = 3000;
const BUSY_PAUSE_MS = 1000;
/** How long a host may answer nothing but "too many requests", and the longest pause that it may ask for. */
const BUSY_PATIENCE_MS = 30_000;
const MAX_PAUSE_MS = 120_000;

/** What one install has learned about a download host: whether it works, and how fast it may be asked. */
export class Host {
  /** Rises with every chunk received, so that a request can tell whether others made progress meanwhile. */
  activity = 0;
  private faultsInARow = 0;
  private gapMs = 0;
  private nextTurn = 0;
  private slowedAt = -Infinity;
  private busySince: number | undefined;

  constructor(private readonly clock: Clock) {}

  get isFailing(): boolean {
    return this.faultsInARow >= FAULTS_TO_DEMOTE;
  }

  async waitForTurn(signal: AbortSignal): Promise<void> {
    const { clock } = this;
    while (!this.isFailing && clock.now() < this.nextTurn) await pause(clock, this.nextTurn - clock.now(), signal);
    if (this.gapMs > 0) this.nextTurn = clock.now() + this.gapMs;
  }

  succeeded(): void {
    this.faultsInARow = 0;
    this.busySince = undefined;
    this.gapMs = this.gapMs < 2 ? 0 : this.gapMs * (this.gapMs > 500 ? 0.9 : 0.995);
  }

  failed(isCertain: boolean): void {
    this.faultsInARow += isCertain ? FAULTS_TO_DEMOTE : 1;
  }

  /** After "too many requests" to one that was sent at `sentAt`. False when waiting is no use. */
  slowDown(sentAt: number, pauseMs = BUSY_PAUSE_MS): boolean {
    const now = this.clock.now();
    this.busySince ??= now;
    if (pauseMs > MAX_PAUSE_MS || now - this.busySince > BUSY_PATIENCE_MS || this.isFailing) return false;
    // A burst that was refused together counts once.
    if (sentAt > this.slowedAt) {
      this.gapMs = Math.min(Math.max(this.gapMs * 1.5, FIRST_GAP_MS), MAX_GAP_MS);
      this.slowedAt = now;
    }
    this.nextTurn = Math.max(this.nextTurn, now + pauseMs);
    return true;
  }
}
