import type { JSX } from 'react';

const focus = (element: HTMLElement | null): void => element?.focus();

/** A screen's heading. It takes focus when the screen appears, so that a screen reader starts there. */
export function ScreenHeading({ children }: { children: string }): JSX.Element {
  return (
    <h1 tabIndex={-1} ref={focus}>
      {children}
    </h1>
  );
}
