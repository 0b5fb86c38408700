import { app, BrowserWindow, Menu } from 'electron';
import type { Log } from '../log/log';
import { silenceSpellChecker } from './lock-down';

interface Life {
  showWindow(): void;
  /** Finishes what must not be cut off. */
  settle(): Promise<void>;
  /** True while a native call hangs, which would keep the process alive for ever. */
  isStuck(): boolean;
  /** True while the app is to go on without a window. */
  isWaiting?(): boolean;
  log: Log;
}

let successor: string[] | undefined;

/** Ends the app as closing its window does, and then starts another program. */
export function restartWith(command: string[]): void {
  successor = command;
  app.quit();
}

/** Not `app.relaunch`, whose child may not gain privileges, which an AppImage needs to mount itself. */
async function startSuccessor([program = '', ...args]: string[]): Promise<void> {
  const { startDetached } = await import('../play/launch/start-detached');
  app.releaseSingleInstanceLock();
  await startDetached(program, args);
}

/** One window while the app runs, and an orderly end once it is closed. */
export function runApp(life: Life): void {
  // Building the default menu costs start-up time; ours is set once the first screen is there.
  Menu.setApplicationMenu(null);
  app.on('session-created', silenceSpellChecker);
  const show = (): void => void app.whenReady().then(() => life.showWindow());
  app.on('second-instance', show);
  show();

  const end = async (): Promise<void> => {
    await life.settle();
    // The player may have opened the app again while it was waiting.
    if (BrowserWindow.getAllWindows().length > 0) return;
    if (successor)
      await startSuccessor(successor).catch((error: unknown) => life.log('The update did not start', error));
    if (life.isStuck()) process.kill(process.pid, 'SIGKILL');
    app.exit(0);
  };
  app.on('window-all-closed', () => life.isWaiting?.() || app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void end();
  });
}
