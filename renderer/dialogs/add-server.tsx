import type { JSX } from 'react';
import { Button } from '../components/button';
import { Dialog } from '../components/dialog';
import { FailureAlert, Waiting } from '../components/feedback';
import { Field, Form } from '../components/form';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { useAction } from '../state/use-action';

interface Props {
  /** The address in a dropped link. Nothing is contacted until the player agrees. */
  dropped?: string;
  onAdded: () => void;
  onClose: () => void;
}

export function AddServerDialog({ dropped, onAdded, onClose }: Props): JSX.Element {
  const t = useTranslate();
  const action = useAction();
  return (
    <Dialog title={t('server.add')} task="addServer" onClose={onClose}>
      <Form onSubmit={(field) => action.busy || action.run(bridge.addServer({ address: field('address') }), onAdded)}>
        <Field
          label={t('server.address')}
          hint={t(dropped ? 'server.dropped' : 'server.hint')}
          name="address"
          inputMode="url"
          defaultValue={dropped}
        />
        <FailureAlert failure={action.failure} />
        {action.busy && <Waiting task="addServer">{t('server.looking')}</Waiting>}
        <Button type="submit" look="primary" aria-disabled={action.busy}>
          {t('server.confirm')}
        </Button>
      </Form>
    </Dialog>
  );
}
