import { type JSX, useLayoutEffect } from 'react';
import type { Snapshot } from '../shared/view';
import { Backdrop } from './components/backdrop';
import { BrokenScreen } from './screens/broken';
import { Home } from './screens/home';
import { Language } from './state/translation';
import { accentProperties } from './styles/accent';

export function App({ snapshot }: { snapshot: Snapshot }): JSX.Element {
  const community = 'community' in snapshot ? snapshot.community : undefined;
  useLayoutEffect(() => {
    document.documentElement.lang = snapshot.language;
    document.title = community?.name ?? 'Ashgate';
  }, [snapshot.language, community?.name]);

  return (
    <Language value={snapshot.language}>
      <div className="app" style={accentProperties(community?.accent)}>
        <Backdrop picture={community?.backgroundUrl} />
        {'community' in snapshot ? <Home view={snapshot} /> : <BrokenScreen view={snapshot} />}
      </div>
    </Language>
  );
}
