import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { loadLanguage } from '../shared/load-language';
import type { Snapshot } from '../shared/view';
import { App } from './app';
import { ignoreSecondClicks } from './double-click';
import { keepFocus } from './keep-focus';
import { bridge } from './state/bridge';
import type { Language } from './state/translation';

const root = createRoot(document.getElementById('root') as HTMLElement);
let latest: Snapshot;
let language: Language | undefined;

function render(): void {
  const shown = language;
  if (!shown) return;
  flushSync(() => root.render(<App snapshot={latest} language={shown} />));
}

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
ignoreSecondClicks();
keepFocus();
window.addEventListener('online', () => void bridge.networkRestored());
