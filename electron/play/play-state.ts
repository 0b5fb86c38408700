import type { GameState, PackReport } from '../../shared/view';
import { untilAborted } from '../../core/async/waiting';
import type { Tasks } from '../../core/async/tasks';

/** Where Play stands. Small, because the first screen shows it before the rest of the game's code is loaded. */
export class PlayState {
  private state: GameState = { state: 'idle' };
  /** The account that Play was last pressed for. */
  private playerId: string | undefined;
  private shownId: string | undefined;
  private readonly waiting: (() => void)[] = [];
  packReport: PackReport | undefined;

  constructor(
    private readonly tasks: Tasks,
    private readonly onChange: () => void,
  ) {}

  get current(): GameState {
    return this.state;
  }

  set(state: GameState): void {
    this.state = state;
    for (const tell of this.waiting.splice(0)) tell();
    this.onChange();
  }

  nextChange(signal: AbortSignal): Promise<void> {
    return untilAborted(signal, new Promise((resolve) => this.waiting.push(resolve)));
  }

  begin(): void {
    this.packReport = undefined;
    this.set({ state: 'checking' });
  }

  get isAtWork(): boolean {
    return !['idle', 'failed', 'crashed', 'running'].includes(this.state.state);
  }

  report(report: PackReport | undefined): void {
    this.packReport = report;
    this.onChange();
  }

  /** What was said about one game, and the cure offered for it, must not stand under another. */
  forgetOutcome(): void {
    this.report(undefined);
    this.dismiss();
  }

  dismiss(): void {
    if (['failed', 'crashed'].includes(this.state.state)) this.set({ state: 'idle' });
  }

  run(playerId: string | undefined, play: (signal: AbortSignal) => Promise<void>): Promise<void> {
    return this.tasks.run('play', async (signal) => {
      this.playerId = playerId;
      // Its login would throw the game off the server.
      await this.tasks.cancel('testConnection');
      await play(signal);
    });
  }

  /** The game must not start as an account that the player has left. The install continues at the next Play. */
  follow(activeId: string | undefined): void {
    const hasLeft = this.shownId !== undefined && this.shownId !== activeId;
    this.shownId = activeId;
    if (hasLeft) this.dismiss();
    if (!this.playerId || this.playerId === activeId) return;
    this.playerId = undefined;
    void this.tasks.cancel('play');
  }
}
