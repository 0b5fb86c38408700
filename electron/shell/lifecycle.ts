import { app, BrowserWindow, Menu } from 'electron';

interface Life {
  showWindow(): void;
  /** Finishes what must not be cut off. */
  settle(): Promise<void>;
  /** True while a native call hangs, which would keep the process alive for ever. */
  isStuck(): boolean;
}

/** One window while the app runs, and an orderly end once it is closed. */
export function runApp(life: Life): void {
  // Building the default menu costs start-up time; ours is set once the first screen is there.
  Menu.setApplicationMenu(null);
  const show = (): void => void app.whenReady().then(() => life.showWindow());
  app.on('second-instance', show);
  show();

  const end = async (): Promise<void> => {
    await life.settle();
    // The player may have opened the app again while it was waiting.
    if (BrowserWindow.getAllWindows().length > 0) return;
    if (life.isStuck()) process.kill(process.pid, 'SIGKILL');
    app.exit(0);
  };
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    event.preventDefault();
    void end();
  });
}
