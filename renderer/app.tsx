import { type JSX, useLayoutEffect } from 'react';
import type { Snapshot } from '../shared/view';
import { Backdrop } from './components/backdrop';
import { BrokenScreen } from './screens/broken';
import { Home } from './screens/home';
import { type Language, LanguageContext } from './state/translation';
import { accentProperties } from './styles/accent';

export function App({ snapshot, language }: { snapshot: Snapshot; language: Language }): JSX.Element {
  const community = 'community' in snapshot ? snapshot.community : undefined;
  useLayoutEffect(() => {
    document.documentElement.lang = language.tag;
    document.title = community?.name ?? 'Ashgate';
  }, [language.tag, community?.name]);

  return (
    <LanguageContext value={language}>
      <div className="app" style={accentProperties(community?.accent)}>
        <Backdrop picture={community?.backgroundUrl} />
        {'community' in snapshot ? <Home view={snapshot} /> : <BrokenScreen view={snapshot} />}
      </div>
    </LanguageContext>
  );
}
