import { type JSX, useEffect, useEffectEvent, useState } from 'react';
import type { VersionChoice } from '../../shared/view';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { FailureAlert, Waiting } from '../components/feedback';
import { Form } from '../components/form';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

export function VersionDialog({ current, onClose }: { current?: string; onClose: () => void }): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  const [versions, setVersions] = useState<VersionChoice[]>(current ? [{ id: current, installed: false }] : []);
  const [chosen, setChosen] = useState(current ?? '');
  const list = useEffectEvent(() => action.run(bridge.listVersions(), setVersions));
  useEffect(() => list(), []);

  return (
    <Dialog title={t('version.title')} task="listVersions" onClose={onClose}>
      <Form onSubmit={() => action.run(bridge.setPreferences({ gameVersion: chosen || null }), onClose)}>
        <select aria-label={t('version.title')} value={chosen} onChange={(event) => setChosen(event.target.value)}>
          <option value="">{t('play.latest')}</option>
          {versions.map(({ id, installed }) => (
            <option key={id} value={id}>
              {installed ? t('version.installed', { version: id }) : id}
            </option>
          ))}
        </select>
        {action.busy && <Waiting task="listVersions">{t('common.working')}</Waiting>}
        <FailureAlert failure={action.failure} />
        <Button type="submit" look="primary">
          {t('settings.save')}
        </Button>
      </Form>
    </Dialog>
  );
}
