import { type JSX, useId, useState } from 'react';
import { LANGUAGES } from '../../shared/languages';
import { type AppView, WHILE_PLAYING } from '../../shared/view';
import { Button, CopyButton } from '../components/button';
import { Dialog } from '../components/dialog';
import { Callout, FailureAlert } from '../components/feedback';
import { Check, Choices, Field, Form } from '../components/form';
import { sizeIn } from '../components/progress';
import { ProxyFields } from '../components/proxy-fields';
import { Question } from '../components/question';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { GameFolderSettings } from './game-folder-settings';

const MEMORY_STEP_MB = 256;

interface Props {
  view: AppView;
  onBring: () => void;
  onClose: () => void;
}

export function SettingsDialog({ view, onBring, onClose }: Props): JSX.Element {
  const { preferences, memory, about, proxy, games, chosenGameId } = view;
  const t = useTranslate();
  const action = useAction();
  const formId = useId();
  const { memoryMb, javaPath = '', whilePlaying = 'stay', fastGraphics = true, fetchesAhead = true } = preferences;
  const saved = {
    memory: String(memoryMb ?? ''),
    javaPath,
    whilePlaying,
    fastGraphics,
    fetchesAhead,
    proxyMode: proxy.mode,
    isProxyEdited: false,
  };
  const [draft, setDraft] = useState(saved);
  const [isMemoryRefused, setIsMemoryRefused] = useState(false);
  const [leave, setLeave] = useState<() => void>();
  const edit = (changes: Partial<typeof draft>): void => {
    setDraft({ ...draft, ...changes });
    setIsMemoryRefused(false);
  };
  const askFirst = (go: () => void) => (): void =>
    JSON.stringify(draft) === JSON.stringify(saved) ? go() : setLeave(() => go);

  const range = { min: memory.minMb, max: memory.maxMb, default: memory.defaultMb };
  const shownMb = Number(draft.memory) || memory.defaultMb;
  const save = (field: (name: string) => string): void => {
    if (!Number.isInteger(shownMb) || shownMb < range.min || shownMb > range.max) return setIsMemoryRefused(true);
    const { memory: typed, proxyMode: mode, isProxyEdited, ...rest } = draft;
    const typedProxy = {
      mode,
      address: field('proxyAddress'),
      user: field('proxyUser'),
      password: field('proxyPassword'),
    };
    const changes = { ...rest, memoryMb: Number(typed) || null, javaPath: rest.javaPath.trim() || null };
    action.run(
      bridge.setPreferences({ ...changes, proxy: isProxyEdited || mode !== proxy.mode ? typedProxy : undefined }),
      onClose,
    );
  };

  const bottom = leave ? (
    <Question yes={t('settings.discard')} onYes={leave} onNo={() => setLeave(undefined)}>
      {t('settings.unsaved')}
    </Question>
  ) : (
    <>
      {isMemoryRefused && (
        <Callout tone="danger" role="alert">
          <p>
            {t('settings.memory')}: {t('settings.memoryHint', range)}
          </p>
        </Callout>
      )}
      <FailureAlert failure={action.failure} />
      <Button type="submit" form={formId} look="primary" aria-disabled={action.busy}>
        {t('settings.save')}
      </Button>
    </>
  );
  return (
    <Dialog isWide title={t('header.settings')} bottom={bottom} onClose={askFirst(onClose)}>
      <Form id={formId} noValidate onSubmit={save}>
        {games.length > 1 && (
          <p className="hint">{t('settings.forGame', { name: games.find(({ id }) => id === chosenGameId)?.name })}</p>
        )}
        <div className="memory">
          <Field
            label={t('settings.memory')}
            hint={t('settings.memoryHint', range)}
            type="number"
            placeholder={String(memory.defaultMb)}
            value={draft.memory}
            onChange={({ target }) => edit({ memory: target.value })}
          />
          <input
            type="range"
            aria-label={t('settings.memorySlider')}
            min={range.min}
            max={range.max}
            step={MEMORY_STEP_MB}
            value={shownMb}
            onChange={({ target }) => edit({ memory: target.value })}
          />
          <strong>{sizeIn(t, (shownMb / (shownMb < 1024 ? 1000 : 1024)) * 1e9)}</strong>
        </div>
        <Choices
          label={t('settings.whilePlaying')}
          options={WHILE_PLAYING.map((value) => ({ value, label: t(`settings.${value}`) }))}
          value={draft.whilePlaying}
          onChoose={(value) => edit({ whilePlaying: value })}
        />
        <Check
          label={t('settings.fetchesAhead')}
          checked={draft.fetchesAhead}
          onChange={({ target }) => edit({ fetchesAhead: target.checked })}
        />
        <Check
          label={t('settings.fastGraphics')}
          checked={draft.fastGraphics}
          onChange={({ target }) => edit({ fastGraphics: target.checked })}
        />
        <GameFolderSettings view={view} onBring={askFirst(onBring)} />
        <div className="stack part">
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
        <div className="stack part">
          <Field
            label={t('settings.java')}
            hint={t('settings.javaHint')}
            value={draft.javaPath}
            onChange={({ target }) => edit({ javaPath: target.value })}
            after={
              <Button
                onClick={() => action.run(bridge.browseForJava(), (picked) => picked && edit({ javaPath: picked }))}
              >
                {t('settings.browse')}
              </Button>
            }
          />
          <ProxyFields
            saved={proxy}
            mode={draft.proxyMode}
            onMode={(proxyMode) => edit({ proxyMode })}
            onEdit={() => edit({ isProxyEdited: true })}
          />
        </div>
      </Form>
      <div className="row spread part">
        <p className="hint">
          {t('settings.about', { version: about.version })} {about.testBuild && t('settings.testBuild')}
        </p>
        <CopyButton copy={() => bridge.copyDiagnostics()}>{t('settings.diagnostics')}</CopyButton>
      </div>
    </Dialog>
  );
}
