import { type JSX, useState } from 'react';
import { parseServerAddress, SERVER_LINK_PREFIX } from '../../shared/address';
import type { AppView } from '../../shared/view';
import { BringOffer } from '../components/bring-offer';
import { Header } from '../components/header';
import { Notices } from '../components/notices';
import { ServerChanged } from '../components/server-changed';
import { AccountsDialog } from '../dialogs/accounts';
import { AddServerDialog } from '../dialogs/add-server';
import { BringDialog } from '../dialogs/bring';
import { SettingsDialog } from '../dialogs/settings';
import { bridge } from '../state/bridge';
import { useDrop } from '../state/use-drop';
import { News } from './news';
import { ProfileScreen } from './profile';
import { SignInScreen } from './sign-in';

type OpenDialog = 'accounts' | 'settings' | 'bring' | { addServer: string | undefined };

/** Decides which screen shows, and holds the dialogs that both screens can open. */
export function Home({ view }: { view: AppView }): JSX.Element {
  const [dialog, setDialog] = useState<OpenDialog>();
  const [wish, setWish] = useState<'addAccount' | 'signInAgain'>();
  const close = (): void => setDialog(undefined);

  const active = view.accounts.find(({ id }) => id === view.activeAccountId);
  const needsSignIn = active?.connection.state === 'needsSignIn';
  const showsProfile = active && !needsSignIn && !wish && view.signIn.step === 'idle';
  const returning = wish === 'signInAgain' || (needsSignIn && !wish) ? active : undefined;

  const switchTo = (id: string): void => {
    close();
    setWish(undefined);
    void bridge.cancel({ task: 'signIn' }).then(() => bridge.switchAccount({ id }));
  };
  const addAccount = (): void => {
    close();
    setWish('addAccount');
  };

  const serverChanged = active && wish !== 'addAccount' && (
    <ServerChanged account={active} chosenKey={view.chosenServerKey} onAdd={addAccount} />
  );

  useDrop((data) => {
    const text = data.getData('text/plain').trim();
    if (!view.community.allowOtherServers || !text.toLowerCase().startsWith(SERVER_LINK_PREFIX)) return false;
    setDialog({ addServer: parseServerAddress(text) ?? text });
    return true;
  });

  return (
    <>
      <Header
        view={view}
        shownAccountId={showsProfile || returning ? active?.id : undefined}
        onSwitch={switchTo}
        onOpen={setDialog}
      />
      <main className={`screen ${showsProfile ? 'home' : ''} ${view.news ? 'with-news' : ''}`}>
        {!showsProfile && <Notices view={view}>{serverChanged}</Notices>}
        {showsProfile ? (
          <ProfileScreen key={active.id} view={view} account={active} onSignInAgain={() => setWish('signInAgain')}>
            {serverChanged}
            {view.offersThings && ['idle', 'failed', 'crashed'].includes(view.game.state) && (
              <BringOffer onOpen={() => setDialog('bring')} />
            )}
          </ProfileScreen>
        ) : (
          <SignInScreen
            key={returning?.id}
            view={view}
            returning={returning}
            onBack={active && wish ? () => setWish(undefined) : undefined}
            onSwitch={switchTo}
            onDone={() => setWish(undefined)}
            onAddServer={() => setDialog({ addServer: undefined })}
          />
        )}
        {view.news && <News items={view.news} state={view.newsState} />}
      </main>
      {dialog === 'accounts' && <AccountsDialog view={view} onSwitch={switchTo} onAdd={addAccount} onClose={close} />}
      {dialog === 'settings' && <SettingsDialog view={view} onBring={() => setDialog('bring')} onClose={close} />}
      {dialog === 'bring' && <BringDialog onClose={close} />}
      {typeof dialog === 'object' && (
        <AddServerDialog key={dialog.addServer} dropped={dialog.addServer} onAdded={addAccount} onClose={close} />
      )}
    </>
  );
}
