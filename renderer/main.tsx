import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { bridge } from './state/bridge';

const root = createRoot(document.getElementById('root') as HTMLElement);
bridge.onSnapshot((snapshot) => flushSync(() => root.render(<App snapshot={snapshot} />)));
window.addEventListener('online', () => void bridge.networkRestored());
