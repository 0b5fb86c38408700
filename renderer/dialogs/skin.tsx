import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import type { Result } from '../../shared/failure';
import type { AccountView, TextureKind } from '../../shared/view';
import { Character } from '../character/character';
import { pngOf, readTextureFile, type TextureFile } from '../character/texture-file';
import { useTexture } from '../character/textures';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { Callout, FailureAlert, FailureText, Waiting } from '../components/feedback';
import { Choices } from '../components/form';
import { Question } from '../components/question';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { useDrop } from '../state/use-drop';

const KINDS: TextureKind[] = ['skin', 'cape'];
const MODELS = ['classic', 'slim'] as const;

interface Props {
  account: AccountView;
  dropped?: File;
  onClose: () => void;
}

export function SkinDialog({ account: { look, host }, dropped, onClose }: Props): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [kind, setKind] = useState<TextureKind>('skin');
  const [picked, setPicked] = useState<TextureFile>();
  const [slim, setSlim] = useState(look?.slim ?? false);
  const [reset, setReset] = useState<'asking' | 'done'>();
  const worn = { skin: useTexture('skin', look?.skin), cape: useTexture('cape', look?.cape) };
  // Until the profile has been read, the server's answer to an upload decides.
  const canUpload = look?.uploadable.includes(kind) ?? true;
  const ownedCapes = kind === 'cape' ? look?.ownedCapes : undefined;

  const pick = (file: File | undefined): boolean => {
    if (!file || !canUpload || action.busy) return false;
    const accept = (read: TextureFile): void => {
      setPicked(read);
      setKind(read.kind);
      setSlim(read.kind === 'skin' ? read.looksSlim : (look?.slim ?? false));
    };
    action.run(readTextureFile(kind, file), accept, () => setPicked(undefined));
    return true;
  };
  const pickDropped = useEffectEvent(() => void pick(dropped));
  useEffect(() => pickDropped(), []);
  useDrop(({ files }) => pick(files[0]));

  const chooseKind = (chosen: TextureKind): void => {
    setKind(chosen);
    setReset(undefined);
    setPicked(undefined);
    setSlim(look?.slim ?? false);
    action.setFailure(undefined);
  };

  /** Other arms alone mean the same picture again. */
  const upload = async (): Promise<Result> => {
    const png = picked?.png ?? (await pngOf(look?.skin ?? ''));
    return bridge.uploadTexture({ kind, png, slim });
  };
  const resetLabel = t(kind === 'skin' ? 'skin.resetSkin' : 'skin.resetCape');

  return (
    <Dialog title={t('skin.title')} task="texture" onClose={onClose}>
      <div className="skin-editor">
        <div className="stack">
          <Choices
            label={t('skin.kind')}
            options={KINDS.map((value) => ({ value, label: t(`skin.${value}`) }))}
            value={kind}
            onChoose={chooseKind}
          />
          {canUpload && (
            <label className="drop-zone">
              <input
                type="file"
                accept="image/png"
                onClick={(event) => (event.currentTarget.value = '')}
                onChange={(event) => pick(event.target.files?.[0])}
              />
              <strong>{t('skin.pick')}</strong> {t('skin.drop')}
            </label>
          )}
          {kind === 'skin' && canUpload && (picked ?? look?.skin) && (
            <Choices
              label={t('skin.model')}
              options={MODELS.map((value) => ({ value, label: t(`skin.${value}`) }))}
              value={slim ? 'slim' : 'classic'}
              onChoose={(model) => setSlim(model === 'slim')}
            />
          )}
          {ownedCapes?.length === 0 && <p className="muted">{t('skin.noCapes')}</p>}
          {ownedCapes?.map(({ id, name }) => (
            <Button key={id} disabled={action.busy} onClick={() => action.run(bridge.wearCape({ id }), onClose)}>
              {t('skin.wear', { name })}
            </Button>
          ))}
          {!canUpload && !ownedCapes && (
            <Callout tone="warning" role="note">
              <FailureText failure={{ code: 'uploadUnsupported', host }} />
            </Callout>
          )}
        </div>
        <Character
          {...worn}
          {...(picked && { [kind]: picked.texture })}
          slim={slim}
          isFromBehind={kind === 'cape'}
          label={t('skin.preview')}
        />
      </div>
      <FailureAlert failure={action.failure ?? look?.fault} />
      {action.busy && <Waiting task="texture">{t('common.working')}</Waiting>}
      {canUpload && (
        <Button
          look="primary"
          disabled={(!picked && slim === (look?.slim ?? false)) || action.busy}
          onClick={() => action.run(upload(), onClose)}
        >
          {t('skin.upload')}
        </Button>
      )}
      {(canUpload || ownedCapes) && look?.[kind] && reset !== 'asking' && (
        <Button disabled={action.busy} onClick={() => setReset('asking')}>
          {resetLabel}
        </Button>
      )}
      {reset === 'asking' && (
        <Question
          yes={resetLabel}
          onYes={() => action.run(bridge.resetTexture({ kind }), () => setReset('done'))}
          onNo={() => setReset(undefined)}
        >
          {t('skin.resetQuestion')}
        </Question>
      )}
      {reset === 'done' && (
        <Callout tone="good" role="status">
          <p>{t('skin.wasReset')}</p>
        </Callout>
      )}
    </Dialog>
  );
}
