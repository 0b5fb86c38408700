const isUsable = (element: Element | undefined): element is HTMLElement =>
  element instanceof HTMLElement && element.isConnected && !element.matches(':disabled') && element.checkVisibility();

/** A control that goes, or is disabled for a moment, would drop the keyboard's focus to the page. */
export function keepFocus(): void {
  let history: Element[] = [];
  /** Waited for while the focus stays where it was put instead. */
  let lost: { control: Element; standIn?: Element } | undefined;
  document.addEventListener('focusin', ({ target }) => {
    if (target instanceof Element) history = [target, ...history.filter((one) => one !== target)].slice(0, 5);
  });
  document.addEventListener('pointerdown', () => ([history, lost] = [[], undefined]));

  new MutationObserver(() => {
    const { activeElement, body } = document;
    const isDropped = activeElement === body || activeElement?.matches(':disabled');
    if (lost && !isDropped && activeElement !== lost.standIn) lost = undefined;
    if (isDropped && history[0]) lost ??= { control: history[0] };
    if (!lost) return;
    const { control } = lost;
    const twins = [...document.querySelectorAll('button')].filter(
      ({ textContent }) => textContent === control.textContent,
    );
    const same = [control, ...twins].find(isUsable);
    const next =
      same ?? (isDropped ? [...history, ...document.querySelectorAll('h1[tabindex]')].find(isUsable) : undefined);
    next?.focus({ preventScroll: true });
    lost = same ? undefined : { control, standIn: next ?? lost.standIn };
  }).observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
}
