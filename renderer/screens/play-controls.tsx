import { type JSX, useState } from 'react';
import type { AppView } from '../../shared/view';
import { Button } from '../components/button';
import { FailureAlert } from '../components/feedback';
import { VersionDialog } from '../dialogs/version';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { GameStatus } from './game-status';

export function PlayControls({ view: { community, preferences, game } }: { view: AppView }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [picksVersion, setPicksVersion] = useState(false);
  const version = community.game?.version ?? preferences.gameVersion;
  const fabric = community.game?.fabric;
  const canPlay = !action.busy && ['idle', 'failed', 'crashed'].includes(game.state);
  const play = (): void => action.run(bridge.play({ join: true }));

  return (
    <div className="stack play">
      {game.state !== 'failed' && action.failure?.code !== 'characterGone' && <FailureAlert failure={action.failure} />}
      <GameStatus game={game} onCure={() => action.run(bridge.applyCure(), play)} />
      {game.state === 'crashed' && community.game?.server && (
        <Button look="link" onClick={() => action.run(bridge.play({ join: false }))}>
          {t('play.withoutJoining')}
        </Button>
      )}
      <div className="row spread">
        <span className="muted">
          {version ? t(fabric ? 'play.versionFabric' : 'play.version', { version, fabric }) : t('play.latest')}
        </span>
        {!community.game?.version && (
          <Button look="link" disabled={!canPlay} onClick={() => setPicksVersion(true)}>
            {t('play.changeVersion')}
          </Button>
        )}
      </div>
      {/* Not `disabled`, which would drop the keyboard's focus while the game starts. */}
      <Button look="primary" className="large" aria-disabled={!canPlay} onClick={() => canPlay && play()}>
        {t('play.play')}
      </Button>
      {picksVersion && <VersionDialog current={version} onClose={() => setPicksVersion(false)} />}
    </div>
  );
}
