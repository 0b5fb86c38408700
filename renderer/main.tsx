import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { loadLanguage } from '../shared/load-language';
import type { Snapshot } from '../shared/view';
import { App } from './app';
import { bridge } from './state/bridge';
import type { Language } from './state/translation';

const root = createRoot(document.getElementById('root') as HTMLElement);
let latest: Snapshot;
let language: Language | undefined;

const render = (): void => flushSync(() => language && root.render(<App snapshot={latest} language={language} />));

bridge.onSnapshot((snapshot) => {
  latest = snapshot;
  render();
  const tag = snapshot.language;
  if (tag === language?.tag) return;
  void loadLanguage(tag).then((t) => {
    if (tag !== latest.language) return;
    language = { tag, t };
    render();
  });
});
window.addEventListener('online', () => void bridge.networkRestored());
