import { type JSX, useEffect, useEffectEvent, useRef, useState } from 'react';
import { MAX_ADDITION_BYTES } from '../../shared/commands';
import type { Result } from '../../shared/failure';
import type { GameView, ModList, ModView, Owner } from '../../shared/view';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { Callout, FailureAlert, Waiting } from '../components/feedback';
import { PackChangeList } from '../components/pack-changes';
import { Question } from '../components/question';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';
import { useDrop } from '../state/use-drop';
import { ModRow } from './mod-row';

interface Props {
  game: GameView;
  dropped: File[];
  /** Absent while the game's files must not change. */
  onRepair?: (resetsEdits: boolean) => void;
  onClose: () => void;
}

async function addFile(file: File): Promise<Result<ModList>> {
  const { name, size } = file;
  // A dropped folder cannot be read.
  const bytes = size <= MAX_ADDITION_BYTES && (await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
  return bytes
    ? bridge.addOwnFile({ name, bytes: new Uint8Array(bytes) })
    : { ok: false, failure: { code: 'additionTooLarge', subject: name } };
}

/** One that is refused does not stop the others. Resolves to the first refusal, if there is one. */
async function addAll(files: File[], show: (list: ModList) => void): Promise<Result<ModList>> {
  let outcome = await bridge.listMods();
  if (outcome.ok) show(outcome.value);
  for (const file of files) {
    const result = await addFile(file);
    if (result.ok) show(result.value);
    if (outcome.ok || file === files[0]) outcome = result;
  }
  return outcome;
}

export function ModsDialog({ game, dropped, onRepair, onClose }: Props): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const picker = useRef<HTMLInputElement>(null);
  const [list, setList] = useState<ModList>();
  /** Shown at once, until the answer is here. */
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [search, setSearch] = useState('');
  const [note, setNote] = useState<string>();
  const [asksToReset, setAsksToReset] = useState(false);

  const change = (command: Promise<Result<ModList>>, said?: string): void => {
    setNote(undefined);
    const show = (next: ModList): void => {
      setList(next);
      setTicks({});
      setNote(said);
    };
    action.run(command, show, () => setTicks({}));
  };
  const add = (files: File[]): boolean => {
    setSearch('');
    change(addAll(files, setList));
    return true;
  };
  const open = useEffectEvent(() => action.run(addAll(dropped, setList)));
  useEffect(() => open(), []);
  useDrop(({ files }) => files.length > 0 && add([...files]));
  const repair = (resetsEdits: boolean): void => {
    onClose();
    onRepair?.(resetsEdits);
  };

  const words = search.toLowerCase().split(/\s+/);
  const isFound = ({ name, description = '', id }: ModView): boolean =>
    words.every((word) => `${name} ${description} ${id}`.toLowerCase().includes(word));
  const countOf = (owner: Owner): number => list?.mods.filter((mod) => mod.owner === owner).length ?? 0;
  const group = (owner: Owner, title: string, hint?: string): JSX.Element | undefined => {
    const mods = list?.mods.filter((mod) => mod.owner === owner && isFound(mod)) ?? [];
    if (mods.length === 0 && (search || owner !== 'own')) return undefined;
    const choose = ({ id }: ModView, isOn: boolean): void => {
      setTicks({ ...ticks, [id]: isOn });
      change(bridge.chooseMod({ id, isOn }));
    };
    return (
      <section>
        <h3>{title}</h3>
        {hint && <p className="hint">{hint}</p>}
        <ul className="mods">
          {mods.map((mod) => (
            <ModRow
              key={mod.id.replace(/\.disabled$/, '')}
              mod={{ ...mod, isOn: ticks[mod.id] ?? mod.isOn }}
              onChoose={(isOn) => choose(mod, isOn)}
              onRemove={() => change(bridge.removeOwnFile({ id: mod.id }), t('pack.backups', { names: mod.name }))}
            />
          ))}
        </ul>
      </section>
    );
  };

  const top = (
    <>
      <div className="row toolbar">
        <div className="control">
          <input
            type="search"
            aria-label={t('mods.search')}
            placeholder={t('mods.search')}
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        </div>
        <Button onClick={() => picker.current?.click()}>{t('mods.add')}</Button>
        <input
          ref={picker}
          hidden
          multiple
          type="file"
          accept=".jar,.zip"
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={({ target }) => add([...(target.files ?? [])])}
        />
      </div>
      <FailureAlert failure={action.failure} />
      {note && (
        <Callout tone="good" role="status">
          <p>{note}</p>
        </Callout>
      )}
    </>
  );
  const bottom = asksToReset ? (
    <Question yes={t('common.reset')} onYes={() => repair(true)} onNo={() => setAsksToReset(false)}>
      {t('mods.resetQuestion')}
    </Question>
  ) : (
    <div className="row">
      <Button disabled={!onRepair} onClick={() => repair(false)}>
        {t('play.repair')}
      </Button>
      <Button disabled={!onRepair} onClick={() => setAsksToReset(true)}>
        {t('mods.reset')}
      </Button>
      <span className="muted one-line">{list?.title}</span>
    </div>
  );
  return (
    <Dialog
      isWide
      title={t(game.isModded ? 'mods.title' : 'mods.resourcePacks')}
      task="listMods"
      top={top}
      bottom={game.isModded && bottom}
      onClose={onClose}
    >
      {!list && action.busy && <Waiting>{t('common.working')}</Waiting>}
      {list && (
        <div className="stack" role="group" tabIndex={0} aria-label={t('mods.list')}>
          {group('own', t('mods.own'), t(game.takesOwnMods && game.isModded ? 'mods.ownHint' : 'mods.ownPacksHint'))}
          {group('optional', t('mods.optional'), t('mods.hint'))}
          {group(
            'community',
            t('mods.required', { count: countOf('community') }),
            countOf('optional') === 0 ? t('mods.noneOptional') : undefined,
          )}
          {search && !list.mods.some(isFound) && <p role="status">{t('mods.noneFound')}</p>}
          {list.lastChanges && !search && (
            <details>
              <summary>{t('mods.lastUpdate')}</summary>
              <PackChangeList changes={list.lastChanges} />
            </details>
          )}
        </div>
      )}
    </Dialog>
  );
}
