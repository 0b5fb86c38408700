import { paintLastScreen } from './last-screen';
import { bridge } from './state/bridge';

/** For a window that is hidden, and so draws no frame. */
const FRAME_WAIT_MS = 100;

const loadApp = (): void => void import('./main');

let hasBegun = false;
bridge.onSnapshot((snapshot) => {
  if (hasBegun) return;
  hasBegun = true;
  document.documentElement.lang = snapshot.language;
  if (!paintLastScreen(document.getElementById('root') as HTMLElement, snapshot)) return loadApp();
  requestAnimationFrame(() => setTimeout(loadApp));
  setTimeout(loadApp, FRAME_WAIT_MS);
});
