/** Work of a higher rank stops that of a lower one. Any other waits its turn. */
const RANKS = { background: 0, dialog: 1, player: 2 };

interface Holder {
  rank: number;
  controller: AbortController;
  ended: Promise<unknown>;
}

/** One writer at a time in the game folder. */
export class FolderLock {
  private holder: Holder | undefined;

  async hold<T>(who: keyof typeof RANKS, work: (signal: AbortSignal) => Promise<T>, outer?: AbortSignal): Promise<T> {
    const rank = RANKS[who];
    while (this.holder) {
      if (this.holder.rank < rank) this.holder.controller.abort();
      await this.holder.ended;
    }
    outer?.throwIfAborted();
    const controller = new AbortController();
    const signal = outer ? AbortSignal.any([outer, controller.signal]) : controller.signal;
    const result = work(signal).finally(() => (this.holder = undefined));
    this.holder = { rank, controller, ended: result.catch(() => {}) };
    return result;
  }
}
