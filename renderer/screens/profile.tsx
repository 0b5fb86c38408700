import { type JSX, type ReactNode, useState } from 'react';
import { hostOf } from '../../shared/address';
import type { AccountView, AppView } from '../../shared/view';
import { Character } from '../character/character';
import { useTexture } from '../character/textures';
import { Button, CopyButton } from '../components/button';
import { Callout, FailureAlert, FailureText } from '../components/feedback';
import { ScreenHeading } from '../components/heading';
import { Notices } from '../components/notices';
import { ConnectionTestDialog } from '../dialogs/connection-test';
import { SignOutEverywhereDialog } from '../dialogs/sign-out-everywhere';
import { SkinDialog } from '../dialogs/skin';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useDrop } from '../state/use-drop';
import { usePlay } from '../state/use-play';
import { ConnectionState, ConnectionTrouble } from './connection-state';
import { GameTrouble } from './game-status';
import { PlayControls } from './play-controls';

type OpenDialog = 'signOutEverywhere' | 'test' | { skinFile: File | undefined };

interface Props {
  view: AppView;
  account: AccountView;
  onSignInAgain: () => void;
  /** Further notices. */
  children: ReactNode;
}

export function ProfileScreen({ view, account, onSignInAgain, children }: Props): JSX.Element {
  const t = useTranslate();
  const { id, name, look, serverName, host, signOutPage } = account;
  const uuid = account.uuid.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const skin = useTexture('skin', look?.skin);
  const cape = useTexture('cape', look?.cape);
  const server = view.servers.find(({ key }) => key === account.serverKey);
  const game = view.games.find((candidate) => candidate.id === view.chosenGameId);
  const gameServer = game?.server;
  const play = usePlay(view.game);

  const [dialog, setDialog] = useState<OpenDialog>();
  const close = (): void => setDialog(undefined);
  const [wasSentToPage, setWasSentToPage] = useState(false);
  const signOutEverywhere = (): void => {
    if (!signOutPage) return setDialog('signOutEverywhere');
    setWasSentToPage(true);
    void bridge.openLink({ url: signOutPage });
  };
  useDrop(({ files: [skinFile] }) => {
    if (skinFile && !dialog) setDialog({ skinFile });
    return Boolean(skinFile);
  });

  return (
    <>
      <section className="panel stack">
        <div>
          <ScreenHeading>{name}</ScreenHeading>
          <p className="muted one-line">
            {serverName === host || account.provider === 'microsoft' ? serverName : `${serverName} · ${host}`}
          </p>
          <ConnectionState connection={account.connection} onTest={() => setDialog('test')} />
        </div>
        {game && <PlayControls view={view} chosen={game} play={play} />}
        <div className="quiet">
          <div className="uuid">
            <code>{uuid}</code>
            <CopyButton icon="copy" copy={() => bridge.copyText({ text: uuid })}>
              {t('profile.copyUuid')}
            </CopyButton>
          </div>
          <div className="row">
            <Button look="link" onClick={() => void bridge.signOut({ id })}>
              {t('profile.signOut')}
            </Button>
            <Button look="link" onClick={signOutEverywhere}>
              {t('profile.signOutEverywhere')}
            </Button>
          </div>
        </div>
      </section>
      <Notices view={view}>
        {children}
        <FailureAlert failure={play.failure} />
        <GameTrouble game={view.game} play={play} hasServer={Boolean(gameServer)} />
        <ConnectionTrouble connection={account.connection} onSignInAgain={onSignInAgain} />
        {look?.fault && (
          <Callout tone="warning" role="note">
            <FailureText failure={look.fault} />
          </Callout>
        )}
        {signOutPage && wasSentToPage && (
          <Callout tone="warning" role="status">
            <p>{t('profile.signOutOnPage', { host: hostOf(signOutPage) })}</p>
          </Callout>
        )}
      </Notices>
      <div className="stage">
        <Character
          skin={skin}
          cape={cape}
          slim={Boolean(look?.skin && look.slim)}
          label={t('profile.character', { name })}
        />
        <Button className="pill" onClick={() => setDialog({ skinFile: undefined })}>
          {t('profile.changeSkin')}
        </Button>
      </div>
      {dialog === 'test' && <ConnectionTestDialog hasGameServer={Boolean(gameServer)} onClose={close} />}
      {dialog === 'signOutEverywhere' && server && (
        <SignOutEverywhereDialog account={account} server={server} onClose={close} />
      )}
      {typeof dialog === 'object' && <SkinDialog account={account} dropped={dialog.skinFile} onClose={close} />}
    </>
  );
}
