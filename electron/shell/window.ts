import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app, BrowserWindow, nativeImage, screen, type WebFrameMain } from 'electron';
import { SNAPSHOT_CHANNEL } from '../../shared/commands';
import type { Snapshot } from '../../shared/view';
import type { Community } from '../../core/community/schema';
import type { Log } from '../log/log';
import type { WindowPlace } from '../storage/records';
import { lockDown } from './lock-down';
import { setApplicationMenu, showContextMenu } from './menus';
import { DEFAULT_SIZE, fitOnScreen, MIN_SIZE } from './window-place';

// The page's own background, so that nothing flashes before it is drawn.
const BACKGROUND = '#14121c';
const MIN_RELOAD_GAP_MS = 2000;
const pageFolder = (): string => path.join(app.getAppPath(), 'dist', 'renderer');
const ANYWHERE = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };

export interface WindowContent {
  brand: () => Pick<Community, 'name' | 'icon' | 'background'>;
  snapshot(): Snapshot;
  place?(): WindowPlace | undefined;
  onPlace?(place: WindowPlace): void;
  /** The player has been at another window, and is back. */
  onReturn?(): void;
  log: Log;
}

/** The one window, and the snapshots sent to it. */
export class AppWindow {
  readonly firstShown: Promise<void>;
  private markShown = (): void => {};
  private window: BrowserWindow | undefined;
  private content: WindowContent | undefined;
  private isStale = false;
  private menuLanguage: string | undefined;
  private iconUrl: string | undefined;

  constructor(private readonly devServer?: string) {
    this.firstShown = new Promise((resolve) => (this.markShown = resolve));
  }

  /** Opens the window, or brings it forward. */
  show(content: WindowContent): void {
    this.content = content;
    if (!this.window) return this.open(content);
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
    this.window.focus();
  }

  get isOpen(): boolean {
    return this.window !== undefined;
  }

  leave(how: 'minimize' | 'close'): void {
    this.window?.[how]();
  }

  isOwnPage(frame: WebFrameMain | null): boolean {
    return frame !== null && frame === this.window?.webContents.mainFrame;
  }

  /** Many changes in one turn make one snapshot. */
  readonly publishSoon = (): void => {
    if (!this.isStale) setImmediate(() => this.publishNow());
    this.isStale = true;
  };

  publishNow(): void {
    const wasStale = this.isStale;
    this.isStale = false;
    if (!wasStale || !this.window || !this.content || this.window.webContents.isCrashed()) return;
    const snapshot = this.content.snapshot();
    this.window.webContents.send(SNAPSHOT_CHANNEL, snapshot);
    if (this.menuLanguage) this.dress(this.window, this.content, snapshot);
  }

  /** The menu, title and icon follow the snapshot. */
  private dress(window: BrowserWindow, { brand }: WindowContent, snapshot: Snapshot): void {
    if (snapshot.language !== this.menuLanguage) void setApplicationMenu(snapshot.language);
    this.menuLanguage = snapshot.language;
    if (window.getTitle() !== brand().name) window.setTitle(brand().name);

    const iconUrl = ('community' in snapshot && snapshot.community.iconUrl) || '';
    if (iconUrl === this.iconUrl || process.platform === 'darwin') return;
    this.iconUrl = iconUrl;
    const image = nativeImage.createFromPath(brand().icon ?? path.join(pageFolder(), 'icon.png'));
    if (!image.isEmpty()) window.setIcon(image.resize({ width: 128 }));
  }

  private open(content: WindowContent): void {
    const { brand, log } = content;
    const folder = pageFolder();
    const place = content.place?.();
    const { workArea } = place ? screen.getDisplayMatching(fitOnScreen(place, ANYWHERE)) : screen.getPrimaryDisplay();
    const centred = {
      ...DEFAULT_SIZE,
      x: workArea.x + (workArea.width - DEFAULT_SIZE.width) / 2,
      y: workArea.y + (workArea.height - DEFAULT_SIZE.height) / 2,
    };

    const window = (this.window = new BrowserWindow({
      ...fitOnScreen(place ?? centred, workArea),
      minWidth: Math.min(MIN_SIZE.width, workArea.width),
      minHeight: Math.min(MIN_SIZE.height, workArea.height),
      title: brand().name,
      autoHideMenuBar: true,
      backgroundColor: BACKGROUND,
      webPreferences: {
        preload: path.join(app.getAppPath(), 'dist', 'preload', 'preload.cjs'),
        sandbox: true,
        contextIsolation: true,
        spellcheck: false,
      },
    }));
    const contents = window.webContents;
    const load = (): void => {
      // Not `loadFile`, which leaves a `%` in the path as it is.
      window
        .loadURL(this.devServer ?? pathToFileURL(path.join(folder, 'index.html')).href)
        .catch((error: unknown) => log('The page did not load', error));
    };
    lockDown(contents, { folder, files: () => [brand().icon, brand().background], devServer: this.devServer });
    load();
    if (place?.maximized) window.maximize();

    let lastCrash = 0;
    contents.on('render-process-gone', (_, { reason }) => {
      log(`The page ended (${reason})`);
      setTimeout(
        () => window.isDestroyed() || load(),
        Date.now() - lastCrash < 2 * MIN_RELOAD_GAP_MS ? MIN_RELOAD_GAP_MS : 0,
      );
      lastCrash = Date.now();
    });
    contents.on('context-menu', (_, params) => void showContextMenu(content.snapshot().language, params));
    contents.once('did-finish-load', () => setTimeout(() => this.finishOpening(window), 100));
    window.once('blur', () => window.on('focus', () => content.onReturn?.()));
    window.on('page-title-updated', (event) => event.preventDefault());
    window.on('close', () => content.onPlace?.({ ...window.getNormalBounds(), maximized: window.isMaximized() }));
    window.on('closed', () => (this.window = undefined));
  }

  /** What the first screen does not need. */
  private finishOpening(window: BrowserWindow): void {
    if (window.isDestroyed() || !this.content) return;
    this.iconUrl = undefined;
    this.dress(window, this.content, this.content.snapshot());
    this.markShown();
  }
}
