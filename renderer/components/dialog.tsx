import { type JSX, type ReactNode, useEffect, useId, useLayoutEffect, useRef } from 'react';
import type { Task } from '../../shared/commands';
import { bridge } from '../state/bridge';
import { useTranslate } from '../state/translation';
import { Button } from './button';

interface Props {
  title: string;
  isWide?: boolean;
  /** Cancelled when the dialog goes. */
  task?: Task;
  /** These two stay in sight while the rest scrolls. */
  top?: ReactNode;
  bottom?: ReactNode;
  /** It may decline, and ask something first. */
  onClose: () => void;
  children: ReactNode;
}

/** The browser's own modal, which keeps focus inside and gives it back. */
export function Dialog({ title, isWide, task, top, bottom, onClose, children }: Props): JSX.Element {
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
    <dialog
      ref={ref}
      className={isWide ? 'wide' : undefined}
      aria-labelledby={titleId}
      onClose={onClose}
      onKeyDown={(event) => {
        if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
        event.preventDefault();
        onClose();
      }}
    >
      <div className="stack dialog-top">
        <h2 id={titleId}>{title}</h2>
        {top}
      </div>
      <div className="stack dialog-body">{children}</div>
      {bottom && <div className="stack dialog-bottom">{bottom}</div>}
      <Button icon="cross" className="dialog-close" onClick={onClose}>
        {t('common.close')}
      </Button>
    </dialog>
  );
}
