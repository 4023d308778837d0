import { runProject, stopRun } from '../services/run/actions.ts';
import { features } from './slots/features.ts';

/** Marks the editor and the terminal, which use the Tab key themselves. */
const KEEPS_TAB = '[data-keeps-tab]';

function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll<HTMLElement>('[data-pane]')].filter(
    (pane) => pane.offsetWidth > 0 && !pane.closest('[inert]'),
  );
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at(((current < 0 && step < 0 ? 0 : current) + step) % panes.length);
  const typingPlace = pane?.querySelector<HTMLElement>(`${KEEPS_TAB} textarea`);
  // The page's header takes no focus itself, and its first buttons may be hidden or disabled.
  for (const target of [typingPlace, pane, ...(pane?.querySelectorAll('button') ?? [])]) {
    target?.focus();
    if (pane?.contains(document.activeElement)) return;
  }
}

function stopEverything(): void {
  stopRun();
  for (const feature of features) feature.stop?.();
}

function shortcutFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => void) | undefined {
  if (altKey) return undefined;
  if (key === 'Enter' && (ctrlKey || metaKey)) return shiftKey ? stopEverything : runProject;
  if (key === 'F6') return () => focusNextPane(shiftKey ? -1 : 1);
  return undefined;
}

/** Listens while the event is on its way down, ahead of the editor and the terminal. */
export function listenForShortcuts(): void {
  let afterEscape = false;
  const onKeyDown = (event: KeyboardEvent) => {
    const target = event.target instanceof Element ? event.target : document.body;
    if (event.key === 'Shift' || target.closest('[role="dialog"]')) return;
    // Unseen by the editor or the terminal, Tab does what the browser makes of it.
    if (event.key === 'Tab' && afterEscape && target.closest(KEEPS_TAB)) event.stopPropagation();
    afterEscape = event.key === 'Escape';

    const shortcut = shortcutFor(event);
    if (!shortcut) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) shortcut();
  };
  addEventListener('keydown', onKeyDown, { capture: true });
}
