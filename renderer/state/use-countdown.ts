import { useSyncExternalStore, useCallback } from 'react';

/** Whole seconds until `deadline`. No timer runs once it has passed. */
export function useCountdown(deadline = 0): number {
  const subscribe = useCallback(
    (onTick: () => void) => {
      const timer = setInterval(() => {
        onTick();
        if (Date.now() >= deadline) clearInterval(timer);
      }, 250);
      return () => clearInterval(timer);
    },
    [deadline],
  );
  return useSyncExternalStore(subscribe, () => Math.max(Math.ceil((deadline - Date.now()) / 1000), 0));
}
