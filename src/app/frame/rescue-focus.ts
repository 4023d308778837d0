import { findFocusedControl } from '../ui/index.ts';

/**
 * A control that is removed with its row, as by Rename or Remove, would drop the focus to the top of the page.
 * As a pane's `ref`, this gives it to the pane.
 */
export function rescueFocus(pane: HTMLElement | null): (() => void) | undefined {
  if (!pane) return undefined;
  let focused: Element | undefined;

  const remember = (): void => {
    const control = findFocusedControl();
    if (control && !control.closest('[role="dialog"]'))
      focused = pane.contains(control) ? control : undefined;
  };
  const rescue = (): void => {
    if (focused?.isConnected === false && document.activeElement === document.body) pane.focus();
  };
  // Late, so that a panel with a better place for the focus goes first.
  const observer = new MutationObserver(() => setTimeout(rescue));
  observer.observe(pane, { subtree: true, childList: true });
  // Menus and dialogs are children of the body.
  observer.observe(document.body, { childList: true });
  addEventListener('focusin', remember);
  return () => {
    observer.disconnect();
    removeEventListener('focusin', remember);
  };
}
