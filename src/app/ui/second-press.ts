// A second press that comes too soon to be a new decision must not act on what the first one put in its place.
import { useEffect, useState } from 'react';
import { SECOND_PRESS_MS } from '../../base/second-press.ts';

const CONTROLS = 'button, a[href], [role^="menuitem"]';

/** iOS never counts taps in `detail`, so two this close in time and place are taken for a double tap. */
const DOUBLE_TAP = { ms: 400, pixels: 24 };

interface Press {
  event: MouseEvent;
  control?: Element | null;
  label?: string | null;
}

function isSecondHalf(event: MouseEvent, first: MouseEvent): boolean {
  if (event.detail > 1) return true;
  return (
    (event as PointerEvent).pointerType === 'touch' &&
    event.timeStamp - first.timeStamp < DOUBLE_TAP.ms &&
    Math.hypot(event.clientX - first.clientX, event.clientY - first.clientY) < DOUBLE_TAP.pixels
  );
}

/** Ignores the second half of a double click if the control under it has been replaced or has a new label. */
export function ignoreStrayDoubleClicks(): void {
  let first: Press | undefined;
  function onClick(event: MouseEvent): void {
    // The click came from a key or a script, and has no position.
    if (event.detail === 0) return;
    const control = event.target instanceof Element ? event.target.closest(CONTROLS) : null;
    const label = control?.getAttribute('aria-label') ?? control?.textContent;
    if (!first || !isSecondHalf(event, first.event)) {
      first = { event, control, label };
    } else if (control && (control !== first.control || label !== first.label)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  addEventListener('click', onClick, { capture: true });
}

/** `paused` is true for a moment after `pause()`. As a button's `aria-disabled`, it also stops a repeated key. */
export function usePause(): [paused: boolean, pause: () => void] {
  const [presses, setPresses] = useState(0);
  useEffect(() => {
    if (presses === 0) return;
    const timer = setTimeout(() => setPresses(0), SECOND_PRESS_MS);
    return () => clearTimeout(timer);
  }, [presses]);
  return [presses > 0, () => setPresses((count) => count + 1)];
}
