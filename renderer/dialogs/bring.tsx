import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import { type Brought, type Thing, THINGS, type ThingSource } from '../../shared/view';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { Callout, FailureAlert, Waiting } from '../components/feedback';
import { Check, Choices } from '../components/form';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

export function BringDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [sources, setSources] = useState<ThingSource[]>();
  const [chosenId, setChosenId] = useState<string>();
  const [ticked, setTicked] = useState<Thing[]>(['settings']);
  const [brought, setBrought] = useState<Brought>();
  const list = useEffectEvent(() => action.run(bridge.listThings(), setSources));
  useEffect(() => list(), []);

  const source = sources?.find(({ id }) => id === chosenId) ?? sources?.[0];
  const offered = THINGS.filter((thing) => source?.counts[thing]);
  const things = offered.filter((thing) => ticked.includes(thing));
  const bring = (): void => {
    setBrought(undefined);
    if (source && !action.busy) action.run(bridge.bringThings({ id: source.id, things }), setBrought);
  };
  const bottom = source && (
    <>
      <FailureAlert failure={action.failure} />
      {action.busy && <Waiting task="bringThings">{t('common.working')}</Waiting>}
      {brought && (
        <Callout tone="good" role="status">
          <p>{t('bring.done')}</p>
          {brought.kept > 0 && <p>{t('bring.kept', { count: brought.kept })}</p>}
        </Callout>
      )}
      <Button look="primary" disabled={things.length === 0} aria-disabled={action.busy} onClick={bring}>
        {t('bring.confirm')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('bring.title')} task="bringThings" bottom={bottom} onClose={onClose}>
      <p className="muted">{t(sources?.length === 0 ? 'bring.none' : 'bring.hint')}</p>
      {source && (
        <Choices
          label={t('bring.from')}
          options={
            sources?.map(({ id, name, launcher }) => ({
              value: id,
              label: launcher.startsWith(name) ? launcher : `${name} (${launcher})`,
            })) ?? []
          }
          value={source.id}
          onChoose={setChosenId}
        />
      )}
      {offered.map((thing) => (
        <Check
          key={thing}
          label={t(`bring.${thing}`) + (thing === 'settings' ? '' : ` (${source?.counts[thing]})`)}
          checked={ticked.includes(thing)}
          onChange={({ target }) =>
            setTicked(target.checked ? [...ticked, thing] : ticked.filter((one) => one !== thing))
          }
        />
      ))}
    </Dialog>
  );
}
