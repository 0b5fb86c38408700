import { type JSX, useState } from 'react';
import type { AppView, GameView } from '../../shared/view';
import { Button } from '../components/button';
import { Choices } from '../components/form';
import { ModsDialog } from '../dialogs/mods';
import { VersionDialog } from '../dialogs/version';
import { useTranslate } from '../state/translation';
import type { Play } from '../state/use-play';
import { GameServerCard } from './game-server-card';
import { GameActivity } from './game-status';

export function PlayControls({ view, chosen, play }: { view: AppView; chosen: GameView; play: Play }): JSX.Element {
  const t = useTranslate();
  const { games, preferences, game } = view;
  const [dialog, setDialog] = useState<'version' | 'mods'>();
  const close = (): void => setDialog(undefined);
  return (
    <div className="stack play">
      {games.length > 1 && (
        <Choices
          label={t('play.game')}
          options={games.map(({ id, name }) => ({ value: id, label: name }))}
          value={chosen.id}
          disabled={!play.isFree}
          onChoose={play.choose}
        />
      )}
      {chosen.server && <GameServerCard key={chosen.server} address={chosen.server} />}
      <div className="row spread release">
        <span className="muted">{chosen.release ?? t(chosen.hasPack ? 'play.pack' : 'play.latest')}</span>
        {chosen.isOpen && (
          <Button look="link" disabled={!play.isFree} onClick={() => setDialog('version')}>
            {t('play.changeVersion')}
          </Button>
        )}
        {chosen.hasPack && (
          <Button look="link" onClick={() => setDialog('mods')}>
            {t('mods.title')}
          </Button>
        )}
      </div>
      {/* Not `disabled`, which would drop the keyboard's focus while the game starts. */}
      <Button
        look="primary"
        className="large"
        aria-disabled={!play.isFree}
        onClick={() => play.isFree && play.start(true)}
      >
        {t('play.play')}
      </Button>
      <div className="activity">
        <GameActivity game={game} />
      </div>
      {dialog === 'version' && <VersionDialog current={preferences.gameVersion} onClose={close} />}
      {dialog === 'mods' && <ModsDialog onRepair={play.isFree ? play.repair : undefined} onClose={close} />}
    </div>
  );
}
