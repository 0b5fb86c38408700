import { type JSX, useState } from 'react';
import { LANGUAGES } from '../../shared/languages';
import type { AppView, FolderQuestion } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { Dialog } from '../components/dialog';
import { FailureAlert, Waiting } from '../components/feedback';
import { Choices, Field, Form } from '../components/form';
import { ProgressBar } from '../components/progress';
import { Question } from '../components/question';
import { ProxyFields } from '../components/proxy-fields';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

export function SettingsDialog({
  view: { preferences, memory, about, proxy, gameFolder, game },
  onClose,
}: {
  view: AppView;
  onClose: () => void;
}): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [javaPath, setJavaPath] = useState(preferences.javaPath ?? '');
  const [proxyMode, setProxyMode] = useState(proxy.mode);
  const [question, setQuestion] = useState<FolderQuestion>();
  const move = (isSure: boolean): void => {
    setQuestion(undefined);
    action.run(bridge.moveGameFolder({ isSure }), setQuestion);
  };
  const isBusy = !['idle', 'failed', 'crashed'].includes(game.state);
  const save = (field: (name: string) => string): void =>
    action.run(
      bridge.setProxy({
        mode: proxyMode,
        address: field('proxyAddress'),
        user: field('proxyUser'),
        password: field('proxyPassword'),
      }),
      () =>
        action.run(
          bridge.setPreferences({ memoryMb: Number(field('memory')) || null, javaPath: javaPath.trim() || null }),
          onClose,
        ),
    );

  return (
    <Dialog title={t('header.settings')} onClose={onClose}>
      <div className="languages">
        <Choices
          label={t('settings.language')}
          options={[
            { value: '', label: t('settings.automatic') },
            ...LANGUAGES.map(({ tag, name }) => ({ value: tag, label: name })),
          ]}
          value={preferences.language ?? ''}
          onChoose={(language) => action.run(bridge.setPreferences({ language: language || null }))}
        />
      </div>
      <Form onSubmit={save}>
        <Field
          label={t('settings.memory')}
          hint={t('settings.memoryHint', { min: memory.minMb, max: memory.maxMb, default: memory.defaultMb })}
          name="memory"
          type="number"
          min={memory.minMb}
          max={memory.maxMb}
          defaultValue={preferences.memoryMb}
        />
        <Field
          label={t('settings.java')}
          hint={t('settings.javaHint')}
          value={javaPath}
          onChange={(event) => setJavaPath(event.target.value)}
          after={
            <Button
              look="link"
              onClick={() => action.run(bridge.browseForJava(), (picked) => picked && setJavaPath(picked))}
            >
              {t('settings.browse')}
            </Button>
          }
        />
        <ProxyFields saved={proxy} mode={proxyMode} onMode={setProxyMode} />
        <FailureAlert failure={action.failure} />
        <Button type="submit" look="primary">
          {t('settings.save')}
        </Button>
      </Form>
      <p className="hint">{t('settings.folder', { folder: gameFolder })}</p>
      {question && (
        <Question yes={t(`folder.${question.kind}Yes`)} onYes={() => move(true)} onNo={() => setQuestion(undefined)}>
          {t(`folder.${question.kind}`, { ...question })}
        </Question>
      )}
      {game.state === 'moving' && <ProgressBar label={t('play.moving')} progress={game.progress} />}
      {action.busy && isBusy && game.state !== 'moving' && <Waiting task="play">{t('common.working')}</Waiting>}
      <div className="row footer">
        <Button look="link" onClick={() => action.run(bridge.openGameFolder())}>
          {t('settings.openFolder')}
        </Button>
        <Button look="link" disabled={isBusy} onClick={() => move(false)}>
          {t('settings.moveFolder')}
        </Button>
        <Button look="link" disabled={isBusy} onClick={() => action.run(bridge.repair({ resetsEdits: false }))}>
          {t('play.repair')}
        </Button>
        <CopyButton look="link" copy={() => bridge.copyDiagnostics()}>
          {t('settings.diagnostics')}
        </CopyButton>
      </div>
      <p className="hint">
        {t('settings.about', { version: about.version })} {about.testBuild && t('settings.testBuild')}
      </p>
    </Dialog>
  );
}
