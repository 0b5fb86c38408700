import type { JSX } from 'react';
import type { Cure, GameState } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { Callout, FailureText, Waiting } from '../components/feedback';
import { ProgressBar } from '../components/progress';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import type { Play } from '../state/use-play';

function CureButton({ cure, onCure }: { cure: Cure | undefined; onCure: () => void }): JSX.Element | undefined {
  const t = useTranslate();
  return cure && <Button onClick={onCure}>{t(`cure.${cure.kind}`, cure)}</Button>;
}

/** What Play is doing, in the room that is kept for it under the button. */
export function GameActivity({ game }: { game: GameState }): JSX.Element | undefined {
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
      return undefined;
  }
}

/** What went wrong with it. */
export function GameTrouble({
  game,
  play,
  hasServer,
}: {
  game: GameState;
  play: Play;
  hasServer: boolean;
}): JSX.Element | undefined {
  const t = useTranslate();
  const onCure = play.cure;
  switch (game.state) {
    case 'running':
      return game.unverified ? (
        <Callout tone="warning" role="status">
          <p>{t('play.unverified')}</p>
        </Callout>
      ) : undefined;
    case 'failed':
      return (
        <Callout tone="danger" role="alert">
          <FailureText failure={game.failure} />
          <CureButton cure={game.cure} onCure={onCure} />
        </Callout>
      );
    case 'crashed':
      return (
        <Callout tone="danger" role="alert">
          {game.cause && <strong>{t(`crash.${game.cause}`)}</strong>}
          {game.subject && <p className="detail">{game.subject}</p>}
          <CureButton cure={game.cure} onCure={onCure} />
          <p>{t(game.cause || !game.log ? 'play.exitCode' : 'play.crashed', { code: game.exitCode })}</p>
          {game.log && (
            <>
              <pre role="log" tabIndex={0} aria-label={t('play.log')} ref={(log) => log?.scrollTo(0, log.scrollHeight)}>
                {game.log}
              </pre>
              <CopyButton look="link" copy={() => bridge.copyText({ text: game.log })}>
                {t('play.copyLog')}
              </CopyButton>
            </>
          )}
          {hasServer && (
            <Button look="link" onClick={() => play.start(false)}>
              {t('play.withoutJoining')}
            </Button>
          )}
        </Callout>
      );
    default:
      return undefined;
  }
}
