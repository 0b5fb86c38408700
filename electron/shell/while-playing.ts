import { app } from 'electron';
import type { GameState, Preferences } from '../../shared/view';
import type { AppWindow } from './window';

/** Moves the window out of the way of a game that it started, and brings it back after a crash. */
export class WhilePlaying {
  /** The window is closed, and the app only waits for the game to end. */
  isWaiting = false;
  private last: GameState['state'] = 'idle';
  private hasLeft = false;

  constructor(
    private readonly window: AppWindow,
    private readonly show: () => void,
  ) {}

  follow({ state }: GameState, { whilePlaying = 'stay' }: Preferences): void {
    const { last } = this;
    this.last = state;
    if (state === last) return;
    if (state === 'running' && last !== 'idle' && whilePlaying !== 'stay') {
      [this.hasLeft, this.isWaiting] = [true, whilePlaying === 'close'];
      return this.window.leave(whilePlaying);
    }
    if (last !== 'running') return;
    if (state === 'idle' && this.isWaiting && !this.window.isOpen) app.quit();
    else if (state === 'crashed' || this.hasLeft) this.show();
    [this.hasLeft, this.isWaiting] = [false, false];
  }
}
