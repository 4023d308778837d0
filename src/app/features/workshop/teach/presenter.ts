import { useEffect } from 'react';
import { setPresenting, useLayout } from '../../../services/layout/layout.ts';
import { notify } from '../../../services/notices/store.ts';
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

/** Where these keys have a meaning already. */
const USES_KEYS = 'input, textarea, .monaco-editor, [role=menu], [role=dialog], [role=tab], [role=separator]';

export function startPresenting(): void {
  setPresenting(true);
  notify('The left and right arrows change the step. Escape stops presenting.');
}

/** A remote has only the page keys, so they go through a lesson before they leave it. Says whether it moved. */
function scrollLesson(direction: 'previous' | 'next'): boolean {
  const lesson = document.getElementById(PAGE_ID);
  if (!lesson) return false;
  const { scrollTop, clientHeight } = lesson;
  lesson.scrollTop += clientHeight * (direction === 'next' ? SCROLL_SHARE : -SCROLL_SHARE);
  return lesson.scrollTop !== scrollTop;
}

function onKeyDown(event: KeyboardEvent): void {
  const { place, page } = useWorkshop.getState();
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!place || isModified || (event.target instanceof Element && event.target.closest(USES_KEYS))) return;
  if (event.key === 'Escape') setPresenting(false);
  const direction = DIRECTIONS.get(event.key);
  if (!direction) return;
  event.preventDefault();
  if (event.key.startsWith('Page') && scrollLesson(direction)) return;
  goTo(neighboursOf(place, page === 'overview')[direction]);
}

export function usePresenterKeys(): void {
  const presenting = useLayout((state) => state.presenting);
  useEffect(() => {
    if (!presenting) return;
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [presenting]);
}
