/** A menu is soon gone, so its button stands for it. */
export function findFocusedControl(): Element | null {
  const menuButtonId = document.activeElement?.closest('[role="menu"]')?.getAttribute('aria-labelledby');
  return menuButtonId ? document.getElementById(menuButtonId) : document.activeElement;
}
