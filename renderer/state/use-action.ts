import { useRef, useState } from 'react';
import type { Failure, Result } from '../../shared/failure';

export interface Action {
  busy: boolean;
  failure: Failure | undefined;
  run: <T>(command: Promise<Result<T>>, onDone?: (value: T) => void, onFailure?: (failure: Failure) => void) => void;
  setFailure: (failure: Failure | undefined) => void;
}

/** The state of the latest command that a component sent. Cancelling is not a failure. */
export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure>();
  const latest = useRef<unknown>(undefined);

  const run: Action['run'] = (command, onDone, onFailure) => {
    latest.current = command;
    setBusy(true);
    setFailure(undefined);
    void command.then((result) => {
      if (latest.current !== command) return;
      setBusy(false);
      if (result.ok) return onDone?.(result.value);
      if (result.failure.code === 'cancelled') return;
      setFailure(result.failure);
      onFailure?.(result.failure);
    });
  };
  return { busy, failure, run, setFailure };
}
