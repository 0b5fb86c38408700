import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import type { ModList } from '../../shared/view';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { FailureAlert, Waiting } from '../components/feedback';
import { PackChangeList } from '../components/pack-changes';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

interface Props {
  /** Absent while the game's files must not change. */
  onRepair?: (resetsEdits: boolean) => void;
  onClose: () => void;
}

export function ModsDialog({ onRepair, onClose }: Props): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [mods, setMods] = useState<ModList>();
  const [chosen, setChosen] = useState<Record<string, boolean>>({});
  const list = useEffectEvent(() => action.run(bridge.listMods(), setMods));
  useEffect(() => list(), []);
  const choose = (id: string, isOn: boolean): void => {
    setChosen({ ...chosen, [id]: isOn });
    action.run(bridge.chooseMod({ id, isOn }));
  };
  const repair = (resetsEdits: boolean): void => {
    onClose();
    onRepair?.(resetsEdits);
  };
  return (
    <Dialog title={t('mods.title')} task="listMods" onClose={onClose}>
      {!mods && action.busy && <Waiting>{t('common.working')}</Waiting>}
      <FailureAlert failure={action.failure} />
      {mods && (
        <>
          <p className="muted">
            {mods.title && <strong>{mods.title} · </strong>}
            {t(mods.optional.length > 0 ? 'mods.hint' : 'mods.noneOptional')}
          </p>
          {mods.optional.length > 0 && (
            <div className="stack list">
              {mods.optional.map(({ id, name, description, isOn }) => (
                <label key={id} className="check mod">
                  <input
                    type="checkbox"
                    checked={chosen[id] ?? isOn}
                    onChange={(event) => choose(id, event.target.checked)}
                  />
                  <span>
                    {name} {description && <small>{description}</small>}
                  </span>
                </label>
              ))}
            </div>
          )}
          <details>
            <summary>{t('mods.required', { count: mods.required.length })}</summary>
            <p className="hint">{mods.required.join(', ')}</p>
          </details>
          {mods.lastChanges && (
            <details>
              <summary>{t('mods.lastUpdate')}</summary>
              <PackChangeList changes={mods.lastChanges} />
            </details>
          )}
        </>
      )}
      <div className="row footer">
        <Button look="link" disabled={!onRepair} onClick={() => repair(false)}>
          {t('play.repair')}
        </Button>
        <Button look="link" disabled={!onRepair} title={t('mods.resetHint')} onClick={() => repair(true)}>
          {t('mods.reset')}
        </Button>
      </div>
    </Dialog>
  );
}
