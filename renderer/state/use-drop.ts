import { useEffect, useEffectEvent } from 'react';

/** Listens for drops anywhere on the window. `onDrop` returns whether it took the drop. */
export function useDrop(onDrop: (data: DataTransfer) => boolean): void {
  const handle = useEffectEvent((event: DragEvent) => {
    if (event.dataTransfer && onDrop(event.dataTransfer)) event.preventDefault();
  });
  useEffect(() => {
    const listeners = new AbortController();
    window.addEventListener('dragover', (event) => event.preventDefault(), listeners);
    window.addEventListener('drop', (event) => handle(event), listeners);
    return () => listeners.abort();
  }, []);
}
