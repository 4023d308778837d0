import { useEffect } from 'react';
import { setPresenting, useLayout } from '../../../services/layout/layout.ts';
import { notify } from '../../../services/notices/store.ts';
import { screen } from '../../../services/terminal/screen.ts';
import { PAGE_ID } from '../learn/Page.tsx';
import { goTo, neighboursOf } from '../model/stepping.ts';
import { useWorkshop } from '../model/store.ts';

const DIRECTIONS = new Map<string, 'previous' | 'next'>([
  ['ArrowLeft', 'previous'],
  ['PageUp', 'previous'],
  ['ArrowRight', 'next'],
  ['PageDown', 'next'],
]);

/** Of the lesson's height. The rest stays in view, to keep the audience's place. */
const SCROLL_SHARE = 0.8;

/** Where every one of these keys has a meaning already. */
const USES_ALL_KEYS = '[role=menu], [role=dialog]';
/** Where the arrows and Escape have. A quiz's choices are not among them, since Up and Down go through those. */
const USES_ARROWS =
  'input:not([type=radio], [type=checkbox]), textarea, .monaco-editor, [role=tab], [role=separator]';

export function startPresenting(): void {
  setPresenting(true);
  notify('Left and Right, or Page Up and Page Down, change the step. Escape stops presenting.');
}

/** A remote has only the page keys, so they go through a lesson before they leave it. Says whether it moved. */
function scrollLesson(direction: 'previous' | 'next'): boolean {
  const lesson = document.getElementById(PAGE_ID);
  if (!lesson) return false;
  const { scrollTop, clientHeight } = lesson;
  lesson.scrollTop += clientHeight * (direction === 'next' ? SCROLL_SHARE : -SCROLL_SHARE);
  return lesson.scrollTop !== scrollTop;
}

/** A remote's page keys work wherever the focus is, except in a program such as less that has the whole terminal. */
function isTaken({ key, target }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(USES_ALL_KEYS)) return true;
  if (!key.startsWith('Page')) return target.closest(USES_ARROWS) !== null;
  return target.closest('.xterm') !== null && screen.isFullScreen;
}

function onKeyDown(event: KeyboardEvent): void {
  const { place, page } = useWorkshop.getState();
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!place || isModified || isTaken(event)) return;
  if (event.key === 'Escape') setPresenting(false);
  const direction = DIRECTIONS.get(event.key);
  if (!direction) return;
  event.preventDefault();
  event.stopPropagation();
  if (event.key.startsWith('Page') && scrollLesson(direction)) return;
  goTo(neighboursOf(place, page === 'overview')[direction]);
}

export function usePresenterKeys(): void {
  const presenting = useLayout((state) => state.presenting);
  useEffect(() => {
    if (!presenting) return;
    // The editor and the terminal keep the keys that reach them.
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, [presenting]);
}
