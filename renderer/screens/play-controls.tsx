import { type JSX, useState } from 'react';
import type { AppView, GameView } from '../../shared/view';
import { Button } from '../components/button';
import { FailureAlert } from '../components/feedback';
import { Choices } from '../components/form';
import { ModsDialog } from '../dialogs/mods';
import { VersionDialog } from '../dialogs/version';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { GameStatus } from './game-status';

export function PlayControls({ view, chosen }: { view: AppView; chosen: GameView }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const { games, preferences, game } = view;
  const [dialog, setDialog] = useState<'version' | 'mods'>();
  const close = (): void => setDialog(undefined);
  const canPlay = !action.busy && ['idle', 'failed', 'crashed'].includes(game.state);
  const play = (): void => action.run(bridge.play({ join: true }));
  return (
    <div className="stack play">
      {game.state !== 'failed' && action.failure?.code !== 'characterGone' && <FailureAlert failure={action.failure} />}
      <GameStatus game={game} onCure={() => action.run(bridge.applyCure(), play)} />
      {game.state === 'crashed' && chosen.server && (
        <Button look="link" onClick={() => action.run(bridge.play({ join: false }))}>
          {t('play.withoutJoining')}
        </Button>
      )}
      {games.length > 1 && (
        <Choices
          label={t('play.game')}
          options={games.map(({ id, name }) => ({ value: id, label: name }))}
          value={chosen.id}
          disabled={!canPlay}
          onChoose={(gameId) => {
            action.setFailure(undefined);
            void bridge.setPreferences({ gameId });
          }}
        />
      )}
      <div className="row spread">
        <span className="muted">{chosen.release ?? t(chosen.hasPack ? 'play.pack' : 'play.latest')}</span>
        {chosen.isOpen && (
          <Button look="link" disabled={!canPlay} onClick={() => setDialog('version')}>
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
      <Button look="primary" className="large" aria-disabled={!canPlay} onClick={() => canPlay && play()}>
        {t('play.play')}
      </Button>
      {dialog === 'version' && <VersionDialog current={preferences.gameVersion} onClose={close} />}
      {dialog === 'mods' && (
        <ModsDialog
          onRepair={canPlay ? (resetsEdits) => action.run(bridge.repair({ resetsEdits })) : undefined}
          onClose={close}
        />
      )}
    </div>
  );
}
