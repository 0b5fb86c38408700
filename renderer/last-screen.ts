// A still of the home screen, which the next start paints before React has loaded.
import type { Translate } from '../shared/translate';
import type { Snapshot } from '../shared/view';
import { bridge } from './state/bridge';

const SAVE_AFTER_MS = 1000;
/** What is only true for the moment. */
const PASSING = 'dialog, .notices, .badge, .copied, .activity > *, .motd > *, .game-server .state';

/** All that the still shows. Nothing where the home screen is not what opens. */
function keyOf(snapshot: Snapshot): string {
  if (!('community' in snapshot)) return '';
  const { language, about, community, games, chosenGameId, news, accounts, activeAccountId } = snapshot;
  const active = accounts.find(({ id }) => id === activeAccountId);
  if (!active || active.connection.state === 'needsSignIn') return '';
  const people = accounts.map(({ id, name, serverName }) => [id, name, serverName]);
  return JSON.stringify([
    language,
    about,
    community,
    games,
    chosenGameId,
    news?.map(({ id }) => id),
    people,
    activeAccountId,
  ]);
}

/** Returns whether it painted. */
export function paintLastScreen(root: HTMLElement, snapshot: Snapshot): boolean {
  const still = 'community' in snapshot ? snapshot.lastScreen : undefined;
  if (!still?.key || still.key !== keyOf(snapshot)) return false;
  // The page's own markup, as it saved it. Its policy runs no script from markup, and takes styles only this way.
  root.innerHTML = still.html;
  for (const element of root.querySelectorAll<HTMLElement>('[data-style]'))
    element.style.cssText = element.dataset.style ?? '';
  return true;
}

let savedKey: string | undefined;
let timer: number | undefined;

export function rememberScreenSoon(snapshot: Snapshot, t: Translate): void {
  const key = keyOf(snapshot);
  clearTimeout(timer);
  if (key === savedKey) return;
  timer = window.setTimeout(() => {
    const copy = document.querySelector('.app:has(.home)')?.cloneNode(true) as HTMLElement | undefined;
    if (key && !copy) return;
    savedKey = key;
    void bridge.rememberScreen({ key, html: key && copy ? stillOf(copy, t) : '' });
  }, SAVE_AFTER_MS);
}

function stillOf(copy: HTMLElement, t: Translate): string {
  for (const element of copy.querySelectorAll(PASSING)) element.remove();
  for (const element of copy.querySelectorAll('[aria-disabled], :disabled'))
    for (const name of ['aria-disabled', 'disabled']) element.removeAttribute(name);
  for (const radio of copy.querySelectorAll('input')) radio.toggleAttribute('checked', radio.checked);
  Object.assign(copy.querySelector('.connection .state') ?? {}, {
    className: 'state',
    textContent: t('connection.checking'),
  });
  for (const element of [copy, ...copy.querySelectorAll<HTMLElement>('[style]')]) {
    element.dataset.style = element.style.cssText;
    element.removeAttribute('style');
  }
  // Nothing in it works yet, so neither the pointer nor a screen reader should find it.
  Object.assign(copy, { inert: true, ariaHidden: 'true' });
  return copy.outerHTML;
}
