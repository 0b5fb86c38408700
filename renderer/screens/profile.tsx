import { type JSX, type ReactNode, useState } from 'react';
import type { AccountView, AppView } from '../../shared/view';
import { Character } from '../character/character';
import { useTexture } from '../character/textures';
import { Button } from '../components/button';
import { Callout, FailureAlert, FailureText } from '../components/feedback';
import { Notices } from '../components/notices';
import { ModsDialog } from '../dialogs/mods';
import { SkinDialog } from '../dialogs/skin';
import { useTranslate } from '../state/translation';
import { useDrop } from '../state/use-drop';
import { usePlay } from '../state/use-play';
import { AccountCard } from './account-card';
import { ConnectionTrouble } from './connection-state';
import { GameTrouble, Maintenance } from './game-trouble';
import { PlayControls } from './play-controls';

interface Props {
  view: AppView;
  account: AccountView;
  onSignInAgain: () => void;
  /** Further notices. */
  children: ReactNode;
}

export function ProfileScreen({ view, account, onSignInAgain, children }: Props): JSX.Element {
  const t = useTranslate();
  const { name, look } = account;
  const skin = useTexture('skin', look?.skin);
  const cape = useTexture('cape', look?.cape);
  const game = view.games.find((candidate) => candidate.id === view.chosenGameId);
  const hasServer = Boolean(game?.server);
  const play = usePlay(view.game);

  const [dialog, setDialog] = useState<{ name: 'skin' | 'mods'; dropped: File[] }>();
  const close = (): void => setDialog(undefined);
  useDrop(({ files: [...dropped] }) => {
    const [first] = dropped;
    if (first && !dialog)
      setDialog({ name: first.type.startsWith('image/') || /\.png$/i.test(first.name) ? 'skin' : 'mods', dropped });
    return Boolean(first);
  });

  return (
    <>
      <AccountCard
        account={account}
        server={view.servers.find(({ key }) => key === account.serverKey)}
        hasGameServer={hasServer}
      />
      {game && (
        <PlayControls view={view} chosen={game} play={play} onMods={() => setDialog({ name: 'mods', dropped: [] })} />
      )}
      <Notices view={view}>
        {children}
        {look?.fault && (
          <Callout tone="warning" role="note">
            <FailureText failure={look.fault} />
          </Callout>
        )}
        {game?.maintenance && <Maintenance key={game.maintenance.until} {...game.maintenance} />}
        <ConnectionTrouble key={String(play.isFree)} connection={account.connection} onSignInAgain={onSignInAgain} />
        <FailureAlert failure={play.failure} />
        <GameTrouble game={view.game} play={play} hasServer={hasServer} />
      </Notices>
      <div className="stage">
        <Character
          skin={skin}
          cape={cape}
          slim={Boolean(look?.skin && look.slim)}
          label={t('profile.character', { name })}
        />
        <Button className="pill" onClick={() => setDialog({ name: 'skin', dropped: [] })}>
          {t('profile.changeSkin')}
        </Button>
      </div>
      {dialog?.name === 'skin' && <SkinDialog account={account} dropped={dialog.dropped[0]} onClose={close} />}
      {dialog?.name === 'mods' && game && (
        <ModsDialog
          game={game}
          dropped={dialog.dropped}
          onRepair={play.isFree ? play.repair : undefined}
          onClose={close}
        />
      )}
    </>
  );
}
