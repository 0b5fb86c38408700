import { type JSX, useState } from 'react';
import type { AppView, GameState } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { Callout, FailureAlert, Waiting } from '../components/feedback';
import { VersionDialog } from '../dialogs/version';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

function size(bytes: number): string {
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function GameStatus({ game }: { game: GameState }): JSX.Element | undefined {
  const t = useTranslate();
  switch (game.state) {
    case 'idle':
    case 'failed':
      return undefined;
    case 'checking':
    case 'preparing':
      return <Waiting task="play">{t(`play.${game.state}`)}</Waiting>;
    case 'downloading': {
      const { doneBytes, totalBytes, bytesPerSecond } = game.progress;
      return (
        <>
          <progress aria-label={t('play.progress')} value={doneBytes} max={totalBytes || 1} />
          <Waiting task="play">
            {t('play.downloading', { done: size(doneBytes), total: size(totalBytes), speed: size(bytesPerSecond) })}
          </Waiting>
        </>
      );
    }
    case 'running':
      return (
        <Callout tone={game.unverified ? 'warning' : 'good'} role="status">
          <p>{t('play.running')}</p>
          {game.unverified && <p>{t('play.unverified')}</p>}
        </Callout>
      );
    case 'crashed':
      return (
        <Callout tone="danger" role="alert">
          <p>{t('play.crashed', { code: game.exitCode })}</p>
          <pre role="log" tabIndex={0} aria-label={t('play.log')} ref={(log) => log?.scrollTo(0, log.scrollHeight)}>
            {game.log}
          </pre>
          <CopyButton look="link" copy={() => bridge.copyText({ text: game.log })}>
            {t('play.copyLog')}
          </CopyButton>
        </Callout>
      );
  }
}

export function PlayControls({ view: { community, preferences, game } }: { view: AppView }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [picksVersion, setPicksVersion] = useState(false);
  const version = community.game?.version ?? preferences.gameVersion;
  const fabric = community.game?.fabric;
  const canPlay = !action.busy && ['idle', 'failed', 'crashed'].includes(game.state);

  return (
    <div className="stack play">
      <FailureAlert
        failure={
          game.state === 'failed' ? game.failure : action.failure?.code === 'characterGone' ? undefined : action.failure
        }
      />
      <GameStatus game={game} />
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
      <Button
        look="primary"
        className="large"
        aria-disabled={!canPlay}
        onClick={() => canPlay && action.run(bridge.play({ join: true }))}
      >
        {t('play.play')}
      </Button>
      {picksVersion && <VersionDialog current={version} onClose={() => setPicksVersion(false)} />}
    </div>
  );
}
