import { type JSX, type ReactNode, useEffect, useId, useLayoutEffect, useRef } from 'react';
import type { Task } from '../../shared/commands';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';

interface Props {
  title: string;
  /** Cancelled when the dialog goes. */
  task?: Task;
  onClose: () => void;
  children: ReactNode;
}

/** The browser's own modal, which keeps focus inside, closes on Escape and gives focus back. */
export function Dialog({ title, task, onClose, children }: Props): JSX.Element {
  const t = useTranslate();
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);
  useEffect(() => () => void (task && bridge.cancel({ task })), [task]);

  return (
    <dialog ref={ref} aria-labelledby={titleId} onClose={onClose}>
      <div className="stack">
        <h2 id={titleId}>{title}</h2>
        {children}
      </div>
      <Button icon="cross" className="dialog-close" onClick={onClose}>
        {t('common.close')}
      </Button>
    </dialog>
  );
}
