import { type JSX, useState } from 'react';
import type { AppView, FolderQuestion } from '../../shared/view';
import { Button } from '../components/button';
import { Callout, FailureAlert, Waiting } from '../components/feedback';
import { ProgressBar } from '../components/progress';
import { Question } from '../components/question';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

/** These act at once, and say what they did. */
export function GameFolderSettings({
  view: { gameFolder, game },
  onBring,
}: {
  view: AppView;
  onBring: () => void;
}): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [question, setQuestion] = useState<FolderQuestion>();
  const [firstFolder] = useState(gameFolder);
  const [isRepaired, setIsRepaired] = useState(false);
  const isBusy = !['idle', 'failed', 'crashed'].includes(game.state);
  const move = (isSure: boolean): void => {
    setQuestion(undefined);
    setIsRepaired(false);
    action.run(bridge.moveGameFolder({ isSure }), setQuestion);
  };
  const repair = (): void => {
    setIsRepaired(false);
    action.run(bridge.repair({ resetsEdits: false }), () => {
      setIsRepaired(true);
      void bridge.dismissNotice({ code: 'repaired' });
    });
  };
  return (
    <div className="stack part">
      <p className="hint">{t('settings.folder', { folder: gameFolder })}</p>
      <div className="row">
        <Button onClick={() => action.run(bridge.openGameFolder())}>{t('settings.openFolder')}</Button>
        <Button disabled={isBusy} onClick={() => move(false)}>
          {t('settings.moveFolder')}
        </Button>
        <Button disabled={isBusy} onClick={repair}>
          {t('play.repair')}
        </Button>
        <Button onClick={onBring}>{t('bring.title')}</Button>
      </div>
      {question && (
        <Question yes={t(`folder.${question.kind}Yes`)} onYes={() => move(true)} onNo={() => setQuestion(undefined)}>
          {t(`folder.${question.kind}`, { ...question })}
        </Question>
      )}
      {game.state === 'moving' && <ProgressBar label={t('play.moving')} progress={game.progress} />}
      {action.busy && isBusy && game.state !== 'moving' && <Waiting task="play">{t('common.working')}</Waiting>}
      <FailureAlert failure={action.failure} />
      {(isRepaired || (gameFolder !== firstFolder && !action.busy)) && (
        <Callout tone="good" role="status">
          <p>{t(isRepaired ? 'notice.repaired' : 'settings.moved')}</p>
        </Callout>
      )}
    </div>
  );
}
