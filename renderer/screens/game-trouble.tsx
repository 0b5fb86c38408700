import { type JSX, useEffect, useState } from 'react';
import { describeFinding } from '../../shared/problem-text';
import type { Crash, Culprit, Cure, GameState } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { Callout, FailureText } from '../components/feedback';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import type { Play } from '../state/use-play';

const dismiss = (): void => void bridge.dismissOutcome();

function Cures({ cures, play }: { cures: Cure[]; play: Play }): JSX.Element[] {
  const t = useTranslate();
  return cures.map((cure, index) => (
    <Button key={cure.kind} className={index === 0 ? 'advised' : ''} onClick={() => play.cure(cure.kind)}>
      {t(`cure.${cure.kind}`, cure)}
    </Button>
  ));
}

function Blame({ culprit: { name, owner, finding } }: { culprit: Culprit }): JSX.Element {
  const t = useTranslate();
  return (
    <p>
      {finding && `${describeFinding(t, finding)} `}
      {t(`owner.${owner}`, { name })}
    </p>
  );
}

function CrashCard({ crash, play, hasServer }: { crash: Crash; play: Play; hasServer: boolean }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [isSaved, setIsSaved] = useState(false);
  const { cause, subject, culprit, cures, exitCode: code, log, hasReport } = crash;
  return (
    <Callout tone="danger" role="alert" onDismiss={dismiss}>
      <strong>{t(cause ? `crash.${cause}` : 'crash.unknown')}</strong>
      {subject && <p className="detail">{subject}</p>}
      {culprit && <Blame culprit={culprit} />}
      <div className="row">
        <Cures cures={cures} play={play} />
        <Button
          className={cures.length === 0 ? 'advised' : ''}
          onClick={() => action.run(bridge.saveReport(), setIsSaved)}
        >
          {t('crash.saveReport')}
        </Button>
        {hasServer && <Button onClick={() => play.start(false)}>{t('play.withoutJoining')}</Button>}
      </div>
      {isSaved && <p role="status">{t('crash.reportSaved')}</p>}
      {action.failure && <FailureText failure={action.failure} />}
      {code && code !== '0' && <p className="muted">{t('play.exitCode', { code })}</p>}
      {log && (
        <details open>
          <summary>{t(hasReport ? 'crash.details' : 'play.log')}</summary>
          <pre
            role="log"
            tabIndex={0}
            aria-label={t('play.log')}
            ref={(box) => box?.scrollTo(0, hasReport ? 0 : box.scrollHeight)}
          >
            {log}
          </pre>
        </details>
      )}
      <div className="row">
        {log && (
          <CopyButton look="link" copy={() => bridge.copyText({ text: log })}>
            {t('play.copyLog')}
          </CopyButton>
        )}
        {hasReport && (
          <Button look="link" onClick={() => action.run(bridge.openCrashReport())}>
            {t('crash.openReport')}
          </Button>
        )}
      </div>
    </Callout>
  );
}

/** What went wrong with Play. */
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
  switch (game.state) {
    case 'running':
      return game.unverified ? (
        <Callout tone="warning" role="status">
          <p>{t('play.unverified')}</p>
        </Callout>
      ) : undefined;
    case 'failed':
      return (
        <Callout tone="danger" role="alert" onDismiss={dismiss}>
          <FailureText failure={game.failure} />
          {game.culprit && <Blame culprit={game.culprit} />}
          <div className="row">
            <Cures cures={game.cures} play={play} />
          </div>
        </Callout>
      );
    case 'crashed':
      return <CrashCard crash={game} play={play} hasServer={hasServer} />;
    default:
      return undefined;
  }
}

export function Maintenance({ text, until }: { text: string; until?: string }): JSX.Element | undefined {
  const t = useTranslate();
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const timer = setInterval(() => setIsOver(Date.parse(until ?? '') <= Date.now()), 1000);
    return () => clearInterval(timer);
  }, [until]);
  if (isOver) return undefined;
  return (
    <Callout tone="warning" role="status">
      <strong>{text}</strong>
      <p>{t('play.maintenance')}</p>
    </Callout>
  );
}
