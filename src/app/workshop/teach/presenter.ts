import { useEffect } from 'react';
import { notify } from '../../notices/store.ts';
import { setPresenting, useLayout } from '../../shell/layout.ts';
import { goTo, neighboursOf } from '../learn/stepping.ts';
import { useWorkshop } from '../store.ts';

/** A presenter's remote sends the page keys. */
const DIRECTIONS = new Map<string, 'previous' | 'next'>([
  ['ArrowLeft', 'previous'],
  ['PageUp', 'previous'],
  ['ArrowRight', 'next'],
  ['PageDown', 'next'],
]);

/** Where these keys have a meaning already. */
const USES_KEYS = 'input, textarea, .monaco-editor, [role=menu], [role=dialog], [role=tab], [role=separator]';

export function startPresenting(): void {
  setPresenting(true);
  notify('The left and right arrows change the step. Escape stops presenting.');
}

function onKeyDown(event: KeyboardEvent): void {
  const { place, page } = useWorkshop.getState();
  const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
  if (!place || isModified || (event.target instanceof Element && event.target.closest(USES_KEYS))) return;
  if (event.key === 'Escape') setPresenting(false);
  const direction = DIRECTIONS.get(event.key);
  if (!direction) return;
  event.preventDefault();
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
