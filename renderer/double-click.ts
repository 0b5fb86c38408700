const DOUBLE_CLICK_MS = 400;

/** A double-click is one action. With a quick server, its second half would hit whatever the next screen has there. */
export function ignoreSecondClicks(): void {
  let first = { x: 0, y: 0, timeStamp: -Infinity, label: '' };
  const onClick = (event: MouseEvent): void => {
    const control = event.target instanceof Element && event.target.closest('button, a');
    // The keyboard's clicks have no count.
    if (!control || event.detail === 0) return;
    const { x, y, timeStamp } = event;
    const label = control.textContent ?? '';
    // Not every pointer counts its clicks.
    const isInPlace = timeStamp - first.timeStamp < DOUBLE_CLICK_MS && x === first.x && y === first.y;
    if (event.detail === 1 && !(isInPlace && label !== first.label)) return void (first = { x, y, timeStamp, label });
    event.preventDefault();
    event.stopPropagation();
  };
  window.addEventListener('click', onClick, { capture: true });
}
