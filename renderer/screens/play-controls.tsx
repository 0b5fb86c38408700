import { type JSX, useState } from 'react';
import type { AppView, GameState, GameView } from '../../shared/view';
import { Button } from '../components/button';
import { Waiting } from '../components/feedback';
import { Choices } from '../components/form';
import { ProgressBar, sizeIn } from '../components/progress';
import { VersionDialog } from '../dialogs/version';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import type { Play } from '../state/use-play';
import { GameServerCard } from './game-server-card';

function Activity({ game, chosen: { downloadBytes } }: { game: GameState; chosen: GameView }): JSX.Element | undefined {
  const t = useTranslate();
  switch (game.state) {
    case 'checking':
    case 'preparing':
      return <Waiting task="play">{t(`play.${game.state}`)}</Waiting>;
    case 'downloading':
    case 'moving':
      return (
        <ProgressBar label={t(game.state === 'moving' ? 'play.moving' : 'play.progress')} progress={game.progress} />
      );
    case 'running':
      return (
        <div className="waiting">
          <span role="status">{t(game.isStopping ? 'play.stopping' : 'play.running')}</span>
          <Button look="link" aria-disabled={game.isStopping} onClick={() => void bridge.stopGame()}>
            {t('play.stop')}
          </Button>
        </div>
      );
    default:
      return downloadBytes ? (
        <p className="muted">{t('play.firstDownload', { size: sizeIn(t, downloadBytes) })}</p>
      ) : undefined;
  }
}

interface Props {
  view: AppView;
  chosen: GameView;
  play: Play;
  onMods: () => void;
}

export function PlayControls({ view: { games, preferences, game }, chosen, play, onMods }: Props): JSX.Element {
  const t = useTranslate();
  const [picksVersion, setPicksVersion] = useState(false);
  return (
    <section className="card dock">
      {games.length > 1 && (
        <Choices
          isStrip
          label={t('play.game')}
          options={games.map(({ id, name }) => ({ value: id, label: name }))}
          value={chosen.id}
          disabled={!play.isFree}
          onChoose={play.choose}
        />
      )}
      <div className="release">
        <strong className="one-line">{chosen.packName ?? chosen.name}</strong>
        <span className="muted one-line">{chosen.release ?? t(chosen.isModded ? 'play.pack' : 'play.latest')}</span>
        <div className="row">
          {chosen.isOpen && (
            <Button disabled={!play.isFree} onClick={() => setPicksVersion(true)}>
              {t('play.changeVersion')}
            </Button>
          )}
          <Button onClick={onMods}>{t(chosen.isModded ? 'mods.title' : 'mods.resourcePacks')}</Button>
        </div>
      </div>
      {chosen.server && <GameServerCard key={chosen.server} address={chosen.server} />}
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
        <Activity game={game} chosen={chosen} />
      </div>
      {picksVersion && <VersionDialog current={preferences.gameVersion} onClose={() => setPicksVersion(false)} />}
    </section>
  );
}
